package dev.stagecraft.internal.expect;

import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.assertj.core.api.Condition;
import org.jspecify.annotations.Nullable;

/** Matchers that stand for a part of an expected value. Any AssertJ condition can do so too. */
public final class Asymmetric {
  private Asymmetric() {}

  /** A matcher that looks inside a value, and so can name the path that differs. */
  abstract static class OfStructure extends Condition<Object> {
    OfStructure(String name, @Nullable Object argument) {
      describedAs("%s(%s)", name, ValuePrinter.brief(argument));
    }

    abstract void compare(Differences differences, String path, @Nullable Object actual);

    @Override
    public boolean matches(@Nullable Object actual) {
      return Differences.between(this, actual, Differences.Strictness.EQUAL).isEmpty();
    }
  }

  /** A matcher of a collection or an array. */
  private abstract static class OfElements extends OfStructure {
    OfElements(String name, @Nullable Object argument) {
      super(name, argument);
    }

    abstract void compareElements(
        Differences differences, String path, List<@Nullable Object> elements);

    @Override
    void compare(Differences differences, String path, @Nullable Object actual) {
      ValueShapes.elements(actual)
          .ifPresentOrElse(
              elements -> compareElements(differences, path, elements),
              () -> differences.noteMismatch(path, this, actual));
    }
  }

  public static Condition<Object> anything() {
    return condition("anything()", actual -> true);
  }

  public static Condition<Object> any(Class<?> type) {
    return condition(
        "any(" + type.getSimpleName() + ")", actual -> Values.isInstance(type, actual));
  }

  public static Condition<Object> stringContaining(String part) {
    return condition(
        "stringContaining(" + ValuePrinter.brief(part) + ")",
        actual -> actual instanceof CharSequence && actual.toString().contains(part));
  }

  public static Condition<Object> stringMatching(Pattern pattern) {
    return condition(
        "stringMatching(" + ValuePrinter.brief(pattern) + ")",
        actual -> actual instanceof CharSequence text && pattern.matcher(text).find());
  }

  public static Condition<Object> closeTo(double expected, int digits) {
    return condition(
        "closeTo(" + expected + ", " + digits + ")",
        actual -> actual instanceof Number number && Numbers.close(number, expected, digits));
  }

  public static Condition<Object> objectContaining(Object expected) {
    if (ValueShapes.properties(expected).isEmpty()) {
      throw new IllegalArgumentException(
          "objectContaining() takes a map, a record or a JSON object, not "
              + ValuePrinter.brief(expected)
              + ".");
    }
    return new OfStructure("objectContaining", expected) {
      @Override
      void compare(Differences differences, String path, @Nullable Object actual) {
        if (actual == null || ValueShapes.properties(actual).isEmpty()) {
          differences.noteMismatch(path, this, actual);
        } else {
          differences.compareProperties(path, expected, actual, true);
        }
      }
    };
  }

  public static Condition<Object> arrayContaining(Collection<?> expected) {
    return new OfElements("arrayContaining", expected) {
      @Override
      void compareElements(Differences differences, String path, List<@Nullable Object> elements) {
        for (Object wanted : expected) {
          if (elements.stream().noneMatch(element -> differences.alike(wanted, element))) {
            differences.note(path, "no element is " + ValuePrinter.brief(wanted));
          }
        }
      }
    };
  }

  public static Condition<Object> arrayOf(@Nullable Object each) {
    return new OfElements("arrayOf", each) {
      @Override
      void compareElements(Differences differences, String path, List<@Nullable Object> elements) {
        for (int i = 0; i < elements.size(); i++) {
          differences.compare(path + "[" + i + "]", each, elements.get(i));
        }
      }
    };
  }

  /** Asks a condition about a value that may not be of the type that it was written for. */
  @SuppressWarnings("unchecked")
  static boolean accepts(Condition<?> condition, @Nullable Object actual) {
    try {
      return ((Condition<@Nullable Object>) condition).matches(actual);
    } catch (ClassCastException e) {
      return false;
    }
  }

  private static Condition<Object> condition(String description, Predicate<Object> test) {
    return new Condition<>(actual -> actual != null && test.test(actual), "%s", description);
  }
}
