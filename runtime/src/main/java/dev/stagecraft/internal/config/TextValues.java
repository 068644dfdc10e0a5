package dev.stagecraft.internal.config;

import dev.stagecraft.internal.text.Suggestions;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** Reads simple values from text, throwing {@link IllegalArgumentException} with the reason. */
public final class TextValues {
  private TextValues() {}

  /** An empty text is true, as a flag without a value is. */
  static boolean toBoolean(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "true", "" -> true;
      case "false" -> false;
      default -> throw new IllegalArgumentException("\"" + text + "\" is neither true nor false");
    };
  }

  static int toInt(String text) {
    return toNumber(text, Integer::valueOf, "a whole number");
  }

  static double toDouble(String text) {
    return toNumber(text, Double::valueOf, "a number");
  }

  static <T> T toNumber(String text, Function<String, T> parser, String kind) {
    try {
      return parser.apply(text.strip());
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("\"" + text + "\" is not " + kind, e);
    }
  }

  /** Splits at commas, but not at one that follows a backslash. */
  static List<String> toList(String text) {
    return Arrays.stream(text.split("(?<!\\\\),", -1))
        .map(item -> item.replace("\\,", ",").strip())
        .filter(item -> !item.isEmpty())
        .toList();
  }

  /** Takes a constant's name in any case, with hyphens or underscores. */
  static <E> E toEnum(Class<E> type, String text) {
    Map<String, E> constants = new LinkedHashMap<>();
    for (E constant : type.getEnumConstants()) {
      constants.put(spelling(((Enum<?>) constant).name()), constant);
    }
    E found = constants.get(spelling(text.strip()));
    if (found == null) {
      throw new IllegalArgumentException(
          "there is no \"" + text + "\"" + Suggestions.ending(text, constants.keySet()));
    }
    return found;
  }

  /** Returns how settings write an enum constant's name. */
  public static String spelling(String constant) {
    return constant.toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns an exception's message with the punctuation that ends a sentence. */
  static String sentence(Throwable failure) {
    String message = String.valueOf(failure.getMessage());
    return message.endsWith(".") || message.endsWith("?") ? message : message + ".";
  }
}
