package dev.stagecraft.internal.builtin;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Video;
import dev.stagecraft.RecordingMode;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.Outputs;
import dev.stagecraft.internal.io.Folders;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Records the pages of the built-in context, and keeps the videos that the mode asks for. */
final class Videos {
  private final Attempt attempt;
  private final RecordingMode mode;
  private final List<Page> pages = new ArrayList<>();
  private final @Nullable Path scratch;

  Videos(Attempt attempt, RecordingMode mode) {
    this.attempt = attempt;
    this.mode = mode;
    this.scratch =
        Capture.records(mode, attempt)
            ? Outputs.root(attempt.settings()).resolve(".video-" + UUID.randomUUID())
            : null;
  }

  /** What a context needs in order to record. */
  Browser.NewContextOptions options() {
    Browser.NewContextOptions options = new Browser.NewContextOptions();
    return scratch == null ? options : options.setRecordVideoDir(scratch);
  }

  void watch(BrowserContext context) {
    if (scratch != null) {
      context.onPage(pages::add);
    }
  }

  /** Saves the videos, which are complete once their context has closed. */
  void finish() {
    if (scratch == null) {
      return;
    }
    if (Capture.keeps(mode, attempt)) {
      for (int i = 0; i < pages.size(); i++) {
        Video video = pages.get(i).video();
        Path file = attempt.outputPath(i == 0 ? "video.webm" : "video-" + i + ".webm");
        // A page that closed before its first frame leaves an empty file.
        if (video != null
            && Capture.quietly(attempt, () -> video.saveAs(file))
            && file.toFile().length() > 0) {
          attempt.outputs().attachInPlace("video", file);
        } else {
          Folders.delete(file);
        }
      }
    }
    Folders.delete(scratch);
  }
}
