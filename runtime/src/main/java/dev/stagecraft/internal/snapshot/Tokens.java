package dev.stagecraft.internal.snapshot;

import static java.util.stream.Collectors.joining;

import dev.stagecraft.internal.config.ExpectSettings;
import dev.stagecraft.internal.config.PathTemplate.Token;
import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.testcase.TestCase;
import dev.stagecraft.internal.text.FileNames;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The values of a path template's tokens. */
final class Tokens {
  /** The operating system, under Node's name for it. */
  static final String PLATFORM = platformOf(System.getProperty("os.name", ""));

  private static final int LONGEST_FILE_NAME = 255;

  private Tokens() {}

  static String platformOf(String osName) {
    String name = osName.toLowerCase(Locale.ROOT);
    if (name.startsWith("mac") || name.startsWith("darwin")) {
      return "darwin";
    }
    return name.startsWith("windows") ? "win32" : FileNames.sanitize(name);
  }

  /** Returns where a test's snapshot is kept. */
  static Path baselineOf(SnapshotKind kind, Settings settings, TestCase test, SnapshotName name) {
    String path =
        kind.template(settings)
            .render(
                token ->
                    switch (token) {
                      case ARG -> name.stem();
                      case EXT -> name.extension();
                      case TEST_NAME -> withinFile(test);
                      default -> ofRun(token, settings).orElseGet(() -> ofClass(token, test));
                    });
    String fitting =
        Arrays.stream(path.split("/", -1))
            .map(part -> FileNames.shorten(part, LONGEST_FILE_NAME))
            .collect(joining("/"));
    return settings.resolve(Path.of(fitting));
  }

  /** Returns the value of a token that is the same for every test of a project. */
  static Optional<String> ofRun(Token token, Settings settings) {
    return switch (token) {
      case SNAPSHOT_DIR ->
          Optional.of(
              FileNames.slashed(settings.resolve(settings.get(ExpectSettings.SNAPSHOT_DIR))));
      case TEST_DIR ->
          Optional.of(
              FileNames.slashed(settings.resolve(settings.get(RunSettings.SOURCE_ROOTS).get(0))));
      case PROJECT_NAME -> Optional.of(FileNames.sanitize(settings.project()));
      case PLATFORM, SNAPSHOT_SUFFIX -> Optional.of(PLATFORM);
      default -> Optional.empty();
    };
  }

  /** Returns the value of a token that is about the test's class or file. */
  private static String ofClass(Token token, TestCase test) {
    String name = test.classNames().get(0);
    String folder = name.substring(0, name.lastIndexOf('.') + 1).replace('.', '/');
    String top = test.classPath().get(0);
    return switch (token) {
      // Never empty, or a template that starts with it would be absolute.
      case TEST_FILE_DIR -> folder.isEmpty() ? "." : folder.substring(0, folder.length() - 1);
      case TEST_FILE_PATH -> folder + top + ".java";
      case TEST_FILE_NAME -> top + ".java";
      case TEST_FILE_BASE_NAME -> top;
      case TEST_CLASS -> String.join("/", test.classPath());
      default -> throw new IllegalArgumentException(token + " is not about a class");
    };
  }

  /** Such as {@code showsHint-2}: what tells the test from the others of its class. */
  static String withinClass(TestCase test) {
    if (test.isHook()) {
      throw new IllegalStateException(
          "A snapshot in @BeforeAll or @AfterAll belongs to no test that it could be named after; give it a name.");
    }
    return test.baselineName();
  }

  /** Such as {@code WhenEmpty-showsHint-2}: what tells the test from the others in its file. */
  private static String withinFile(TestCase test) {
    List<String> nested = test.classPath().subList(1, test.classPath().size());
    return (nested.isEmpty() ? "" : FileNames.sanitize(String.join("/", nested)) + "-")
        + withinClass(test);
  }
}
