package dev.stagecraft.runner;

import static dev.stagecraft.expect.Expect.expect;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stagecraft.CurrentTest;
import dev.stagecraft.ExpectFailure;
import dev.stagecraft.Fixture;
import dev.stagecraft.Fixtures;
import dev.stagecraft.Scope;
import dev.stagecraft.SerialTests;
import dev.stagecraft.Teardown;
import dev.stagecraft.compile.Compiled;
import dev.stagecraft.compile.Javac;
import dev.stagecraft.internal.config.Configuration;
import dev.stagecraft.report.TestAttempt;
import dev.stagecraft.report.TestError;
import dev.stagecraft.testing.Events;
import dev.stagecraft.testing.SampleRun;
import dev.stagecraft.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Failures that a retry, another test or the runner's own silence could turn green. */
class FalsePassesTest {
  @TempDir Path folder;

  @BeforeEach
  void forgetEvents() {
    Events.take();
  }

  @Fixtures
  @SerialTests
  static class SharedBaseline {
    @Test
    void writes() {
      expect("text").toMatchSnapshot("made.txt");
    }

    @Test
    void compares() {
      expect("text").toMatchSnapshot("made.txt");
    }

    @Test
    @ExpectFailure
    void expectsAnotherFailure() {
      expect("text").toMatchSnapshot("own.txt");
    }

    @Test
    void hasTheClassRetried(CurrentTest test) {
      Assertions.assertEquals(1, test.retry());
    }
  }

  @Test
  void aBaselineThatThisRunWroteSatisfiesNobodyUnlessItIsAnUpdate(@TempDir Path other) {
    SampleRun run =
        Samples.of(SharedBaseline.class)
            .in(folder)
            .set("retries", "1")
            .set("repeatEach", "2")
            .run();

    assertThat(run.assertFailed().result().tests())
        .filteredOn(test -> !test.method().equals("hasTheClassRetried"))
        .hasSize(6)
        .allMatch(test -> test.attempts().stream().allMatch(TestAttempt::failed));
    assertThat(run.tests("compares").get(0).attempts().get(0).errors().get(0).message())
        .contains("written during this run");
    Samples.of(SharedBaseline.class)
        .in(other)
        .set("test", "#writes+compares")
        .set("updateSnapshots", "changed")
        .run()
        .assertPassed();
  }

  @Fixtures
  static class NumberedBaselines {
    @TestFactory
    Stream<DynamicTest> pages(CurrentTest test) {
      return Stream.of("home", "cart")
          .map(
              name ->
                  DynamicTest.dynamicTest(
                      name,
                      () -> {
                        expect(name).toMatchSnapshot();
                        Assertions.assertFalse(name.equals("cart") && test.retry() == 0);
                      }));
    }
  }

  @Test
  void aDynamicTestThatIsRetriedAloneKeepsItsBaseline() throws IOException {
    Samples samples = Samples.of(NumberedBaselines.class).in(folder);
    samples.run().assertFailed();

    assertThat(samples.set("retries", "1").run().assertPassed().outcomes())
        .containsExactly("pages:passed", "pages:flaky(failed,passed)");
    try (Stream<Path> files = Files.walk(folder.resolve("src"))) {
      assertThat(
              files
                  .filter(Files::isRegularFile)
                  .map(file -> file.getFileName().toString().replaceAll("-[^-]*$", "")))
          .containsExactlyInAnyOrder("pages-1", "pages-2");
    }
  }

  @Fixtures
  @TestMethodOrder(MethodOrderer.MethodName.class)
  static class Dirty {
    static boolean dirty;

    @Test
    void a(CurrentTest test) {
      Assumptions.assumeTrue(test.retry() == 0);
      dirty = true;
    }

    @Test
    void b() {}

    @AfterAll
    static void check() {
      boolean found = dirty;
      dirty = false;
      Assertions.assertFalse(found);
    }
  }

  @Test
  void aClassFailureStandsIfOneOfItsTestsDidNotPassAgain() {
    SampleRun run = Samples.of(Dirty.class).set("retries", "2").run().assertFailed();

    assertThat(run.outcomes())
        .containsExactly("a:passed(passed,skipped,skipped)", "b:failed(failed,failed,failed)");
    assertThat(run.errors("b").get(0)).contains("only a pass of the same tests", "a(CurrentTest)");
  }

  @Test
  void lastFailedRunsAllTheTestsOfAFailedClass() {
    Samples samples = Samples.of(Dirty.class).in(folder);
    samples.run().assertFailed();

    assertThat(samples.set("lastFailed", "true").run().assertFailed().outcomes())
        .containsExactly("a:passed", "b:failed");
  }

  @Fixtures
  @TestMethodOrder(MethodOrderer.MethodName.class)
  static class OthersTeardown {
    @Fixture(scope = Scope.WORKER)
    static String account(Teardown teardown) {
      teardown.add(() -> Assertions.fail("cannot delete"));
      return "";
    }

    @Test
    void a(String account) {}

    @Test
    void b(CurrentTest test) {
      Assertions.assertEquals(1, test.retry());
    }
  }

  @Test
  void aFlakyTestThatEndsAWorkerDoesNotClearTheTeardownOfAnothersFixture() {
    SampleRun run =
        Samples.of(OthersTeardown.class)
            .set("retries", "1")
            .set("freshWorkerAfterFailure", "true")
            .run();

    assertThat(run.assertFailed().outcomes()).containsExactly("a:passed", "b:flaky(failed,passed)");
    assertThat(run.result().errors())
        .extracting(TestError::message)
        .containsExactly("cannot delete");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@Fixtures class CartTest extends Gone { @Test void test() {} }",
        "class CartTest extends Base implements Cloneable { @Test void test() {} } @Fixtures abstract class Base extends Gone {}",
        "@Fixtures class CartTest { Gone field; @Test void test() {} }",
        "@Fixtures class CartTest { @Test void test() {} void helper(Gone gone) {} }",
        "@Fixtures class CartTest { @Nested class Inner extends Gone { @Test void test() {} } }"
      })
  void aTestClassThatCannotLoadFailsTheRunByNameAndTheOthersRun(String source) throws Exception {
    Class<?> sound = compileWithoutGone(source);
    Samples samples = Samples.in(folder.resolve("classes"), sound.getClassLoader()).in(folder);

    SampleRun run = samples.run().assertFailed();

    assertThat(run.outcomes()).contains("sound:passed");
    assertThat(run.result().errors())
        .isNotEmpty()
        .anySatisfy(
            error ->
                assertThat(error.message())
                    .contains("Cannot load the class shop.CartTest", "shop/Gone"))
        .noneMatch(error -> error.message().contains("Helper"));
    samples.set("test", "CartTest").run().assertFailed();
    samples.set("test", "SoundTest").run().assertPassed();
  }

  @Test
  void aConfigurationThatCannotLoadIsNotPassedOver() throws Exception {
    Class<?> sound =
        compileWithoutGone(
            "class Setup extends Gone { @Configure static void configure(Config config) {} }");

    assertThatThrownBy(
            () ->
                Configuration.load(
                    Optional.of(folder.resolve("classes")), sound.getClassLoader(), Map.of()))
        .hasMessageContaining("Cannot load the class shop.Setup");
  }

  private Class<?> compileWithoutGone(String source) throws Exception {
    Compiled compiled =
        new Javac(folder)
            .compile(
                source,
                "class Gone {}",
                "class Helper extends Gone {}",
                "@Fixtures class SoundTest { @Test void sound() {} }");
    Files.delete(folder.resolve("classes/shop/Gone.class"));
    return compiled.load("shop.SoundTest");
  }
}
