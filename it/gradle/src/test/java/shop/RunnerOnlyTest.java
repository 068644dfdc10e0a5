package shop;

import static dev.stagecraft.expect.Expect.expect;

import dev.stagecraft.CurrentTest;
import dev.stagecraft.Fixtures;
import org.junit.jupiter.api.Test;

/** Passes only with retries, a JVM that is replaced, and an update of the baselines. */
@Fixtures
class RunnerOnlyTest {
  @Test
  void exitsAtFirst(CurrentTest test) {
    if (test.retry() == 0) {
      System.exit(0);
    }
  }

  @Test
  void hasABaseline() {
    expect("Teapot").toMatchSnapshot("item.txt");
  }
}
