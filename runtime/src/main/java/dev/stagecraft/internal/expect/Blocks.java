package dev.stagecraft.internal.expect;

import dev.stagecraft.internal.attempt.Work;
import dev.stagecraft.internal.config.ExpectSettings;
import dev.stagecraft.internal.system.Throwables;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.Executable;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.ValueWrapper;

/** Assertions about code: that it throws, or passes in the end. */
public final class Blocks {
  private Blocks() {}

  /** Runs the block until it ends without a failure, or, negated, until it fails. */
  public static void toPass(Subject<? extends Executable> subject) {
    AssertionOptions assertionOptions = subject.assertionOptions();
    Duration timeout =
        Optional.ofNullable(assertionOptions.timeout())
            .or(() -> AssertionOptions.configured(ExpectSettings.TO_PASS_TIMEOUT))
            .orElseThrow();
    List<Duration> intervals =
        assertionOptions.intervals().isEmpty()
            ? AssertionOptions.configured(ExpectSettings.TO_PASS_INTERVALS)
                .orElse(PollSchedule.BACKING_OFF)
            : assertionOptions.intervals();
    subject.judge(
        "toPass", () -> tryUntilPassed(subject, new PollSchedule(timeout, intervals, null)));
  }

  private static void tryUntilPassed(Subject<? extends Executable> subject, PollSchedule schedule) {
    boolean negated = subject.assertionOptions().negated();
    Executable block = subject.value();
    Tries tries = new Tries();
    Optional<Throwable> thrown;
    do {
      thrown = tries.next(() -> Tries.thrownBy(block::execute));
      if ((thrown.isPresent() || tries.failedSoftly()) == negated) {
        return;
      }
    } while (schedule.again());
    tries.finish();
    if (negated) {
      throw new AssertionFailedError(
          subject.describe("toPass", "The block kept passing.\n" + schedule.ending()));
    }
    if (thrown.isPresent()) {
      throw subject.failure(
          "toPass", schedule.ending() + "\nThe last try:\n\n" + tell(thrown.get()), thrown.get());
    }
  }

  /** Whether the block throws an instance of {@code type}. */
  public static Observation throwsType(@Nullable Object block, Class<? extends Throwable> type) {
    return throwing(block, "throwing", new ValuePrinter.Words(type.getName()), type::isInstance);
  }

  /** Whether the block throws something whose message contains {@code text}. */
  public static Observation throwsText(@Nullable Object block, String text) {
    return throwing(
        block, "throwing a message with", text, thrown -> messageOf(thrown).contains(text));
  }

  /** Whether the block throws something whose message contains a match. */
  public static Observation throwsMatch(@Nullable Object block, Pattern pattern) {
    return throwing(
        block,
        "throwing a message that matches",
        pattern,
        thrown -> pattern.matcher(messageOf(thrown)).find());
  }

  /** Whether {@code check}, which asserts by throwing, accepts the value. */
  public static Observation satisfies(@Nullable Object actual, Work.Step check) {
    Optional<Throwable> thrown = Tries.thrownBy(check);
    if (thrown.isEmpty()) {
      return Observation.inWords(true, "passing the check", actual);
    }
    if (!(thrown.get() instanceof AssertionError failure)) {
      throw Throwables.sneak(thrown.get());
    }
    Observation observation =
        failure instanceof AssertionFailedError diff
                && diff.isExpectedDefined()
                && diff.isActualDefined()
            ? Observation.of(false, "", wordsOf(diff.getExpected()), wordsOf(diff.getActual()))
            : Observation.inWords(false, "passing the check", actual);
    return observation.withDetail(messageOf(failure).strip());
  }

  private static ValuePrinter.Words wordsOf(ValueWrapper value) {
    return new ValuePrinter.Words(value.getStringRepresentation());
  }

  private static Observation throwing(
      @Nullable Object block, String relation, Object expected, Predicate<Throwable> test) {
    Optional<Throwable> thrown = outcomeOf(block);
    Object actual =
        new ValuePrinter.Words(thrown.map(Throwable::toString).orElse("nothing was thrown"));
    return Observation.of(thrown.filter(test).isPresent(), relation, expected, actual);
  }

  private static Optional<Throwable> outcomeOf(@Nullable Object block) {
    if (block instanceof Throwable rejection) {
      return Optional.of(rejection);
    }
    if (block instanceof Executable code) {
      return Tries.thrownBy(code::execute);
    }
    if (block instanceof Runnable code) {
      return Tries.thrownBy(code::run);
    }
    if (block instanceof Callable<?> code) {
      return Tries.thrownBy(code::call);
    }
    throw new UnsuitableValueException("a block of code or an exception", block);
  }

  private static String tell(Throwable failure) {
    return failure instanceof AssertionError ? messageOf(failure) : failure.toString();
  }

  private static String messageOf(Throwable failure) {
    return Objects.requireNonNullElse(failure.getMessage(), "");
  }
}
