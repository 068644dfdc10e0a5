package dev.stagecraft.internal.expect;

import static java.util.Objects.requireNonNull;

import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.Steps;
import dev.stagecraft.internal.attempt.Work;
import dev.stagecraft.internal.system.Throwables;
import dev.stagecraft.report.TestStep;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** What an assertion is about, with its options: a value, a polled supplier or a future. */
public final class Subject<T extends @Nullable Object> {
  private static final String POLL = "poll(supplier)";

  /** Gives the value to look at. */
  @FunctionalInterface
  interface Source<T extends @Nullable Object> {
    T get(AssertionOptions assertionOptions) throws Exception;
  }

  private final AssertionOptions assertionOptions;
  private final String label;
  private final Source<T> source;
  private final @Nullable Page page;

  private Subject(
      AssertionOptions assertionOptions, String label, Source<T> source, @Nullable Page page) {
    this.assertionOptions = assertionOptions;
    this.label = label;
    this.source = source;
    this.page = page;
  }

  public static <T extends @Nullable Object> Subject<T> of(
      AssertionOptions assertionOptions, @Nullable T value) {
    if (value instanceof Locator locator) {
      return constant(assertionOptions, "locator", value, locator.page());
    }
    if (value instanceof Page page) {
      return constant(assertionOptions, "page", value, page);
    }
    return constant(
        assertionOptions, value instanceof APIResponse ? "response" : "received", value, null);
  }

  public static <T extends @Nullable Object> Subject<T> polling(
      AssertionOptions assertionOptions, Callable<T> supplier) {
    return new Subject<>(assertionOptions, POLL, unused -> supplier.call(), null);
  }

  @SuppressWarnings("NullAway") // Matchers accept null.
  private static <T extends @Nullable Object> Subject<T> constant(
      AssertionOptions assertionOptions, String name, @Nullable T value, @Nullable Page page) {
    return new Subject<>(assertionOptions, "expect(" + name + ")", unused -> value, page);
  }

  public AssertionOptions assertionOptions() {
    return assertionOptions;
  }

  public Subject<T> with(AssertionOptions other) {
    return new Subject<>(other, label, source, page);
  }

  /** Returns the subject that {@code step}, such as "resolves", leads to from this one. */
  <R extends @Nullable Object> Subject<R> then(String step, Source<R> next) {
    return new Subject<>(assertionOptions, label + "." + step + "()", next, page);
  }

  public T value() {
    try {
      return source.get(assertionOptions);
    } catch (Exception e) {
      throw Throwables.sneak(e);
    }
  }

  /** The page that a page or a locator belongs to. */
  public Page page() {
    return requireNonNull(page, "The page or locator given to expect() is null.");
  }

  /** Whether the value may change under a matcher that does not wait of its own accord. */
  public boolean isLive() {
    return page != null || assertionOptions.timeout() != null;
  }

  /** Runs an assertion as a step, and throws its failure or, if it is soft, records it. */
  public void judge(String matcher, Runnable assertion) {
    Optional<Steps> steps = Attempt.current().filter(any -> Steps.AUTOMATIC).map(Attempt::steps);
    assertionOptions.judge(
        steps.isEmpty()
            ? assertion
            : () ->
                steps
                    .get()
                    .run(title(matcher), TestStep.Kind.ASSERTION, false, Work.of(assertion::run)));
  }

  /** Looks at the value once, or until it passes if it is polled. */
  public void check(String matcher, Function<T, Observation> look) {
    if (label.equals(POLL)) {
      checkUntilPassed(matcher, look);
    } else {
      judge(matcher, () -> examine(value(), look).ifPresent(miss -> miss.raise(matcher, "")));
    }
  }

  /** Looks at the value until it passes or time is up. */
  public void checkUntilPassed(String matcher, Function<T, Observation> look) {
    boolean polled = label.equals(POLL);
    List<Duration> usual = polled ? PollSchedule.BACKING_OFF : PollSchedule.BRISK;
    judge(
        matcher,
        () -> {
          PollSchedule schedule =
              new PollSchedule(
                  assertionOptions.timeLimit(),
                  assertionOptions.intervals().isEmpty() ? usual : assertionOptions.intervals(),
                  page);
          Tries tries = new Tries();
          Optional<Miss> miss;
          try {
            do {
              miss =
                  tries.next(() -> polled ? examineAnyhow(value(), look) : examine(value(), look));
            } while (miss.isPresent() && schedule.again());
          } finally {
            tries.finish();
          }
          miss.ifPresent(last -> last.raise(matcher, "\n" + schedule.ending()));
        });
  }

  /** Returns the message of a failure of this subject. */
  public String describe(String matcher, String body) {
    String head =
        page != null && value() instanceof Locator locator
            ? "Locator: " + LocatorText.of(locator) + "\n"
            : "";
    return assertionOptions.describe(label, matcher, head + body);
  }

  /** Returns a failure that tells of {@code cause} and keeps its expected and actual values. */
  public AssertionFailedError failure(String matcher, String body, Throwable cause) {
    String message = describe(matcher, body);
    return cause instanceof AssertionFailedError diff
            && diff.isExpectedDefined()
            && diff.isActualDefined()
        ? new AssertionFailedError(message, diff.getExpected(), diff.getActual(), cause)
        : new AssertionFailedError(message, cause);
  }

  /** The user's message, else such as {@code expect(getByText("Paid")).not().toBeVisible()}. */
  private String title(String matcher) {
    String message = assertionOptions.message();
    if (message != null && !message.isBlank()) {
      return message;
    }
    String subject =
        page != null && value() instanceof Locator locator
            ? "expect(" + LocatorText.of(locator) + ")"
            : label;
    return subject + (assertionOptions.negated() ? ".not()." : ".") + matcher + "()";
  }

  /** A try that failed. Only the last one's message is worth putting together. */
  @FunctionalInterface
  private interface Miss {
    void raise(String matcher, String ending);
  }

  private Optional<Miss> examine(T value, Function<T, Observation> look) {
    Observation observation;
    try {
      observation = look.apply(value);
    } catch (UnsuitableValueException e) {
      return Optional.of(
          (matcher, ending) -> {
            throw new AssertionFailedError(describe(matcher, e.getMessage() + ending));
          });
    }
    if (observation.pass() != assertionOptions.negated()) {
      return Optional.empty();
    }
    return Optional.of(
        (matcher, ending) -> {
          throw new AssertionFailedError(
              describe(matcher, observation.explain(assertionOptions.negated()) + ending),
              ValuePrinter.forDiff(observation.expected()),
              ValuePrinter.forDiff(observation.actual()));
        });
  }

  /** A polled value may not be ready for the matcher yet, so its exceptions are misses too. */
  private Optional<Miss> examineAnyhow(T value, Function<T, Observation> look) {
    try {
      return examine(value, look);
    } catch (RuntimeException | AssertionError e) {
      if (Tries.endsTheTest(e)) {
        throw e;
      }
      return Optional.of(
          (matcher, ending) -> {
            throw failure(matcher, e + ending, e);
          });
    }
  }
}
