package dev.stagecraft;

import static dev.stagecraft.expect.Expect.expect;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.stagecraft.internal.image.PngStripes;
import dev.stagecraft.internal.system.Processes;
import dev.stagecraft.network.Network;
import dev.stagecraft.testing.LocalServer;
import dev.stagecraft.testing.SampleRun;
import dev.stagecraft.testing.Samples;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files far larger than a share of the heap work, or fail their own test alone. */
class SmallHeapTest {
  @Fixtures
  static class Large {
    private static final Path HAR = Path.of("large.har");

    @Test
    void har(Page page, Network network) {
      network.har(HAR, "/*");
      page.navigate("/24");
      expect(page.locator("p")).toHaveText("24");
    }

    @Test
    void harBodyOverTheLimit(Page page, Network network) {
      network.har(HAR, "/*");
      page.navigate("/25");
    }

    @Test
    void image() throws IOException {
      expect(PngStripes.whiteWithBlackRow(1280, 20_000, 19_000)).toMatchSnapshot("tall.png");
    }
  }

  /** Runs the samples in the current folder, and prints each one's first error. */
  public static void main(String[] arguments) {
    SampleRun run =
        Samples.of(Large.class)
            .in(Path.of("").toAbsolutePath())
            .set("snapshotPathTemplate", "{arg}{ext}")
            .set("use.baseURL", new LocalServer().url())
            .run();
    run.result()
        .tests()
        .forEach(test -> System.out.println(test.method() + ": " + run.errors(test.method())));
    System.exit(0);
  }

  @Test
  void aLargeHarAndATallImageFitInASmallHeap(@TempDir Path project) throws Exception {
    Files.write(project.resolve("tall.png"), PngStripes.whiteWithBlackRow(1280, 20_000, 7));
    try (Writer har = Files.newBufferedWriter(project.resolve("large.har"))) {
      har.write("{\"log\": {\"_baseOrigin\": \"http://shop.test\", \"entries\": [");
      for (int i = 0; i <= 25; i++) {
        har.write(
            "{\"request\": {\"method\": \"GET\", \"url\": \"http://shop.test/%1$s\"}, \"response\": {\"status\": 200, \"content\": {\"mimeType\": \"text/html\", \"text\": \"<p>%1$s</p><!--"
                .formatted(i));
        har.write("\\\"\\u20ac3456789".repeat(i < 25 ? 70_000 : 2_000_000));
        har.write(i < 25 ? "\"}}}," : "\"}}}]}}");
      }
    }
    Path output = project.resolve("output");
    Process jvm =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                SmallHeapTest.class.getName())
            .directory(project.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(jvm.waitFor(3, TimeUnit.MINUTES)).isTrue();
    } finally {
      Processes.killTree(jvm.toHandle());
    }

    assertThat(output)
        .content()
        .contains("har: []", "Entry 26", "large.har", "over the limit of 8 MB", "-Xmx")
        .contains("2560 pixels (ratio 0.0001 of all image pixels) are different", "tall-diff.png");
  }
}
