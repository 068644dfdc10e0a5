package dev.stagecraft.expect;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PageAssertions;
import com.microsoft.playwright.assertions.PageAssertions.HasTitleOptions;
import com.microsoft.playwright.assertions.PageAssertions.HasURLOptions;
import dev.stagecraft.internal.expect.Observation;
import dev.stagecraft.internal.expect.Subject;
import dev.stagecraft.internal.expect.WebFirst;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** An assertion about a page. Each matcher retries until it passes or the timeout is reached. */
public final class PageExpectation extends VisualExpectation<Page, PageExpectation> {
  PageExpectation(Subject<Page> subject) {
    super(subject, PageExpectation::new);
  }

  /** Expects the title to be {@code expected}. */
  public void toHaveTitle(String expected) {
    check("toHaveTitle", (it, ms) -> it.hasTitle(expected, new HasTitleOptions().setTimeout(ms)));
  }

  /** Expects the title to contain a match. */
  public void toHaveTitle(Pattern expected) {
    check("toHaveTitle", (it, ms) -> it.hasTitle(expected, new HasTitleOptions().setTimeout(ms)));
  }

  /** Expects the URL to be {@code expected}, which may be relative to {@code baseURL}. */
  public void toHaveURL(String expected) {
    toHaveURL(expected, options -> {});
  }

  /**
   * Expects the URL to be {@code expected}, which may be relative to {@code baseURL}. Options:
   * ignoreCase.
   */
  public void toHaveURL(String expected, Consumer<HasURLOptions> options) {
    check(
        "toHaveURL",
        (it, ms) -> it.hasURL(expected, edited(new HasURLOptions().setTimeout(ms), options)));
  }

  /** Expects the URL to contain a match. */
  public void toHaveURL(Pattern expected) {
    toHaveURL(expected, options -> {});
  }

  /** Expects the URL to contain a match. Options: ignoreCase. */
  public void toHaveURL(Pattern expected, Consumer<HasURLOptions> options) {
    check(
        "toHaveURL",
        (it, ms) -> it.hasURL(expected, edited(new HasURLOptions().setTimeout(ms), options)));
  }

  /** Expects the whole URL to satisfy {@code test}. */
  public void toHaveURL(Predicate<String> test) {
    subject.checkUntilPassed(
        "toHaveURL",
        page ->
            Observation.inWords(
                test.test(page.url()), "a URL that the predicate accepts", page.url()));
  }

  private void check(String matcher, WebFirst.Call<PageAssertions> call) {
    WebFirst.onPage(subject, matcher, call);
  }
}
