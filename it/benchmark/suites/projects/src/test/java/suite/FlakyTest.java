package suite;

import dev.stagecraft.CurrentTest;
import dev.stagecraft.Fixtures;
import dev.stagecraft.Retries;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

@Fixtures
class FlakyTest {
  @Test
  @Retries(1)
  void passesOnItsRetry(CurrentTest test) throws InterruptedException {
    Thread.sleep(500);
    Assertions.assertEquals(1, test.retry());
  }
}
