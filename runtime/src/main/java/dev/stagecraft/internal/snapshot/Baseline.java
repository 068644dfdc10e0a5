package dev.stagecraft.internal.snapshot;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stagecraft.Config.UpdateSnapshots;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.RunNotes;
import dev.stagecraft.internal.config.ExpectSettings;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.expect.AssertionOptions;
import dev.stagecraft.internal.expect.SnapshotCounters;
import dev.stagecraft.internal.expect.Subject;
import dev.stagecraft.internal.image.EncodedImage;
import dev.stagecraft.internal.io.AtomicFiles;
import dev.stagecraft.internal.io.IoFailures;
import dev.stagecraft.internal.io.TextFiles;
import dev.stagecraft.internal.testcase.TestCase;
import dev.stagecraft.internal.testcase.TestId;
import dev.stagecraft.internal.text.FileNames;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** The file that one snapshot assertion compares with, and the evidence that it leaves. */
final class Baseline {
  private static final byte[] LFS_POINTER =
      "version https://git-lfs.github.com/spec/".getBytes(UTF_8);
  private static final int LONGEST_MADE_NAME = 100;
  private static final String UNREVIEWED =
      "The baseline was written during this run, so it proves nothing yet. Review it, commit it and run again.";

  private final Subject<?> subject;
  private final SnapshotKind kind;
  private final Attempt attempt;
  private final SnapshotName name;
  private final Path file;
  private final String outputStem;
  private final List<String> evidence = new ArrayList<>();

  /**
   * Finds the baseline and marks it as used.
   *
   * @param given null to name it after the test
   * @param usualExtension that of a name made for it
   */
  Baseline(
      Subject<?> subject, SnapshotKind kind, @Nullable SnapshotName given, String usualExtension) {
    this.subject = subject;
    this.kind = kind;
    this.attempt = Attempt.require();
    SnapshotCounters counters = SnapshotCounters.of(attempt);
    this.name =
        given != null
            ? given
            : madeName(
                attempt.test(),
                numberIn(attempt, kind == SnapshotKind.ARIA ? "aria" : "unnamed"),
                usualExtension);
    this.file = Tokens.baselineOf(kind, attempt.settings(), attempt.test(), name);
    String flat = FileNames.shorten(name.stem().replace('/', '-'), LONGEST_MADE_NAME);
    int earlierUses = counters.next("output " + flat + name.extension()) - 1;
    this.outputStem = flat + (earlierUses == 0 ? "" : "-" + earlierUses);
    BaselineUsage.of(attempt.runServices()).used(file);
    // Within toPass, an earlier try may have failed on a page that was not ready.
    attempt.outputs().offerAsBaseline(null, BaselineLocations.stored(settings(), file));
  }

  static boolean areIgnored() {
    return AssertionOptions.configured(ExpectSettings.IGNORE_SNAPSHOTS).orElseThrow();
  }

  private static SnapshotName madeName(TestCase test, int number, String extension) {
    return new SnapshotName(
        FileNames.shorten(Tokens.withinClass(test) + "-" + number, LONGEST_MADE_NAME), extension);
  }

  /**
   * Numbers an unnamed snapshot. A factory's dynamic tests count on from each other, and each keeps
   * its numbers when it is retried alone.
   */
  private static int numberIn(Attempt attempt, String series) {
    int own = SnapshotCounters.of(attempt).next(series);
    Optional<TestId> factory = attempt.test().factory();
    if (factory.isEmpty()) {
      return own;
    }
    RunNotes notes = RunNotes.of(attempt.runServices());
    Function<TestId, String> key =
        id -> series + " " + id.resultId(attempt.project(), attempt.repeatIndex());
    String use = own + " " + key.apply(attempt.test().id());
    return notes.get(use) > 0
        ? notes.get(use)
        : notes.add(use, notes.add(key.apply(factory.get()), 1));
  }

  SnapshotName name() {
    return name;
  }

  Settings settings() {
    return attempt.settings();
  }

  /** The update mode; a negated assertion never writes. */
  UpdateSnapshots mode() {
    return subject.assertionOptions().negated()
        ? UpdateSnapshots.NONE
        : settings().get(ExpectSettings.UPDATE_SNAPSHOTS);
  }

  /** Returns the file's content, if it exists and may be compared with. */
  Optional<byte[]> read() {
    try {
      byte[] content = Files.readAllBytes(file);
      return isUnreviewed() ? Optional.empty() : Optional.of(content);
    } catch (IOException e) {
      if (e instanceof AccessDeniedException || Files.exists(file)) {
        throw new UncheckedIOException(
            "Cannot read the baseline %s: %s.".formatted(file, IoFailures.describe(e)), e);
      }
      return Optional.empty();
    }
  }

  EncodedImage asImage(byte[] content) {
    rejectLfsPointer(content);
    return new EncodedImage(
        content,
        e ->
            unusable(
                String.valueOf(e.getMessage()),
                "Restore it, or delete it to have it written again."));
  }

  /** Decodes the content as an editor saved it, with the line ends of any platform as LF. */
  String asText(byte[] content) {
    rejectLfsPointer(content);
    return TextDiff.normalize(TextFiles.decode(content, "the baseline " + file));
  }

  void rejectLfsPointer(byte[] content) {
    int length = LFS_POINTER.length;
    if (content.length >= length && Arrays.equals(content, 0, length, LFS_POINTER, 0, length)) {
      throw unusable(
          "it is a Git LFS pointer, not the file itself",
          "Run \"git lfs pull\", and turn on LFS in the CI checkout.");
    }
  }

  /** Writes the first baseline. Unless an update was asked for, the test fails, but goes on. */
  void create(byte[] actual) {
    boolean first = write(actual, "added", mode() != UpdateSnapshots.MISSING);
    offer("actual", actual);
    if (mode() == UpdateSnapshots.MISSING) {
      attempt.verdict().lacksBaseline();
      attempt.addError(
          failure(
              first
                  ? "There was no baseline, so this one was written. Review it, commit it and run again."
                  : UNREVIEWED));
    }
  }

  void replace(byte[] actual) {
    write(actual, "changed", true);
  }

  /** Like {@link #keep}, for content that {@code playwright:accept} may make the baseline. */
  void offer(String role, byte[] content) {
    keep(role, content);
    attempt.outputs().offerAsBaseline(outputName(role), BaselineLocations.stored(settings(), file));
  }

  /** Leaves a file such as {@code cart-actual.png} in the test's output, attached. */
  void keep(String role, byte[] content) {
    String fileName = outputName(role);
    String label = Character.toUpperCase(role.charAt(0)) + role.substring(1);
    try {
      Path copy = attempt.outputs().path(fileName);
      AtomicFiles.write(copy, content);
      if (attempt.outputs().attachments().stream()
          .noneMatch(attached -> attached.name().equals(fileName))) {
        attempt.outputs().attachInPlace(fileName, copy);
      }
      evidence.add(label + ": " + settings().shown(copy));
    } catch (UncheckedIOException e) {
      // The verdict matters more than its evidence.
      evidence.add(label + ": not saved. " + e.getMessage());
    }
  }

  AssertionFailedError missing() {
    if (isUnreviewed()) {
      attempt.verdict().lacksBaseline();
      return failure(UNREVIEWED);
    }
    return failure(
        subject.assertionOptions().negated()
            ? "There is no baseline to differ from, and a negated assertion never writes one."
            : "There is no baseline, and updateSnapshots is \"none\". Run with -DupdateSnapshots to write it.");
  }

  AssertionFailedError unchanged() {
    return failure("It matches the baseline, but should differ.");
  }

  AssertionFailedError failure(String reason) {
    return new AssertionFailedError(message(reason));
  }

  /** The failure for a difference, with both sides for an IDE if they are text. */
  AssertionFailedError mismatch(
      String difference, @Nullable String expected, @Nullable String actual) {
    String message =
        message(difference) + "\n\nIf the change is intended, run with -DupdateSnapshots.";
    return expected == null
        ? new AssertionFailedError(message)
        : new AssertionFailedError(message, expected, actual);
  }

  /** Outside an update, a baseline that this run has written proves nothing. */
  private boolean isUnreviewed() {
    UpdateSnapshots configured = settings().get(ExpectSettings.UPDATE_SNAPSHOTS);
    return (configured == UpdateSnapshots.MISSING || configured == UpdateSnapshots.NONE)
        && RunNotes.of(attempt.runServices()).get(writtenNote()) > 0;
  }

  /** Returns false if it leaves the file as another test of this run has written it. */
  private boolean write(byte[] content, String how, boolean updates) {
    // Noted first, so that no other test finds the file without the note.
    RunNotes notes = RunNotes.of(attempt.runServices());
    if (notes.add(writtenNote(), 1) > 1 && !updates) {
      return false;
    }
    try {
      AtomicFiles.write(file, content);
    } catch (UncheckedIOException e) {
      notes.add(writtenNote(), -1);
      throw e;
    }
    BaselineUsage.of(attempt.runServices()).written(file, how);
    return true;
  }

  private String outputName(String role) {
    return outputStem + "-" + role + (role.equals("diff") ? ".png" : name.extension());
  }

  private String writtenNote() {
    return "written " + UnusedBaselines.keyOf(file.normalize());
  }

  private String message(String reason) {
    return subject.describe(
        kind.matcher,
        reason + "\n\nBaseline: " + settings().shown(file) + "\n" + String.join("\n", evidence));
  }

  private UncheckedIOException unusable(String cause, String remedy) {
    return new UncheckedIOException(
        "Cannot use the baseline %s: %s. %s".formatted(file, cause, remedy),
        new IOException(cause));
  }
}
