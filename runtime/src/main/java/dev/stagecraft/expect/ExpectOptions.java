package dev.stagecraft.expect;

import dev.stagecraft.internal.expect.Manner;
import java.time.Duration;

/** What {@link Expect#configure} can change. */
public final class ExpectOptions {
  Manner manner;

  ExpectOptions(Manner manner) {
    this.manner = manner;
  }

  /** Sets how long retrying assertions other than {@code toPass} wait; zero for no limit. */
  public ExpectOptions timeout(Duration timeout) {
    manner = manner.withUsualTimeout(timeout);
    return this;
  }

  /** Sets the words that head a failure. */
  public ExpectOptions message(String message) {
    manner = manner.withMessage(message);
    return this;
  }

  /** Sets whether a failure is recorded while the test goes on. */
  public ExpectOptions soft(boolean soft) {
    manner = manner.withSoft(soft);
    return this;
  }
}
