package dev.stagecraft.internal.expect;

import static java.util.Objects.requireNonNull;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.assertions.LocatorAssertions;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/**
 * {@code toHaveCSS} for {@code ::before} and {@code ::after}. Playwright for Java accepts the
 * option {@code pseudo} but does not send it on (as of 1.64), and would judge the element itself.
 */
public final class PseudoStyles {
  private static final String READ =
      "(elements, [name, pseudo]) => elements.map(e => getComputedStyle(e, pseudo).getPropertyValue(name))";

  private PseudoStyles() {}

  public static void check(
      Subject<Locator> subject,
      String name,
      LocatorAssertions.HasCSSOptions options,
      Object expected,
      Predicate<String> test) {
    String pseudo = "::" + requireNonNull(options.pseudo).name().toLowerCase(Locale.ROOT);
    subject
        .with(
            subject
                .assertionOptions()
                .withTimeout(Duration.ofMillis(requireNonNull(options.timeout).longValue())))
        .checkUntilPassed(
            "toHaveCSS",
            locator -> {
              List<?> values =
                  (List<?>) requireNonNull(locator.evaluateAll(READ, List.of(name, pseudo)));
              if (values.size() != 1) {
                throw new UnsuitableValueException("the style of exactly one element", values);
              }
              String actual = String.valueOf(values.get(0));
              return Observation.of(test.test(actual), pseudo + " with " + name, expected, actual);
            });
  }
}
