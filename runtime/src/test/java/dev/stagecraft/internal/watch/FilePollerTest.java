package dev.stagecraft.internal.watch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.internal.io.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilePollerTest {
  @TempDir Path root;

  @Test
  void reportsSavesAdditionsAndRemovalsOnceTheyAreOver() throws IOException {
    Path saved = Files.writeString(root.resolve("Saved.java"), "a");
    Path removed = Files.writeString(root.resolve("Removed.java"), "a");
    Files.writeString(root.resolve("Untouched.java"), "a");
    FilePoller poller = new FilePoller(List.of(root));

    Files.writeString(saved, "");
    assertThat(poller.poll()).isEmpty();
    Files.writeString(saved, "the whole text");
    Files.delete(removed);
    Path added =
        Files.writeString(
            Files.createDirectory(root.resolve("new folder")).resolve("Added.java"), "a");
    assertThat(poller.poll()).isEmpty();

    assertThat(poller.poll()).containsExactlyInAnyOrder(saved, removed, added);
    assertThat(poller.poll()).isEmpty();
  }

  @Test
  void ignoresEditorsScratchFilesAndWaitsForAMissingRoot() throws IOException {
    Path later = root.resolve("later");
    FilePoller poller = new FilePoller(List.of(later));

    for (String name :
        List.of(
            "A.java",
            ".A.java.swp",
            "A.java~",
            "#A.java#",
            ".#A.java",
            "A.java___jb_tmp___",
            "4913")) {
      AtomicFiles.write(later.resolve(name), "a");
    }
    poller.poll();

    assertThat(poller.poll()).containsExactly(later.resolve("A.java"));
  }
}
