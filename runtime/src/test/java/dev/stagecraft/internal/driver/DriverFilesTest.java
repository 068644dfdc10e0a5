package dev.stagecraft.internal.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Playwright;
import dev.stagecraft.internal.io.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DriverFilesTest {
  @Test
  void twoBuildsFillOneFolderWhichThenRepairsItself(@TempDir Path temp) throws IOException {
    Path cache = temp.resolve("cache with spaces");
    CompletableFuture<Path> other = CompletableFuture.supplyAsync(() -> DriverFiles.unpack(cache));
    Path folder = DriverFiles.unpack(cache);
    assertThat(other.join()).isEqualTo(folder);
    assertThat(folder.getFileName().toString())
        .startsWith(Playwright.class.getPackage().getImplementationVersion());
    Path node = folder.resolve(DriverFiles.node().getFileName());
    Object nodeFile = Files.readAttributes(node, BasicFileAttributes.class).fileKey();
    Path cli = folder.resolve("package/cli.js");

    Files.write(cli, new byte[(int) Files.size(cli)]);
    Files.writeString(folder.resolve("package/package.json"), "{");
    Folders.delete(folder.resolve("package/lib"));
    DriverFiles.unpack(cache);

    assertThat(
            DriverCli.run(new ProcessBuilder(node.toString(), cli.toString(), "--version"))
                .output())
        .startsWith("Version ");
    assertThat(Files.readAttributes(node, BasicFileAttributes.class).fileKey())
        .as("an intact file is left alone")
        .isEqualTo(nodeFile);
    assertThat(folder).isDirectoryNotContaining("glob:**.part");
  }

  @Test
  void aFolderThatCannotBeWrittenIsNamed(@TempDir Path temp) throws IOException {
    Path file = Files.createFile(temp.resolve("a file"));

    assertThatThrownBy(() -> DriverFiles.unpack(file))
        .hasMessageContaining("Cannot unpack Playwright's driver into " + file);
  }

  @Test
  void aDriverKnowsItsProcess() {
    Driver driver = Driver.start(List.of());
    assertThat(ProcessHandle.current().children())
        .contains(driver.process().orElseThrow().toHandle());

    driver.close();

    assertThat(driver.process().orElseThrow().isAlive()).isFalse();
  }
}
