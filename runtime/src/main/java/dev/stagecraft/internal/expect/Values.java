package dev.stagecraft.internal.expect;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.stagecraft.internal.reflect.Classes;
import dev.stagecraft.internal.text.TextPair;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The matchers of plain values, each checking once. */
public final class Values {
  private Values() {}

  public static Observation is(@Nullable Object actual, @Nullable Object expected) {
    boolean pass = same(expected, actual);
    Observation observation = Observation.of(pass, "", expected, actual);
    return !pass && ValueShapes.isStructure(actual) && Structures.alike(expected, actual)
        ? observation.withDetail(
            "They have the same content but are not equals(); toEqual compares content.")
        : observation;
  }

  public static Observation isTruthy(@Nullable Object actual) {
    return Observation.inWords(truthy(actual), "truthy", actual);
  }

  public static Observation isFalsy(@Nullable Object actual) {
    return Observation.inWords(!truthy(actual), "falsy", actual);
  }

  public static Observation isInstanceOf(@Nullable Object actual, Class<?> type) {
    Observation observation =
        Observation.of(isInstance(type, actual), "an instance of", type, actual);
    return actual == null
        ? observation
        : observation.withDetail("It is a " + actual.getClass().getName() + ".");
  }

  public static Observation isNaN(@Nullable Object actual) {
    return Observation.of(Numbers.isNaN(number(actual)), "", Double.NaN, actual);
  }

  public static Observation isCloseTo(@Nullable Object actual, Number expected, int digits) {
    String margin = BigDecimal.valueOf(5, digits + 1).toPlainString();
    return Observation.of(
        Numbers.close(number(actual), expected, digits),
        "less than " + margin + " from",
        expected,
        actual);
  }

  /** How a number may compare with a bound. */
  public enum Order {
    GREATER(">"),
    GREATER_OR_EQUAL(">="),
    LESS("<"),
    LESS_OR_EQUAL("<=");

    private final String sign;

    Order(String sign) {
      this.sign = sign;
    }

    /** Whether {@code actual} compares so with {@code bound}. NaN never does. */
    public Observation holds(@Nullable Object actual, Number bound) {
      Number number = number(actual);
      boolean pass =
          !Numbers.isNaN(number) && !Numbers.isNaN(bound) && admits(Numbers.compare(number, bound));
      return Observation.of(pass, sign, bound, actual);
    }

    private boolean admits(int comparison) {
      return switch (this) {
        case GREATER -> comparison > 0;
        case GREATER_OR_EQUAL -> comparison >= 0;
        case LESS -> comparison < 0;
        case LESS_OR_EQUAL -> comparison <= 0;
      };
    }
  }

  /** Whether a text has the part, or a collection has the element. */
  public static Observation contains(@Nullable Object actual, @Nullable Object expected) {
    boolean pass;
    if (ValueShapes.plain(actual) instanceof CharSequence text) {
      if (!(expected instanceof CharSequence || expected instanceof Character)) {
        throw new UnsuitableValueException(
            "a collection or an array to contain " + ValuePrinter.brief(expected), actual);
      }
      pass = text.toString().contains(expected.toString());
    } else {
      pass =
          elements(actual, "a string, a collection or an array").stream()
              .anyMatch(element -> same(expected, element));
    }
    return Observation.of(pass, "containing", expected, actual);
  }

  public static Observation containsEqual(@Nullable Object actual, @Nullable Object expected) {
    boolean pass =
        elements(actual, "a collection or an array").stream()
            .anyMatch(element -> Structures.alike(expected, element));
    return Observation.of(pass, "containing", expected, actual);
  }

  public static Observation hasLength(@Nullable Object actual, int expected) {
    int length;
    if (ValueShapes.plain(actual) instanceof CharSequence text) {
      length = text.length();
    } else if (actual instanceof Map<?, ?> map) {
      length = map.size();
    } else if (actual != null && actual.getClass().isArray()) {
      length = Array.getLength(actual);
    } else {
      length = elements(actual, "a string, a collection, a map or an array").size();
    }
    Observation observation = Observation.of(length == expected, "a length of", expected, length);
    return observation.pass()
        ? observation
        : observation.withDetail("The value is " + TextPair.revealAll(ValuePrinter.brief(actual)));
  }

  public static Observation matches(@Nullable Object actual, Pattern pattern) {
    return Observation.of(pattern.matcher(text(actual)).find(), "matching", pattern, actual);
  }

  public static Observation hasSubstring(@Nullable Object actual, String part) {
    return contains(text(actual), part);
  }

  /** Whether they are one value: numbers whatever their boxes, all else by {@code equals}. */
  static boolean same(@Nullable Object expected, @Nullable Object actual) {
    Object wanted = ValueShapes.plain(expected);
    Object got = ValueShapes.plain(actual);
    return (wanted instanceof Number a && got instanceof Number b)
        ? Numbers.same(a, b)
        : Objects.deepEquals(wanted, got);
  }

  /** A JSON value is also an instance of the Java types that it could be read as. */
  static boolean isInstance(Class<?> type, @Nullable Object actual) {
    Class<?> boxed = Classes.boxed(type);
    Object value = ValueShapes.plain(actual);
    return boxed.isInstance(actual)
        || boxed.isInstance(value)
        || (value instanceof JsonArray && boxed.isAssignableFrom(List.class))
        || (value instanceof JsonObject && boxed.isAssignableFrom(Map.class))
        || (value instanceof Number number && isFromJson(number) && fits(number, boxed));
  }

  private static boolean isFromJson(Number number) {
    return number.getClass().getPackageName().startsWith(Gson.class.getPackageName());
  }

  private static boolean fits(Number number, Class<?> type) {
    return type == Double.class
        || type == BigDecimal.class
        || (type == Long.class && Numbers.same(number, number.longValue()))
        || (type == Integer.class && Numbers.same(number, number.intValue()));
  }

  private static boolean truthy(@Nullable Object actual) {
    Object value = ValueShapes.plain(actual);
    if (value instanceof Number number) {
      return !Numbers.isNaN(number) && !Numbers.same(number, 0);
    }
    return !(value == null
        || value.equals(false)
        || value.equals(Optional.empty())
        || (value instanceof CharSequence text && text.isEmpty()));
  }

  private static Number number(@Nullable Object actual) {
    if (ValueShapes.plain(actual) instanceof Number number) {
      return number;
    }
    throw new UnsuitableValueException("a number", actual);
  }

  private static String text(@Nullable Object actual) {
    if (ValueShapes.plain(actual) instanceof CharSequence text) {
      return text.toString();
    }
    throw new UnsuitableValueException("a string", actual);
  }

  private static List<@Nullable Object> elements(@Nullable Object actual, String kind) {
    return ValueShapes.elements(actual)
        .orElseThrow(() -> new UnsuitableValueException(kind, actual));
  }
}
