package dev.stagecraft.internal.expect;

import com.google.gson.JsonElement;
import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.Response;
import dev.stagecraft.internal.expect.Differences.Strictness;
import java.lang.reflect.InaccessibleObjectException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.assertj.core.util.introspection.IntrospectionError;
import org.assertj.core.util.introspection.PropertyOrFieldSupport;
import org.jspecify.annotations.Nullable;

/** The matchers that look inside records, maps, lists and JSON, each checking once. */
public final class Structures {
  private static final Pattern PATH_STEP = Pattern.compile("[^.\\[\\]]+");
  private static final Object ABSENT = new ValuePrinter.Words("no such property");

  private Structures() {}

  public static Observation equal(@Nullable Object actual, @Nullable Object expected) {
    Object got = bodyOrSelf(actual);
    return compare(
        ValueShapes.isStructure(expected) ? jsonIfText(got) : got,
        ValueShapes.isStructure(got) && looksLikeJson(expected) ? expectedJson(expected) : expected,
        Strictness.EQUAL);
  }

  public static Observation strictlyEqual(@Nullable Object actual, @Nullable Object expected) {
    return compare(actual, expected, Strictness.STRICT);
  }

  public static Observation matchesObject(@Nullable Object actual, Object expected) {
    Object wanted = expectedJson(expected);
    if (!ValueShapes.isStructure(wanted)) {
      throw new IllegalArgumentException(
          "toMatchObject() takes a map, a record, a list or JSON, not "
              + ValuePrinter.brief(expected)
              + ".");
    }
    Object got = jsonIfText(bodyOrSelf(actual));
    if (!ValueShapes.isStructure(got)) {
      throw new UnsuitableValueException("a map, a record, a list or JSON", actual);
    }
    return compare(got, wanted, Strictness.SUBSET);
  }

  public static Observation hasProperty(@Nullable Object actual, String path) {
    Object root = jsonIfText(bodyOrSelf(actual));
    return Observation.of(
        !ABSENT.equals(propertyAt(root, path)), "having the property", path, root);
  }

  public static Observation hasProperty(
      @Nullable Object actual, String path, @Nullable Object expected) {
    Object value = propertyAt(jsonIfText(bodyOrSelf(actual)), path);
    return Observation.of(
        !ABSENT.equals(value) && alike(expected, value), path + " =", expected, value);
  }

  static boolean alike(@Nullable Object expected, @Nullable Object actual) {
    return Differences.between(expected, actual, Strictness.EQUAL).isEmpty();
  }

  private static Observation compare(
      @Nullable Object actual, @Nullable Object expected, Strictness strictness) {
    List<String> differences = Differences.between(expected, actual, strictness);
    Observation observation =
        Observation.of(
            differences.isEmpty(),
            strictness == Strictness.SUBSET ? "including" : "",
            expected,
            actual);
    return ValueShapes.isStructure(actual)
        ? observation.withDetail(String.join("\n", differences))
        : observation;
  }

  private static @Nullable Object propertyAt(@Nullable Object root, String path) {
    if (root == null) {
      throw new UnsuitableValueException("an object", null);
    }
    // A key may itself have dots in it, as a header's or a setting's does.
    Map<Object, @Nullable Object> top = ValueShapes.properties(root).orElse(Map.of());
    if (top.containsKey(path)) {
      return top.get(path);
    }
    List<String> steps = PATH_STEP.matcher(path).results().map(MatchResult::group).toList();
    Object value = steps.isEmpty() ? ABSENT : root;
    for (String step : steps) {
      value = value == null || ABSENT.equals(value) ? ABSENT : property(value, step);
    }
    return value;
  }

  private static @Nullable Object property(Object owner, String name) {
    Optional<List<@Nullable Object>> elements = ValueShapes.elements(owner);
    if (elements.isPresent()) {
      int size = elements.get().size();
      if (name.matches("\\d{1,9}") && Integer.parseInt(name) < size) {
        return elements.get().get(Integer.parseInt(name));
      }
      return name.equals("length") ? size : ABSENT;
    }
    for (Map.Entry<Object, @Nullable Object> entry :
        ValueShapes.properties(owner).orElse(Map.of()).entrySet()) {
      if (name.equals(String.valueOf(entry.getKey()))) {
        return entry.getValue();
      }
    }
    if (owner instanceof Map || owner instanceof JsonElement) {
      return ABSENT;
    }
    try {
      return PropertyOrFieldSupport.EXTRACTION.getSimpleValue(name, owner);
    } catch (IntrospectionError | InaccessibleObjectException e) {
      return ABSENT;
    }
  }

  private static @Nullable Object bodyOrSelf(@Nullable Object actual) {
    if (actual instanceof APIResponse response) {
      return ValueShapes.parse(response.text());
    }
    return actual instanceof Response response ? ValueShapes.parse(response.text()) : actual;
  }

  private static @Nullable Object jsonIfText(@Nullable Object value) {
    return looksLikeJson(value) ? ValueShapes.parse(String.valueOf(value)) : value;
  }

  private static boolean looksLikeJson(@Nullable Object value) {
    return value instanceof String text
        && (text.stripLeading().startsWith("{") || text.stripLeading().startsWith("["));
  }

  private static @Nullable Object expectedJson(@Nullable Object expected) {
    try {
      return jsonIfText(expected);
    } catch (UnsuitableValueException e) {
      throw new IllegalArgumentException(
          "The expected text is not well-formed JSON: " + expected, e);
    }
  }
}
