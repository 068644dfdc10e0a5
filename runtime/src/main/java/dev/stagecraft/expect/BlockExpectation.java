package dev.stagecraft.expect;

import dev.stagecraft.internal.expect.Blocks;
import dev.stagecraft.internal.expect.Subject;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.function.Executable;

/** An assertion about a block of code. Skipping the test or timing out in it is never caught. */
public final class BlockExpectation extends Expectation<Executable, BlockExpectation> {
  BlockExpectation(Subject<Executable> subject) {
    super(subject, BlockExpectation::new);
  }

  /** Expects the block to throw anything. */
  public void toThrow() {
    toThrow(Throwable.class);
  }

  /** Expects the block to throw an instance of {@code type}. */
  public void toThrow(Class<? extends Throwable> type) {
    asObject().toThrow(type);
  }

  /** Expects the block to throw something whose message contains {@code text}. */
  public void toThrow(String text) {
    asObject().toThrow(text);
  }

  /** Expects the block to throw something whose message contains a match. */
  public void toThrow(Pattern pattern) {
    asObject().toThrow(pattern);
  }

  /**
   * Runs the block until it ends without an exception or a soft failure; negated, until it fails.
   * Only the last try's soft failures count. Unless {@code toPass} is given a timeout, here or in
   * {@code Config}, it tries for as long as the test has time.
   */
  public void toPass() {
    Blocks.toPass(subject);
  }

  /** Like {@link #toPass()}, with options. */
  public void toPass(Consumer<RetryOptions> options) {
    in(edited(new RetryOptions(subject.assertionOptions()), options).assertionOptions).toPass();
  }
}
