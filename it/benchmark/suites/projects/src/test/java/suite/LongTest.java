package suite;

import dev.stagecraft.Fixtures;
import org.junit.jupiter.api.Test;

@Fixtures
class LongTest {
  @Test
  void first() throws InterruptedException {
    Thread.sleep(1000);
  }

  @Test
  void second() throws InterruptedException {
    Thread.sleep(1000);
  }

  @Test
  void third() throws InterruptedException {
    Thread.sleep(1000);
  }

  @Test
  void fourth() throws InterruptedException {
    Thread.sleep(1000);
  }

  @Test
  void fifth() throws InterruptedException {
    Thread.sleep(1000);
  }

  @Test
  void sixth() throws InterruptedException {
    Thread.sleep(1000);
  }
}
