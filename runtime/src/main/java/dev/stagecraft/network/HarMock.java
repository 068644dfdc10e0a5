package dev.stagecraft.network;

import com.microsoft.playwright.options.HarNotFound;
import dev.stagecraft.Config.UpdateSnapshots;
import dev.stagecraft.TestStatus;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.config.ExpectSettings;
import dev.stagecraft.internal.network.BodyStore;
import dev.stagecraft.internal.network.HarEntry;
import dev.stagecraft.internal.network.HarReader;
import dev.stagecraft.internal.network.HarReplay;
import dev.stagecraft.internal.network.HarRequest;
import dev.stagecraft.internal.network.HarWriter;
import dev.stagecraft.internal.network.MockResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Serves a mock from a HAR file, or records that file, as the run's update mode says. */
final class HarMock {
  private final Path file;
  private final @Nullable String baseUrl;
  private final Attempt attempt;
  private final List<HarWriter.RecordedCall> recorded = new ArrayList<>();
  private final BodyStore bodies = new BodyStore();
  private final Set<String> missed = new LinkedHashSet<>();
  private final @Nullable HarReplay replay;
  private final boolean recordsMissingFile;

  HarMock(Path file, @Nullable String baseUrl, Attempt attempt) {
    this.file = attempt.settings().resolve(file);
    this.baseUrl = baseUrl;
    this.attempt = attempt;
    UpdateSnapshots mode = attempt.settings().get(ExpectSettings.UPDATE_SNAPSHOTS);
    boolean update = mode == UpdateSnapshots.CHANGED || mode == UpdateSnapshots.ALL;
    boolean missing = !Files.exists(this.file);
    if (missing && mode == UpdateSnapshots.NONE) {
      throw new AssertionError(
          "There is no HAR file " + this.file + ". Record it with -DupdateSnapshots.");
    }
    this.recordsMissingFile = missing && !update;
    // An archive is another tool's recording, which we read and never write.
    boolean archive = file.toString().toLowerCase(Locale.ROOT).endsWith(".zip");
    try {
      this.replay =
          archive || !(update || missing)
              ? new HarReplay(HarReader.read(this.file, baseUrl, bodies))
              : null;
    } catch (RuntimeException e) {
      bodies.close();
      throw e;
    }
  }

  Reply reply(NetworkCall call, HarNotFound notFound) {
    HarRequest request =
        new HarRequest(
            call.method(),
            call.url().replaceFirst("#.*", ""),
            call.contentType(),
            call.body(),
            call.headers().containsKey("if-none-match")
                || call.headers().containsKey("if-modified-since"));
    if (replay == null) {
      return record(call, request);
    }
    Optional<HarEntry> entry =
        call.isNavigation() ? replay.take(request) : replay.takeFinal(request);
    if (entry.isPresent()) {
      return entry.map(HarEntry::answer).map(Reply::of).orElseGet(Reply::abort);
    }
    if (notFound == HarNotFound.FALLBACK) {
      return Reply.passOn();
    }
    missed.add(call.toString());
    return Reply.abort();
  }

  void finish() {
    try (bodies) {
      reportAndSave();
    }
  }

  /** Saves the recording, unless the test failed: it may have stopped halfway. */
  private void reportAndSave() {
    if (!missed.isEmpty()) {
      attempt.annotate(
          "har",
          "%s has no answer to these requests, so they were aborted. Record it again with -DupdateSnapshots.\n  %s"
              .formatted(file, String.join("\n  ", missed)));
    }
    if (replay != null) {
      return;
    }
    if (attempt.verdict().failed()
        || attempt.status() == TestStatus.SKIPPED
        || attempt.status() == TestStatus.INTERRUPTED) {
      attempt.annotate("har", file + " was not recorded, because the test did not pass.");
      return;
    }
    HarWriter.write(file, recorded, baseUrl);
    if (recordsMissingFile) {
      attempt.verdict().lacksBaseline();
      attempt.addError(
          new AssertionError(
              "There was no HAR file %s, so it was recorded from the real server. Review it, and run again."
                  .formatted(file)));
    }
  }

  private Reply record(NetworkCall call, HarRequest request) {
    if (call.route().request().resourceType().equals("eventsource")) {
      return Reply.passOn(); // A stream has no end to wait for.
    }
    Reply real = call.fetch();
    MockResponse stored =
        new MockResponse(real.statusCode(), real.headers(), bodies.add(real.answer().body()));
    recorded.add(new HarWriter.RecordedCall(request, stored));
    return real;
  }
}
