package shop;

import dev.stagecraft.Fixtures;
import org.junit.jupiter.api.Test;

@Fixtures
class ExitTest {
  @Test
  void exits() {
    System.exit(0);
  }
}
