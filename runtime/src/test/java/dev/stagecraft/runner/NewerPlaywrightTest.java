package dev.stagecraft.runner;

import static dev.stagecraft.expect.Expect.expect;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import dev.stagecraft.Fixtures;
import dev.stagecraft.internal.reflect.ClassFiles;
import dev.stagecraft.network.Network;
import dev.stagecraft.network.Reply;
import dev.stagecraft.testing.SampleRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs tests on a copy of Playwright in which private fields that we read have other names. */
class NewerPlaywrightTest {
  @Fixtures
  static class Sample {
    @RepeatedTest(2)
    void test(Page page, Network network) {
      // One that outlives the test, so that its handlers are looked at.
      page.context().browser().newContext();
      network.get("http://localhost/").reply(Reply.html("<title>Mocked</title>"));
      page.navigate("http://localhost/");
      expect(page).toHaveTitle("Mocked");
      expect(page.evaluate("localStorage.seen = (localStorage.seen ?? '') + 'once'")).toBe("once");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "driverProcess transport, cannot be killed, actions are not steps",
    "bindings, but a handler that a test leaves behind, but reuseContext has no effect"
  })
  void eachFeatureThatNeedsAMissingFieldSwitchesOffWithOneWarning(
      String fields, String loss, String otherLoss, @TempDir Path folder) throws IOException {
    Path newer = folder.resolve("newer");
    copyPlaywrightRenaming(fields.split(" "), newer);

    SampleRun run =
        new Forks(folder, Map.of("use.reuseContext", "true", "use.trace", "on"), Sample.class)
            .withClassesFirst(newer)
            .run();

    assertThat(run.outcomes()).as(run.output()).containsExactly("test:passed", "test:passed");
    assertThat(run.output().lines().filter(line -> line.contains("Warning: This version")))
        .satisfiesExactlyInAnyOrder(
            warning -> assertThat(warning).contains(loss),
            warning -> assertThat(warning).contains(otherLoss));
  }

  /** A class file holds each name once, after a tag and its length. */
  private static void copyPlaywrightRenaming(String[] fields, Path target) throws IOException {
    try (ZipFile jar = new ZipFile(ClassFiles.rootOf(Playwright.class).orElseThrow().toFile())) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().matches("com/microsoft/playwright/impl/[^/]+\\.class")) {
          String bytes = new String(jar.getInputStream(entry).readAllBytes(), ISO_8859_1);
          for (String field : fields) {
            String head = "\1\0" + (char) field.length();
            bytes = bytes.replace(head + field, head + "X" + field.substring(1));
          }
          Path file = target.resolve(entry.getName());
          Files.createDirectories(file.getParent());
          Files.writeString(file, bytes, ISO_8859_1);
        }
      }
    }
  }
}
