package dev.stagecraft.docs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.compile.Compiled;
import dev.stagecraft.compile.Javac;
import dev.stagecraft.internal.io.TextFiles;
import dev.stagecraft.report.TestResult;
import dev.stagecraft.testing.SampleRun;
import dev.stagecraft.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles the manual's Java and runs its tests against the example shop. A block is whole classes
 * without imports; one marked {@code compile-only} is not run, one marked {@code before} shows code
 * without Stagecraft and is only compiled, and one marked {@code error} must fail with the message
 * that follows it.
 */
class ManualCodeTest {
  private static final Path SHOP = ManualPage.ROOT.resolve("it/shop/src/main");
  private static final String IMPORTS =
      "import static dev.stagecraft.expect.Expect.expect; import java.io.*; import java.util.function.*; import java.util.regex.*; "
          + Stream.of("auth", "cache", "expect", "network", "report")
              .map(name -> "import dev.stagecraft." + name + ".*; ")
              .collect(joining());

  @TempDir Path folder;

  private static Stream<String> sources(ManualPage page, String info) {
    return page.blocks(info).stream()
        .map(block -> "package " + page.packageName() + "; " + IMPORTS + block);
  }

  @Test
  void everyExampleCompilesAndItsTestsPass() throws Exception {
    List<String> sources = new ArrayList<>();
    List<String> runnable = new ArrayList<>();
    for (ManualPage page : ManualPage.all()) {
      Stream.of("java", "java compile-only")
          .flatMap(info -> sources(page, info))
          .forEach(sources::add);
      page.blocks("java before").stream()
          .map(
              block ->
                  "package "
                      + page.packageName()
                      + ".before; import com.microsoft.playwright.junit.*; "
                      + block)
          .forEach(sources::add);
      page.blocks("java").stream()
          .flatMap(
              block ->
                  Pattern.compile("^class (\\w+Test) ", Pattern.MULTILINE).matcher(block).results())
          .forEach(type -> runnable.add(page.packageName() + "." + type.group(1)));
    }
    try (Stream<Path> files = Files.walk(SHOP.resolve("java"))) {
      files
          .filter(Files::isRegularFile)
          .forEach(file -> sources.add(TextFiles.read(file, "source")));
    }
    // Each page configures a project of its own, where one compile allows one such method.
    sources.replaceAll(source -> source.replace("@Configure", ""));
    Compiled compiled = new Javac(folder).classpath(SHOP.resolve("resources")).compile(sources);
    assertThat(compiled.errorMessages()).isEmpty();

    Class<?> server = compiled.load("example.shop.ShopServer");
    List<Class<?>> classes = new ArrayList<>();
    for (String name : runnable) {
      classes.add(server.getClassLoader().loadClass(name));
    }
    try (AutoCloseable shop = (AutoCloseable) server.getMethod("start").invoke(null)) {
      SampleRun run =
          Samples.of(classes.toArray(Class<?>[]::new))
              .in(folder)
              .set("workers", "2")
              .set("updateSnapshots", "changed")
              .set("use.baseURL", (String) server.getMethod("url").invoke(shop))
              .run()
              .assertPassed();
      assertThat(run.result().tests())
          .allMatch(test -> test.outcome() == TestResult.Outcome.PASSED);
      assertThat(run.result().tests().stream().map(TestResult::className).distinct())
          .containsExactlyInAnyOrderElementsOf(runnable)
          .isNotEmpty();
    }
  }

  @Test
  void everyWrongExampleFailsAsThePageSays() throws IOException {
    int checked = 0;
    for (ManualPage page : ManualPage.all()) {
      for (String source : sources(page, "java error").toList()) {
        List<String> errors =
            new Javac(folder.resolve("wrong" + checked++)).compile(source).errorMessages();
        String shown = page.text().replaceAll("\\s+", " ");
        assertThat(errors)
            .as(page.toString())
            .isNotEmpty()
            .allSatisfy(error -> assertThat(shown).contains(error.replaceAll("\\s+", " ")));
      }
    }
    assertThat(checked).isPositive();
  }

  /** The examples are compiled without that annotation, so its lack would not show there. */
  @Test
  void everyConfigurationMethodIsAnnotated() throws IOException {
    assertThat(
            ManualPage.all().stream()
                .flatMap(
                    page ->
                        Stream.of("java", "java compile-only")
                            .flatMap(info -> page.blocks(info).stream())))
        .filteredOn(block -> block.contains("(Config config)"))
        .isNotEmpty()
        .allMatch(block -> block.contains("@Configure"));
  }
}
