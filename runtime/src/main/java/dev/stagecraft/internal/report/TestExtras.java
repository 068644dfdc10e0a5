package dev.stagecraft.internal.report;

import com.google.gson.JsonObject;
import dev.stagecraft.internal.io.TextFiles;
import dev.stagecraft.report.TestAttachment;
import dev.stagecraft.report.TestAttempt;
import dev.stagecraft.report.TestResult;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;

/** What a page shows of a test beyond {@code results.json}. */
public final class TestExtras {
  /** A page may not read other files, so it is given short texts. */
  private static final long TEXT_LIMIT = 64 * 1024;

  private final Path reportDir;
  private long roomForTexts = 32L * 1024 * 1024;

  public TestExtras(Path reportDir) {
    this.reportDir = reportDir;
  }

  /** Such as {@code didNotRun}: the outcome as pages name it. */
  public static String shownOutcome(TestResult test) {
    return ModelAdapters.spell(DisplayedOutcome.of(test));
  }

  /** Describes a test, whose {@code history} has a letter for each earlier run. */
  public JsonObject of(TestResult test, String history) {
    JsonObject texts = new JsonObject();
    for (TestAttempt attempt : test.attempts()) {
      for (TestAttachment attachment : attempt.attachments()) {
        if (attachment.contentType().startsWith("text/")
            || attachment.contentType().matches("application/(.*\\+)?(json|xml).*")) {
          textOf(attachment).ifPresent(text -> texts.addProperty(attachment.path(), text));
        }
      }
    }
    JsonObject extras = new JsonObject();
    extras.addProperty("shownOutcome", shownOutcome(test));
    extras.addProperty("rerun", TestNames.rerunCommand(test));
    extras.addProperty("history", history);
    extras.add("texts", texts);
    return extras;
  }

  /** Empty for a file that the page can only link to. */
  private Optional<String> textOf(TestAttachment attachment) {
    Optional<Path> file = ReportPaths.fileWithin(reportDir, attachment.path());
    long size = file.map(path -> path.toFile().length()).orElse(Long.MAX_VALUE);
    if (size > Math.min(TEXT_LIMIT, roomForTexts)) {
      return Optional.empty();
    }
    roomForTexts -= size;
    try {
      return Optional.of(TextFiles.read(file.orElseThrow(), "attachment"));
    } catch (UncheckedIOException e) {
      return Optional.empty();
    }
  }
}
