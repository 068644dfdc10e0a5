package dev.stagecraft.frameworks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.compile.Javac;
import dev.stagecraft.internal.runner.Runner;
import dev.stagecraft.testing.Samples;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeftOutTest {
  @TempDir Path folder;

  @Test
  void theGoalNamesTheTestNgClassesAndFeaturesThatItDoesNotRun() throws Exception {
    Class<?> sample =
        new Javac(folder)
            .compile(
                "@Fixtures class CartTest { @Test void test() {} }",
                "@Fixtures public class OldTest { @Injected Page page; @org.testng.annotations.Test public void test() {} }")
            .assertClean()
            .load("shop.CartTest");
    Files.writeString(folder.resolve("classes/cart.feature"), "Feature: Cart");
    Samples samples = Samples.in(folder.resolve("classes"), sample.getClassLoader()).in(folder);

    assertThat(samples.run().assertPassed().output())
        .contains(
            "Left out: 1 TestNG class (shop.OldTest)",
            "Left out: 1 Cucumber feature (cart.feature)",
            "with mvn test.");
    assertThat(samples.set("test", "OldTest").run().ending()).isEqualTo(Runner.Ending.NO_TESTS);
  }

  @Test
  void theCompilerRefusesWhatOnlyOurRunnerCouldDoForATestNgTest() {
    assertThat(
            new Javac(folder)
                .compile(
                    "@Fixtures @SerialTests public class OldTest { @Retries(1) @org.testng.annotations.Test public void test() {} }")
                .errorMessages())
        .hasSize(2)
        .allMatch(message -> message.contains("has no effect on TestNG's tests"));
  }
}
