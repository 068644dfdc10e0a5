package dev.stagecraft.expect;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.internal.io.AtomicFiles;
import dev.stagecraft.testing.SampleRun;
import dev.stagecraft.testing.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles a source, updates its templates, and compares the bytes. */
class InlineTemplatesTest {
  private static final String START =
      "import static dev.stagecraft.expect.Expect.expect;\n"
          + "import dev.stagecraft.*; import com.microsoft.playwright.Page; import org.junit.jupiter.api.Test;\n"
          + "@Fixtures class MenuTest { // \u00e9 toMatchAriaSnapshot(\"\")\n";

  @TempDir Path project;

  @Test
  void rewritesSeveralTemplatesOfParallelTestsAndLeavesEveryOtherByte() throws IOException {
    String source =
        START
            + """
            \t@Test void one(Page page) {
            \t\tpage.setContent("<h1>Caf\u00e9 1042</h1><button>Pay</button>");
            \t\texpect(page.locator("h1")).toMatchAriaSnapshot(%s);
            \t\texpect(page).toMatchAriaSnapshot("- button");
            \t}
              @Test void two(Page page) {
                page.setContent("<button>New</button>");
                expect(page.locator("button"))
                    .withTimeout(java.time.Duration.ofSeconds(3))
                    .toMatchAriaSnapshot(
                        %s); // stays
              }
            }""";
    UnaryOperator<String> saved = text -> "\uFEFF" + text.replace("\n", "\r\n");
    String before =
        source.formatted(
            "\"\"", "\"\"\"\n              - button \"Old\"\"\"\"".replace("\"Old\"", "/Old/"));
    String after =
        source.formatted(
            "\"\"\"\n\t\t\t- heading /Caf\u00e9 \\\\d+/ [level=1]\n\t\t\t\"\"\"",
            "\"\"\"\n              - button \"New\"\n              \"\"\"");

    run(saved.apply(before), samples -> samples.set("workers", "2").set("fullyParallel", "true"))
        .assertPassed();

    assertThat(Files.readString(file())).isEqualTo(saved.apply(after));
    run(saved.apply(after), samples -> samples.set("updateSnapshots", "none")).assertPassed();
  }

  @Test
  void writesNothingWhereProjectsDisagreeOrTheArgumentIsNoLiteral() throws IOException {
    String source =
        START
            + """
              @Test void differs(Page page, CurrentTest test) {
                page.setContent("<button>" + test.project() + "</button>");
                expect(page).toMatchAriaSnapshot("");
              }
              @Test void computed(Page page) {
                page.setContent("<button>Pay</button>");
                String template = "";
                expect(page).toMatchAriaSnapshot(template);
              }
            }""";

    SampleRun run =
        run(
            source,
            samples ->
                samples.configure(
                    config -> config.project("a", each -> {}).project("b", each -> {})));

    assertThat(run.assertFailed().output())
        .contains("because [a] differs needs another one", "use this template");
    assertThat(Files.readString(file())).isEqualTo(source);
  }

  private Path file() {
    return project.resolve("src/MenuTest.java");
  }

  /** Compiles the text without its byte-order mark, as Eclipse's compiler does. */
  private SampleRun run(String source, UnaryOperator<Samples> configure) throws IOException {
    AtomicFiles.write(file(), source.replace("\uFEFF", ""));
    Path classes = Files.createTempDirectory(project, "classes");
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int exitCode =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                errors,
                "-encoding",
                "UTF-8",
                "-processor",
                "dev.stagecraft.processor.StagecraftProcessor",
                "-d",
                classes.toString(),
                file().toString());
    assertThat(exitCode).as(errors.toString(UTF_8)).isZero();
    AtomicFiles.write(file(), source);
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
      return configure
          .apply(
              Samples.in(classes, loader)
                  .in(project)
                  .set("sourceRoots", "src")
                  .set("updateSnapshots", "changed"))
          .run();
    }
  }
}
