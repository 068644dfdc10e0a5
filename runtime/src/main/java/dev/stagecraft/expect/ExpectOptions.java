package dev.stagecraft.expect;

import dev.stagecraft.internal.expect.AssertionOptions;
import java.time.Duration;

/** What {@link Expect#configure} can change. */
public final class ExpectOptions {
  AssertionOptions assertionOptions;

  ExpectOptions(AssertionOptions assertionOptions) {
    this.assertionOptions = assertionOptions;
  }

  /** Sets how long retrying assertions other than {@code toPass} wait; zero for no limit. */
  public ExpectOptions timeout(Duration timeout) {
    assertionOptions = assertionOptions.withUsualTimeout(timeout);
    return this;
  }

  /** Sets the words that head a failure. */
  public ExpectOptions message(String message) {
    assertionOptions = assertionOptions.withMessage(message);
    return this;
  }

  /** Sets whether a failure is recorded while the test goes on. */
  public ExpectOptions soft(boolean soft) {
    assertionOptions = assertionOptions.withSoft(soft);
    return this;
  }
}
