package example.shop;

import dev.stagecraft.BuiltinOptions;
import dev.stagecraft.Config;
import dev.stagecraft.Configure;
import dev.stagecraft.RecordingMode;
import dev.stagecraft.ScreenshotMode;
import java.io.File;
import java.nio.file.Path;
import java.util.stream.Stream;

/** How the suite runs: a quick check of the shop, then every test in each browser. */
public final class E2eConfig {
  private E2eConfig() {}

  @Configure
  public static void configure(Config config) {
    config
        .retries(System.getenv("CI") == null ? 0 : 1)
        .use(BuiltinOptions.SCREENSHOT, ScreenshotMode.ONLY_ON_FAILURE)
        .use(BuiltinOptions.TRACE, RecordingMode.ON_FIRST_RETRY)
        // These screenshots have no text, so one baseline serves every operating system.
        .snapshotPathTemplate("{snapshotDir}/{testClass}/{arg}{-projectName}{ext}")
        .expect(
            expect ->
                expect.toHaveScreenshot(
                    shots -> shots.stylePath(Path.of("src/test/resources/no-text.css"))))
        .project("desktop", project -> project.dependencies("setup").excludedTags("setup"))
        .project(
            "phone",
            project ->
                project
                    .dependencies("setup")
                    .tags("every-browser")
                    .use(BuiltinOptions.DEVICE, "Pixel 5"))
        .project("setup", project -> project.tags("setup"));

    if (isOnPath("firefox-esr") || isOnPath("firefox")) {
      config.project(
          "firefox",
          project ->
              project
                  .dependencies("setup")
                  .tags("every-browser")
                  .workers(1)
                  .use(BuiltinOptions.BROWSER_NAME, "firefox"));
    }
  }

  private static boolean isOnPath(String command) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(folder -> new File(folder, command).canExecute());
  }
}
