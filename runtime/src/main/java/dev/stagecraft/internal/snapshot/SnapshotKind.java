package dev.stagecraft.internal.snapshot;

import dev.stagecraft.internal.config.ExpectSettings;
import dev.stagecraft.internal.config.PathTemplate;
import dev.stagecraft.internal.config.Settings;
import java.util.Optional;

/** The matchers that keep baselines, each of which may have its own path template. */
enum SnapshotKind {
  SCREENSHOT("toHaveScreenshot"),
  VALUE("toMatchSnapshot"),
  ARIA("toMatchAriaSnapshot");

  static final String ARIA_EXTENSION = ".aria.yml";

  private static final String FOLDER = "{snapshotDir}/{testFileDir}/{testClass}/";
  private static final PathTemplate PER_PLATFORM =
      PathTemplate.parse(FOLDER + "{arg}{-projectName}{-platform}{ext}");
  private static final PathTemplate SHARED = PathTemplate.parse(FOLDER + "{arg}{ext}");

  final String matcher;

  SnapshotKind(String matcher) {
    this.matcher = matcher;
  }

  PathTemplate template(Settings settings) {
    Optional<PathTemplate> own =
        switch (this) {
          case SCREENSHOT -> settings.find(ExpectSettings.SCREENSHOT_TEMPLATE);
          case ARIA -> settings.find(ExpectSettings.ARIA_TEMPLATE);
          case VALUE -> Optional.empty();
        };
    return own.or(() -> settings.find(ExpectSettings.PATH_TEMPLATE))
        .orElse(this == ARIA ? SHARED : PER_PLATFORM);
  }
}
