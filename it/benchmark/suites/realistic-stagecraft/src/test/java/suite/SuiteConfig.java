package suite;

import com.microsoft.playwright.options.ViewportSize;
import dev.stagecraft.BuiltinOptions;
import dev.stagecraft.Config;
import dev.stagecraft.Configure;
import dev.stagecraft.StorageState;
import java.nio.file.Path;

public final class SuiteConfig {
  private SuiteConfig() {}

  @Configure
  public static void configure(Config config) {
    config
        .retries(1)
        .parallelProjects(true)
        .use(BuiltinOptions.BASE_URL, System.getenv("BENCHMARK_URL"))
        .use(BuiltinOptions.STORAGE_STATE, StorageState.fromFile(Path.of("login.json")))
        .project("desktop", project -> {})
        .project(
            "tablet", project -> project.use(BuiltinOptions.VIEWPORT, new ViewportSize(800, 1100)));
  }
}
