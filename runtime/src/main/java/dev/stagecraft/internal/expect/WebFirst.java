package dev.stagecraft.internal.expect;

import static java.util.Objects.requireNonNull;

import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.APIResponseAssertions;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PageAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import dev.stagecraft.internal.text.TextPair;
import dev.stagecraft.internal.text.Texts;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.opentest4j.AssertionFailedError;

/** Runs Playwright's own assertions, which retry in the browser, with an assertion's options. */
public final class WebFirst {
  /** The matchers for which all white space in a text is alike, unless they are given a pattern. */
  private static final Pattern NORMALIZING =
      Pattern.compile("to(Have|Contain)(Text|Title|Accessible.*)");

  private WebFirst() {}

  /** One of Playwright's assertions, given the timeout in milliseconds. */
  @FunctionalInterface
  public interface Call<A> {
    void run(A assertions, double timeout);
  }

  public static void onLocator(
      Subject<Locator> subject, String matcher, Call<LocatorAssertions> call) {
    run(subject, matcher, assertionsOn(subject.value(), subject.assertionOptions()), call);
  }

  public static void onPage(Subject<Page> subject, String matcher, Call<PageAssertions> call) {
    run(subject, matcher, assertionsOn(subject.value(), subject.assertionOptions()), call);
  }

  public static void isOk(Subject<APIResponse> subject) {
    APIResponse response =
        requireNonNull(subject.value(), "The response given to expect() is null.");
    APIResponseAssertions assertions = PlaywrightAssertions.assertThat(response);
    boolean negated = subject.assertionOptions().negated();
    subject.judge(
        "toBeOK",
        () -> {
          try {
            (negated ? assertions.not() : assertions).isOK();
          } catch (AssertionFailedError e) {
            throw new AssertionFailedError(
                subject.describe("toBeOK", String.valueOf(e.getMessage())),
                (negated ? "not " : "") + "200..299",
                response.status());
          }
        });
  }

  public static LocatorAssertions assertionsOn(Locator locator, AssertionOptions assertionOptions) {
    LocatorAssertions assertions =
        PlaywrightAssertions.assertThat(
            requireNonNull(locator, "The locator given to expect() is null."));
    return assertionOptions.negated() ? assertions.not() : assertions;
  }

  public static PageAssertions assertionsOn(Page page, AssertionOptions assertionOptions) {
    PageAssertions assertions =
        PlaywrightAssertions.assertThat(
            requireNonNull(page, "The page given to expect() is null."));
    return assertionOptions.negated() ? assertions.not() : assertions;
  }

  private static <A> void run(Subject<?> subject, String matcher, A assertions, Call<A> call) {
    subject.judge(
        matcher,
        () -> {
          try {
            // Playwright's default timeout is a static, so each call is given its own.
            call.run(assertions, PollSchedule.millis(subject.assertionOptions().timeLimit()));
          } catch (AssertionFailedError e) {
            // No cause: it would only say everything twice.
            String message =
                subject.describe(
                    matcher, withVisibleDifference(e, matcher, subject.assertionOptions()));
            throw e.isExpectedDefined() && e.isActualDefined()
                ? new AssertionFailedError(message, e.getExpected(), e.getActual())
                : new AssertionFailedError(message);
          }
        });
  }

  /** Returns Playwright's message, with its two values rewritten if they hide their difference. */
  private static String withVisibleDifference(
      AssertionFailedError failure, String matcher, AssertionOptions options) {
    String message = String.valueOf(failure.getMessage());
    if (options.negated() || !failure.isExpectedDefined() || !failure.isActualDefined()) {
      return message;
    }
    TextPair values =
        new TextPair(
            failure.getExpected().getStringRepresentation(),
            failure.getActual().getStringRepresentation());
    boolean normalizes =
        NORMALIZING.matcher(matcher).matches() && !Texts.firstLine(message).contains("regex");
    IntPredicate differing =
        values
            .invisibleDifference()
            .and(point -> !normalizes || !ExpectedTexts.isNormalized(point));
    // Without quotes, a space at either end would not be seen.
    String quote = !normalizes && values.lookAlike() ? "\"" : "";
    String lines = "\nExpected: %s\nReceived: %s\n";
    return message.replace(
        lines.formatted(values.expected(), values.actual()),
        lines.formatted(
            quote + TextPair.escape(values.expected(), differing) + quote,
            quote + TextPair.escape(values.actual(), differing) + quote));
  }
}
