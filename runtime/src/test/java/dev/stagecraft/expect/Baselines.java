package dev.stagecraft.expect;

import dev.stagecraft.report.TestAttachment;
import dev.stagecraft.testing.SampleRun;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.OS;

/** Where the samples' baselines are by default. */
final class Baselines {
  static final String PLATFORM =
      switch (OS.current()) {
        case WINDOWS -> "win32";
        case MAC -> "darwin";
        default -> "linux";
      };

  private Baselines() {}

  static Path folder(Path project) {
    return project.resolve("src/test/snapshots/dev/stagecraft/expect");
  }

  /** The baseline of a sample class, with the platform put into its name. */
  static Path of(Path project, Class<?> sample, String name) {
    String folder =
        sample.getName().substring(sample.getPackageName().length() + 1).replace('$', '/');
    return folder(project)
        .resolve(folder)
        .resolve(name.replaceFirst("\\.(?!aria|yml)", "-" + PLATFORM + "."));
  }

  static Path write(Path file, byte[] content) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.write(file, content);
  }

  /** Every file below a folder, with the platform as "OS". */
  static List<String> list(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths
          .filter(Files::isRegularFile)
          .map(
              file ->
                  folder
                      .relativize(file)
                      .toString()
                      .replace(File.separatorChar, '/')
                      .replace(PLATFORM, "OS"))
          .sorted()
          .toList();
    }
  }

  static List<String> attached(SampleRun run, String method) {
    return run.test(method).lastAttempt().attachments().stream()
        .map(TestAttachment::name)
        .filter(name -> name.matches(".*-(expected|actual|diff|previous)\\..*"))
        .toList();
  }
}
