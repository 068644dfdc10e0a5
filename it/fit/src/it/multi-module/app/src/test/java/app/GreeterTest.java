package app;

import org.junit.jupiter.api.Test;

class GreeterTest {
  @Test
  void isNotForTheGoal() {
    throw new AssertionError("playwright:test ran a unit test");
  }
}
