package shop;

import com.microsoft.playwright.Page;
import dev.stagecraft.Fixtures;
import dev.stagecraft.Teardown;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each test ends the Maven that runs it. */
@Fixtures
class EndingTest {
  @Test
  void terminatesMaven(Page page, Teardown teardown) throws IOException {
    teardown.add(() -> Files.writeString(Path.of("target/torn-down"), page.title()));
    noteProcesses("terminated.pids");
    ProcessHandle.current().parent().orElseThrow().destroy();
    page.locator("never").click();
  }

  @Test
  void killsMaven(Page page, Teardown teardown) throws IOException {
    teardown.add(() -> Thread.sleep(600_000));
    noteProcesses("killed.pids");
    Files.writeString(Path.of("target", "command"), System.getProperty("sun.java.command"));
    ProcessHandle.current().parent().orElseThrow().destroyForcibly();
    page.locator("never").click();
  }

  private static void noteProcesses(String file) throws IOException {
    ProcessHandle jvm = ProcessHandle.current();
    Files.write(
        Path.of("target", file),
        Stream.concat(Stream.of(jvm), jvm.descendants())
            .map(process -> String.valueOf(process.pid()))
            .toList());
  }
}
