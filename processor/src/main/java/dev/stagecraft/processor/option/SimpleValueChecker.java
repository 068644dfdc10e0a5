package dev.stagecraft.processor.option;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks texts for booleans, numbers, characters, durations and paths. */
final class SimpleValueChecker {
  private static final Pattern AMOUNT = Pattern.compile("(\\d+(?:\\.\\d+)?|\\.\\d+) *([a-z]*)");
  private static final Map<String, Long> MILLIS_BY_UNIT =
      Map.of(
          "|ms|msecs?|milliseconds?", 1L,
          "s|secs?|seconds?", 1_000L,
          "m|mins?|minutes?", 60_000L,
          "h|hrs?|hours?", 3_600_000L,
          "d|days?", 86_400_000L,
          "w|weeks?", 604_800_000L,
          "y|yrs?|years?", 31_557_600_000L);

  private SimpleValueChecker() {}

  /**
   * Returns whether the type is a simple one.
   *
   * @throws IllegalArgumentException with what to write, if it is and the text is not a value of it
   */
  static boolean check(String type, String text) {
    return switch (type) {
      case "java.lang.Boolean" ->
          expect(
              text, flag -> flag.toLowerCase(Locale.ROOT).matches("true|false|"), "true or false");
      case "java.lang.Byte" -> parse(text, Byte::valueOf, "a whole number from -128 to 127");
      case "java.lang.Short" -> parse(text, Short::valueOf, "a whole number that fits a short");
      case "java.lang.Integer" -> parse(text, Integer::valueOf, "a whole number that fits an int");
      case "java.lang.Long" -> parse(text, Long::valueOf, "a whole number that fits a long");
      case "java.lang.Float", "java.lang.Double" -> parse(text, Double::valueOf, "a number");
      case "java.math.BigDecimal" -> parse(text, BigDecimal::new, "a number");
      case "java.math.BigInteger" -> parse(text, BigInteger::new, "a whole number");
      case "java.lang.Character" -> expect(text, one -> one.length() == 1, "one character");
      case "java.nio.file.Path" -> parse(text, Path::of, "a path");
      case "java.time.Duration" ->
          expect(
              text,
              SimpleValueChecker::isDuration,
              "milliseconds or a number with a unit, such as 5s or 1.5 hours");
      default -> false;
    };
  }

  private static boolean isDuration(String text) {
    Matcher amount = AMOUNT.matcher(text.toLowerCase(Locale.ROOT));
    if (!amount.matches()) {
      return !Duration.parse(text.toLowerCase(Locale.ROOT)).isNegative();
    }
    return MILLIS_BY_UNIT.entrySet().stream()
        .filter(unit -> amount.group(2).matches(unit.getKey()))
        .map(unit -> new BigDecimal(amount.group(1)).multiply(BigDecimal.valueOf(unit.getValue())))
        .anyMatch(millis -> millis.compareTo(BigDecimal.valueOf(Long.MAX_VALUE)) <= 0);
  }

  private static boolean parse(String text, Function<String, ?> parser, String kind) {
    return expect(text, candidate -> parser.apply(candidate) != null, kind);
  }

  private static boolean expect(String text, Predicate<String> isValue, String kind) {
    try {
      if (isValue.test(text)) {
        return true;
      }
    } catch (IllegalArgumentException | DateTimeParseException e) {
      throw refusal(text, kind);
    }
    throw refusal(text, kind);
  }

  private static IllegalArgumentException refusal(String text, String kind) {
    return new IllegalArgumentException("write %s in place of \"%s\"".formatted(kind, text));
  }
}
