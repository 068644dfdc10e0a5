package dev.stagecraft.internal.protocol;

import java.util.Map;
import java.util.Optional;
import org.opentest4j.AssertionFailedError;

/**
 * What a page or an element looks like to assistive technology.
 *
 * <p>Playwright renders a tree with patterns in place of numbers only as the actual value of a
 * failed assertion, in a shape that its API does not promise. This class alone knows that shape.
 *
 * @param exact the tree as it is
 * @param template the same with patterns for numbers, sizes, durations and UUIDs
 */
public record AriaTree(String exact, String template) {
  /** A template that fails on every page, and so makes Playwright tell what is there. */
  public static final String UNMATCHABLE = "- alert \"(reading the tree for a new snapshot)\"";

  /** Returns the tree in the failure of {@code matchesAriaSnapshot}; none if nothing was found. */
  public static Optional<AriaTree> in(AssertionFailedError failure) {
    Object actual = failure.isActualDefined() ? failure.getActual().getValue() : null;
    if (actual instanceof Map<?, ?> forms
        && forms.get("raw") instanceof String exact
        && forms.get("regex") instanceof String template) {
      return Optional.of(new AriaTree(exact, template));
    }
    return actual instanceof String exact && exact.startsWith("- ")
        ? Optional.of(new AriaTree(exact, exact))
        : Optional.empty();
  }
}
