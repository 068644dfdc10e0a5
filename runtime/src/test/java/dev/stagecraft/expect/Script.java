package dev.stagecraft.expect;

import dev.stagecraft.Fixtures;
import dev.stagecraft.testing.SampleRun;
import dev.stagecraft.testing.Samples;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** A sample test that runs whatever it is given, so that a test can show both side by side. */
@Fixtures
final class Script {
  private static Executable body = () -> {};

  static SampleRun run(Samples samples, Executable code) {
    body = code;
    return samples.run();
  }

  static Samples in(Path folder) {
    return Samples.of(Script.class).in(folder);
  }

  @Test
  void test() throws Throwable {
    body.execute();
  }
}
