package dev.stagecraft.internal.accept;

import static java.util.Objects.requireNonNull;

import dev.stagecraft.internal.io.AtomicFiles;
import dev.stagecraft.internal.io.IoFailures;
import dev.stagecraft.internal.report.ReportPaths;
import dev.stagecraft.internal.snapshot.BaselineLocations;
import dev.stagecraft.report.TestAttachment;
import dev.stagecraft.report.TestAttempt;
import dev.stagecraft.report.TestResult;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What one baseline is to hold, read from a report and checked. */
public final class NewBaseline {
  /** A small zip can unpack to any size. */
  private static final int SIZE_LIMIT = 256 * 1024 * 1024;

  private final Path file;
  private final byte[] content;

  private NewBaseline(Path file, byte[] content) {
    this.file = file;
    this.content = content;
  }

  /** The attachments of a failed test's last failure that can become baselines. */
  public static List<TestAttachment> offeredBy(TestResult test) {
    return lastFailure(test).stream()
        .flatMap(attempt -> attempt.attachments().stream())
        .filter(attachment -> attachment.baseline() != null)
        .toList();
  }

  static Optional<TestAttempt> lastFailure(TestResult test) {
    return test.outcome() == TestResult.Outcome.FAILED
        ? test.attempts().stream().filter(TestAttempt::failed).reduce((earlier, later) -> later)
        : Optional.empty();
  }

  /**
   * Reads an offered attachment from its report folder.
   *
   * @throws AcceptException if it is not in that folder, or names a file that is no baseline
   */
  public static NewBaseline read(Path report, TestAttachment offered, BaselineLocations locations) {
    String stored = requireNonNull(offered.baseline());
    Path file =
        locations
            .find(stored)
            .orElseThrow(
                () ->
                    new AcceptException(
                        stored
                            + " is outside this project's baselines. Check that the report is of this project, with the same snapshotDir and path templates."));
    Path actual =
        ReportPaths.fileWithin(report, offered.path())
            .orElseThrow(
                () ->
                    new AcceptException(
                        "The report has no file %s. Give the whole report, with its artifacts folder."
                            .formatted(offered.path())));
    try (InputStream in = Files.newInputStream(actual)) {
      byte[] content = in.readNBytes(SIZE_LIMIT + 1);
      if (content.length > SIZE_LIMIT) {
        throw new AcceptException(offered.path() + " is over 256 MB, too large for a baseline.");
      }
      return new NewBaseline(file, content);
    } catch (IOException e) {
      throw new AcceptException(
          "Cannot read %s: %s.".formatted(offered.path(), IoFailures.describe(e)));
    }
  }

  Path file() {
    return file;
  }

  boolean hasSameContentAs(NewBaseline other) {
    return Arrays.equals(content, other.content);
  }

  boolean isWritten() {
    try {
      return Arrays.equals(content, Files.readAllBytes(file));
    } catch (IOException e) {
      return false;
    }
  }

  public void write() {
    AtomicFiles.write(file, content);
  }
}
