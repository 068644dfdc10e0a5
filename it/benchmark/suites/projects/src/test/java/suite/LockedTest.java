package suite;

import dev.stagecraft.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;

@Fixtures
class LockedTest {
  @Test
  @ResourceLock("mailbox")
  void readsTheMailbox() throws InterruptedException {
    Thread.sleep(500);
  }
}
