package dev.stagecraft.internal.expect;

import static java.util.Objects.requireNonNull;

import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.APIResponseAssertions;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PageAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import org.opentest4j.AssertionFailedError;

/** Runs Playwright's own assertions, which retry in the browser, in an assertion's manner. */
public final class WebFirst {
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
            String message = subject.describe(matcher, String.valueOf(e.getMessage()));
            throw e.isExpectedDefined() && e.isActualDefined()
                ? new AssertionFailedError(message, e.getExpected(), e.getActual())
                : new AssertionFailedError(message);
          }
        });
  }
}
