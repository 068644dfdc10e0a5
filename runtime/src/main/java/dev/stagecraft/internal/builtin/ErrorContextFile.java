package dev.stagecraft.internal.builtin;

import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.io.AtomicFiles;
import dev.stagecraft.internal.report.ErrorContext;
import dev.stagecraft.internal.results.AttemptRecords;
import dev.stagecraft.internal.testcase.TestCase;
import dev.stagecraft.internal.text.FileNames;
import dev.stagecraft.internal.text.Log;
import dev.stagecraft.report.TestResult;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Writes and attaches an attempt's {@code error-context.md}. */
public final class ErrorContextFile {
  private ErrorContextFile() {}

  /** Call when the attempt has ended. It does nothing if there was no error. */
  public static void attachTo(Attempt attempt, Supplier<List<String>> fixtures) {
    if (attempt.errors().isEmpty()) {
      return;
    }
    Optional<PageDiagnostics> diagnostics = attempt.services().find(PageDiagnostics.class);
    TestResult test = soFar(attempt);
    ErrorContext context =
        new ErrorContext(
            test, attempt.settings(), diagnostics.map(PageDiagnostics::passwords).orElse(Set.of()));
    context.section("Fixture chain", "text", String.join("\n", fixtures.get()));
    diagnostics.ifPresent(found -> found.addTo(context));
    // A class's hooks share a folder.
    String suffix =
        attempt.test().isHook()
            ? "-" + FileNames.hash(test.lastAttempt().errors().get(0).stack(), 6)
            : "";
    try {
      Path file = attempt.outputPath("error-context" + suffix + ".md");
      AtomicFiles.write(file, context.toString());
      attempt.outputs().attachInPlace("error-context", file);
    } catch (UncheckedIOException e) {
      Log.warn(String.valueOf(e.getMessage()));
    }
  }

  private static TestResult soFar(Attempt attempt) {
    TestCase test = attempt.test();
    return new TestResult(
        test.id().text(),
        attempt.project(),
        test.className(),
        test.method(),
        test.shorten(test.title()),
        List.of(),
        attempt.repeatIndex(),
        TestResult.Outcome.FAILED,
        List.of(AttemptRecords.of(attempt)));
  }
}
