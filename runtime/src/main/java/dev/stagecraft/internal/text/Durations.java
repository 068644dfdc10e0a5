package dev.stagecraft.internal.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes lengths of time as people write them. */
public final class Durations {
  private static final Pattern AMOUNT = Pattern.compile("(\\d+(?:\\.\\d+)?|\\.\\d+) *([a-z]*)");

  private Durations() {}

  /** Reads milliseconds, a number with a unit ({@code 5s}, {@code 1.5 hours}) or ISO-8601. */
  public static Duration parse(String text) {
    String normal = text.strip().toLowerCase(Locale.ROOT);
    Matcher amount = AMOUNT.matcher(normal);
    try {
      Duration duration =
          amount.matches()
              ? Duration.ofMillis(
                  new BigDecimal(amount.group(1))
                      .multiply(BigDecimal.valueOf(millisOf(amount.group(2), text)))
                      .setScale(0, RoundingMode.UP)
                      .longValueExact())
              : Duration.parse(normal);
      if (duration.isNegative()) {
        throw invalid(text);
      }
      return duration;
    } catch (DateTimeParseException | ArithmeticException e) {
      throw invalid(text);
    }
  }

  /** Returns a timeout that a test has given, having refused a negative one. */
  public static Duration checkedTimeout(Duration timeout) {
    if (timeout.isNegative()) {
      throw new IllegalArgumentException(
          "A timeout cannot be negative; Duration.ZERO is no limit.");
    }
    return timeout;
  }

  /** Writes a measured time briefly: {@code 250ms}, {@code 1.5s}, {@code 2m 5s}. */
  public static String format(Duration duration) {
    long millis = duration.toMillis();
    if (millis < 1_000) {
      return millis + "ms";
    }
    if (millis < 60_000) {
      return String.format(Locale.ROOT, "%.1fs", millis / 1000.0);
    }
    return duration.toMinutes() + "m " + duration.toSecondsPart() + "s";
  }

  private static long millisOf(String unit, String text) {
    return switch (unit) {
      case "", "ms", "msec", "msecs", "millisecond", "milliseconds" -> 1;
      case "s", "sec", "secs", "second", "seconds" -> 1_000;
      case "m", "min", "mins", "minute", "minutes" -> 60_000;
      case "h", "hr", "hrs", "hour", "hours" -> 3_600_000;
      case "d", "day", "days" -> 86_400_000;
      case "w", "week", "weeks" -> 604_800_000;
      case "y", "yr", "yrs", "year", "years" -> 31_557_600_000L;
      default -> throw invalid(text);
    };
  }

  private static IllegalArgumentException invalid(String text) {
    return new IllegalArgumentException(
        "\""
            + text
            + "\" is not a duration; write milliseconds or a number with a unit, such as 5s or 1.5 hours");
  }
}
