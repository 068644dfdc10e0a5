package dev.stagecraft.compile;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a folder to compile into. */
abstract class CompilerTestBase {
  @TempDir Path folder;

  Javac javac() {
    return new Javac(folder);
  }

  Javac javac(String module) {
    return new Javac(folder.resolve(module));
  }

  Compiled compiles(String... sources) {
    return javac().compile(sources).assertClean();
  }

  void failsAsMarked(String... sources) {
    javac().compile(sources).assertMarkedErrors();
  }
}
