package dev.stagecraft.internal.expect;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.ValueWrapper;

/**
 * Passes a list of strings and patterns to Playwright, which takes all of one or of the other. A
 * string among patterns becomes a pattern that matches what the string would.
 */
public final class ExpectedTexts {
  private static final Pattern SPECIAL = Pattern.compile("[\\\\^$.*+?()\\[\\]{}|/]");

  /** What Playwright removes from a text before it compares it with a string. */
  private static final String IGNORED = "[\\u200b\\u00ad]";

  private static final String IGNORED_OR_SPACE = "[\\s\\u200b\\u00ad]";

  /** JavaScript's white space, which is more than Java's. */
  private static final String SPACE = "[\\s\\p{Z}\\ufeff]";

  /**
   * Capitals that JavaScript lower-cases to a letter which its patterns do not equate with them.
   */
  private static final String ODD_CAPITALS = "\u1e9e\u212a\u212b\u2126\u03f4";

  /** How a string is to match. */
  public enum StringMatch {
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
      List<?> expected,
      StringMatch match,
      boolean ignoreCase,
      Consumer<String[]> asStrings,
      Consumer<Pattern[]> asPatterns) {
    if (expected.stream().allMatch(String.class::isInstance)) {
      asStrings.accept(expected.stream().map(String.class::cast).toArray(String[]::new));
      return;
    }
    Pattern[] patterns =
        expected.stream().map(item -> patternOf(item, match, ignoreCase)).toArray(Pattern[]::new);
    try {
      asPatterns.accept(patterns);
    } catch (AssertionFailedError e) {
      throw withStringsAsWritten(e, patterns, expected);
    }
  }

  /** Whether Playwright removes a character from texts, or takes it for a space. */
  static boolean isNormalized(int codePoint) {
    return Character.toString(codePoint).matches(IGNORED + "|" + SPACE);
  }

  private static AssertionFailedError withStringsAsWritten(
      AssertionFailedError failure, Pattern[] patterns, List<?> expected) {
    String message =
        String.valueOf(failure.getMessage())
            .replace(Arrays.toString(patterns), expected.toString());
    return failure.isActualDefined()
        ? new AssertionFailedError(message, ValueWrapper.create(expected), failure.getActual())
        : new AssertionFailedError(message);
  }

  private static Pattern patternOf(@Nullable Object item, StringMatch match, boolean ignoreCase) {
    if (item instanceof Pattern pattern) {
      return pattern;
    }
    if (!(item instanceof String text)) {
      throw new IllegalArgumentException(
          "The list may hold strings and patterns, but has " + ValuePrinter.brief(item) + ".");
    }
    String margin = IGNORED_OR_SPACE + "*";
    String words =
        text.replaceAll(IGNORED, "")
            .replaceAll(SPACE + "+", " ")
            .replaceAll("^ | \\z", "")
            .codePoints()
            .mapToObj(
                point -> point == ' ' ? "\\s" + margin : letter(point, ignoreCase) + IGNORED + "*")
            .collect(joining());
    return Pattern.compile(
        switch (match) {
          case EXACT -> "^" + quote(text) + "$";
          case WHOLE_TEXT -> "^" + margin + words + (words.isEmpty() ? "" : margin) + "$";
          case PART_OF_TEXT -> "(?:" + words + ")";
        });
  }

  /** To ignore case, Playwright lower-cases a string, which equates more than a pattern's flag. */
  private static String letter(int codePoint, boolean ignoreCase) {
    if (!ignoreCase) {
      return quote(Character.toString(codePoint));
    }
    String lower = Character.toString(codePoint).toLowerCase(Locale.ROOT);
    // Only what the flag misses: alternatives that overlap would make a mismatch exponentially
    // slow.
    IntStream others =
        Character.isBmpCodePoint(codePoint) && lower.length() == 1
            ? ODD_CAPITALS.chars()
            : IntStream.of(Character.toUpperCase(codePoint));
    return Stream.concat(
            Stream.of(lower),
            others
                .mapToObj(Character::toString)
                .filter(form -> form.toLowerCase(Locale.ROOT).equals(lower)))
        .distinct()
        .map(ExpectedTexts::quote)
        .collect(joining("|", "(?:", ")"));
  }

  /** The browser runs the pattern, and JavaScript has no \Q. */
  private static String quote(String text) {
    return SPECIAL.matcher(text).replaceAll("\\\\$0");
  }
}
