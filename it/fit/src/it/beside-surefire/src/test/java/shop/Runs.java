package shop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** Notes each test that runs, in whichever JVM. */
final class Runs {
  private Runs() {}

  static void note(String test) throws IOException {
    Files.write(
        Path.of("target/runs.txt"),
        List.of(test),
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
  }
}
