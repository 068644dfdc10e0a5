package dev.stagecraft.expect;

import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.function.Executable;
import org.opentest4j.AssertionFailedError;

/** Catches the failure of an assertion under test. */
final class Failures {
  private Failures() {}

  static AssertionFailedError of(Executable assertion) {
    return Assertions.assertThrows(AssertionFailedError.class, assertion);
  }
}
