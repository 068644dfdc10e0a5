package shop;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class UnitTest {
  @Test
  void runsOnce() throws IOException {
    Runs.note("unit");
  }
}
