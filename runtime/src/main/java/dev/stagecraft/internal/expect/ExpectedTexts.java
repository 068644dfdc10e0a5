package dev.stagecraft.internal.expect;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A list of strings and patterns, in the form that Playwright takes: all of one or of the other.
 */
public final class ExpectedTexts {
  private static final Pattern SPECIAL = Pattern.compile("[\\\\^$.*+?()\\[\\]{}|/]");

  /** How a string among patterns is to match. */
  public enum Fit {
    /** The whole value, exactly. */
    EXACT,
    /** The whole text, with any white space as one space. */
    WHOLE_TEXT,
    /** A part of the text, with any white space as one space. */
    PART_OF_TEXT
  }

  private ExpectedTexts() {}

  /** Calls the one of the two that suits {@code expected}. */
  public static void pass(
      List<?> expected, Fit fit, Consumer<String[]> asStrings, Consumer<Pattern[]> asPatterns) {
    if (expected.stream().allMatch(String.class::isInstance)) {
      asStrings.accept(expected.stream().map(String.class::cast).toArray(String[]::new));
    } else {
      asPatterns.accept(
          expected.stream().map(item -> patternOf(item, fit)).toArray(Pattern[]::new));
    }
  }

  private static Pattern patternOf(@Nullable Object item, Fit fit) {
    if (item instanceof Pattern pattern) {
      return pattern;
    }
    if (!(item instanceof String text)) {
      throw new IllegalArgumentException(
          "The list may hold strings and patterns, but has " + Printer.brief(item) + ".");
    }
    // The browser runs the pattern, and JavaScript has no \Q.
    String literal = SPECIAL.matcher(text).replaceAll("\\\\$0");
    String spaced = literal.strip().replaceAll("\\s+", "\\\\s+");
    return Pattern.compile(
        switch (fit) {
          case EXACT -> "^" + literal + "$";
          case WHOLE_TEXT -> "^\\s*" + spaced + "\\s*$";
          case PART_OF_TEXT -> "(?:" + spaced + ")";
        });
  }
}
