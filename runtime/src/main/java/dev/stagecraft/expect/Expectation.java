package dev.stagecraft.expect;

import dev.stagecraft.internal.expect.AssertionOptions;
import dev.stagecraft.internal.expect.Observation;
import dev.stagecraft.internal.expect.Subject;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/**
 * An assertion that waits for its matcher. It is immutable, and checks nothing until a method whose
 * name starts with {@code to} is called. A failure is an {@link AssertionFailedError}.
 *
 * @param <T> the type of the subject
 * @param <S> the type that the modifiers return, for chaining
 */
public abstract class Expectation<T extends @Nullable Object, S> {
  final Subject<T> subject;
  private final Function<Subject<T>, S> copy;

  Expectation(Subject<T> subject, Function<Subject<T>, S> copy) {
    this.subject = subject;
    this.copy = copy;
  }

  /** Expects the opposite. A retrying matcher then waits for the opposite. */
  public final S not() {
    return in(subject.assertionOptions().negate());
  }

  /** Sets how long a retrying matcher waits, in place of the configured time; zero for no limit. */
  public final S withTimeout(Duration timeout) {
    return in(subject.assertionOptions().withTimeout(timeout));
  }

  /** Sets the words that head a failure. */
  public final S withMessage(String message) {
    return in(subject.assertionOptions().withMessage(message));
  }

  /** Checks the subject with a matcher of your own. */
  public final void to(ExpectMatcher<? super T> matcher) {
    Function<T, Observation> look =
        actual -> {
          ExpectMatcher.Result result = matcher.match(actual);
          return Observation.of(
              result.pass(), result.relation(), result.expected(), result.actual());
        };
    if (matcher.retries() || subject.isLive()) {
      subject.checkUntilPassed("to", look);
    } else {
      subject.check("to", look);
    }
  }

  /** The same assertion with every matcher of values, which the narrower types choose from. */
  final ObjectExpectation<T> asObject() {
    return new ObjectExpectation<>(subject);
  }

  final S in(AssertionOptions assertionOptions) {
    return copy.apply(subject.with(assertionOptions));
  }

  static <O> O edited(O options, Consumer<O> edit) {
    edit.accept(options);
    return options;
  }
}
