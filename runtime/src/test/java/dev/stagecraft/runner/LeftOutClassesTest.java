package dev.stagecraft.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.compile.Compiled;
import dev.stagecraft.compile.Javac;
import dev.stagecraft.internal.config.Configuration;
import dev.stagecraft.internal.jupiter.TestClasses;
import dev.stagecraft.internal.runner.RecoveryLog;
import dev.stagecraft.internal.runner.Runner;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeftOutClassesTest {
  @TempDir Path folder;

  @Test
  void classesThatStillUsePlaywrightsExtensionAreCounted() throws Exception {
    Compiled compiled =
        new Javac(folder)
            .compile(
                "@com.microsoft.playwright.junit.UsePlaywright abstract class Base {}",
                "class CartTest extends Base { @Nested class Empty { @Test void t() {} } }",
                "class LoginTest extends Base { @Test void t() {} }",
                "class UnitTest { @Test void t() {} }",
                "@Fixtures class MovedTest { @Test void t() {} }")
            .assertClean();

    assertThat(run(compiled, "*").strip())
        .contains("1 passed")
        .endsWith(
            "Left out: 2 classes with @UsePlaywright (shop.CartTest, ...). Replace it with @Fixtures, or run them with mvn test.");
    assertThat(run(compiled, "LoginTest"))
        .contains("Left out: 1 class with @UsePlaywright (shop.LoginTest).");
    assertThat(run(compiled, "MovedTest")).doesNotContain("Left out");
  }

  private String run(Compiled compiled, String pattern) throws Exception {
    ByteArrayOutputStream console = new ByteArrayOutputStream();
    new Runner(
            Configuration.of(
                config -> {},
                Map.of("playwright.baseDir", folder.toString(), "playwright.test", pattern)),
            new TestClasses(compiled.classpath(), compiled.load("shop.MovedTest").getClassLoader()),
            new PrintStream(console, true, UTF_8),
            RecoveryLog.none())
        .run();
    return console.toString(UTF_8);
  }
}
