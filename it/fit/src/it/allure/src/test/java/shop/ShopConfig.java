package shop;

import dev.stagecraft.BuiltinOptions;
import dev.stagecraft.Config;
import dev.stagecraft.Configure;
import dev.stagecraft.RecordingMode;
import dev.stagecraft.ScreenshotMode;

class ShopConfig {
  @Configure
  static void configure(Config config) {
    config.workers(2).retries(1).parallelProjects(true);
    config.use(BuiltinOptions.TRACE, RecordingMode.RETAIN_ON_FAILURE);
    config.use(BuiltinOptions.SCREENSHOT, ScreenshotMode.ONLY_ON_FAILURE);
    config.project("desktop", project -> {}).project("phone", project -> {});
  }
}
