package dev.stagecraft.internal.expect;

import static java.util.Objects.requireNonNull;

import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.stagecraft.internal.system.Throwables;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** What an assertion is about, and in what manner: a value, a polled supplier or a future's end. */
public final class Subject<T extends @Nullable Object> {
  private static final String POLL = "poll(supplier)";

  /** Gives the value to look at. */
  @FunctionalInterface
  interface Source<T extends @Nullable Object> {
    T get(Manner manner) throws Exception;
  }

  private final Manner manner;
  private final String label;
  private final Source<T> source;
  private final @Nullable Page page;

  private Subject(Manner manner, String label, Source<T> source, @Nullable Page page) {
    this.manner = manner;
    this.label = label;
    this.source = source;
    this.page = page;
  }

  public static <T extends @Nullable Object> Subject<T> of(Manner manner, @Nullable T value) {
    if (value instanceof Locator locator) {
      return constant(manner, "locator", value, locator.page());
    }
    if (value instanceof Page page) {
      return constant(manner, "page", value, page);
    }
    return constant(manner, value instanceof APIResponse ? "response" : "received", value, null);
  }

  public static <T extends @Nullable Object> Subject<T> polling(
      Manner manner, Callable<T> supplier) {
    return new Subject<>(manner, POLL, unused -> supplier.call(), null);
  }

  @SuppressWarnings("NullAway") // Matchers take null in their stride.
  private static <T extends @Nullable Object> Subject<T> constant(
      Manner manner, String name, @Nullable T value, @Nullable Page page) {
    return new Subject<>(manner, "expect(" + name + ")", unused -> value, page);
  }

  public Manner manner() {
    return manner;
  }

  public Subject<T> with(Manner other) {
    return new Subject<>(other, label, source, page);
  }

  /** Returns the subject that {@code step}, such as "resolves", leads to from this one. */
  <R extends @Nullable Object> Subject<R> then(String step, Source<R> next) {
    return new Subject<>(manner, label + "." + step + "()", next, page);
  }

  public T value() {
    try {
      return source.get(manner);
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
    return page != null || manner.timeout() != null;
  }

  /** Looks at the value once, or until it passes if it is polled. */
  public void check(String matcher, Function<T, Finding> look) {
    if (label.equals(POLL)) {
      checkUntilPassed(matcher, look);
    } else {
      manner.judge(() -> examine(value(), look).ifPresent(miss -> miss.raise(matcher, "")));
    }
  }

  /** Looks at the value until it passes or time is up. */
  public void checkUntilPassed(String matcher, Function<T, Finding> look) {
    boolean polled = label.equals(POLL);
    List<Duration> usual = polled ? Pace.BACKING_OFF : Pace.BRISK;
    manner.judge(
        () -> {
          Pace pace =
              new Pace(
                  manner.timeLimit(),
                  manner.intervals().isEmpty() ? usual : manner.intervals(),
                  page);
          Tries tries = new Tries();
          Optional<Miss> miss;
          try {
            do {
              miss =
                  tries.next(() -> polled ? examineAnyhow(value(), look) : examine(value(), look));
            } while (miss.isPresent() && pace.again());
          } finally {
            tries.finish();
          }
          miss.ifPresent(last -> last.raise(matcher, "\n" + pace.ending()));
        });
  }

  /** Returns the message of a failure of this subject. */
  public String describe(String matcher, String body) {
    String head =
        page != null && value() instanceof Locator locator
            ? "Locator: " + LocatorText.of(locator) + "\n"
            : "";
    return manner.describe(label, matcher, head + body);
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

  /** A try that failed. Only the last one's message is worth putting together. */
  @FunctionalInterface
  private interface Miss {
    void raise(String matcher, String ending);
  }

  private Optional<Miss> examine(T value, Function<T, Finding> look) {
    Finding finding;
    try {
      finding = look.apply(value);
    } catch (UnfitValue e) {
      return Optional.of(
          (matcher, ending) -> {
            throw new AssertionFailedError(describe(matcher, e.getMessage() + ending));
          });
    }
    if (finding.pass() != manner.negated()) {
      return Optional.empty();
    }
    return Optional.of(
        (matcher, ending) -> {
          throw new AssertionFailedError(
              describe(matcher, finding.explain(manner.negated()) + ending),
              Printer.forDiff(finding.expected()),
              Printer.forDiff(finding.actual()));
        });
  }

  /** A polled value may not be ready for the matcher yet, so its exceptions are misses too. */
  private Optional<Miss> examineAnyhow(T value, Function<T, Finding> look) {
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
