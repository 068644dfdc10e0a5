package dev.stagecraft.internal.expect;

import com.google.gson.JsonElement;
import dev.stagecraft.internal.text.TextPair;
import java.net.URI;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.assertj.core.api.Condition;
import org.jspecify.annotations.Nullable;

/** Walks two values side by side and notes each path at which they differ. */
final class Differences {
  private static final int LIMIT = 10;

  /** How closely the actual value must follow the expected one. */
  enum Strictness {
    /** It may have more properties, at any depth. */
    SUBSET,
    /** It has the same content, in whatever classes. */
    EQUAL,
    /** It has the same content and the same classes. */
    STRICT
  }

  private final Strictness strictness;
  private final List<String> found = new ArrayList<>();
  private final Map<Object, Set<Object>> inProgress;
  private final int limit;

  private Differences(Strictness strictness, Map<Object, Set<Object>> inProgress, int limit) {
    this.strictness = strictness;
    this.inProgress = inProgress;
    this.limit = limit;
  }

  /** Returns the first differences, each as a line that names its path. */
  static List<String> between(
      @Nullable Object expected, @Nullable Object actual, Strictness strictness) {
    Differences differences = new Differences(strictness, new IdentityHashMap<>(), LIMIT);
    differences.compare("$", expected, actual);
    return differences.found;
  }

  /** Whether {@code actual} is like {@code expected}. */
  boolean alike(@Nullable Object expected, @Nullable Object actual) {
    Differences probe = new Differences(strictness, inProgress, 1);
    probe.compare("$", expected, actual);
    return probe.found.isEmpty();
  }

  void note(String path, String difference) {
    if (found.size() < limit) {
      found.add("At " + TextPair.revealAll(path) + ": " + difference);
    }
  }

  void noteMismatch(String path, @Nullable Object expected, @Nullable Object actual) {
    TextPair shown = ValuePrinter.contrast(expected, actual);
    note(path, "expected " + shown.expected() + ", received " + shown.actual());
  }

  void compare(String path, @Nullable Object expected, @Nullable Object actual) {
    Object wanted = ValueShapes.plain(expected);
    Object got = ValueShapes.plain(actual);
    if (found.size() >= limit) {
      return;
    }
    if (wanted instanceof Asymmetric.OfStructure matcher) {
      matcher.compare(this, path, got);
    } else if (wanted instanceof Condition<?> condition) {
      if (!Asymmetric.accepts(condition, got)) {
        noteMismatch(path, wanted, got);
      }
    } else if (wanted == null || got == null) {
      if (wanted != null || got != null) {
        noteMismatch(path, wanted, got);
      }
    } else {
      compareValues(
          path, wanted, got, expected instanceof JsonElement || actual instanceof JsonElement);
    }
  }

  private void compareValues(String path, Object wanted, Object got, boolean json) {
    if (strictness == Strictness.STRICT && !json && !kindOf(wanted).equals(kindOf(got))) {
      note(
          path, "expected a " + kindOf(wanted).getName() + ", received a " + kindOf(got).getName());
    } else if (wanted instanceof Optional<?> a && got instanceof Optional<?> b) {
      compare(path, a.orElse(null), b.orElse(null));
    } else if (ValueShapes.isStructure(wanted) && ValueShapes.isStructure(got)) {
      // A pair that is met again within itself is a cycle, which adds no difference.
      Set<Object> partners =
          inProgress.computeIfAbsent(
              wanted, key -> Collections.newSetFromMap(new IdentityHashMap<>(2)));
      if (partners.add(got)) {
        compareStructures(path, wanted, got);
        partners.remove(got);
      }
    } else if (!Values.same(wanted, got) && !(json && spelledAlike(wanted, got))) {
      noteMismatch(path, wanted, got);
    }
  }

  private void compareStructures(String path, Object wanted, Object got) {
    Optional<List<@Nullable Object>> wantedElements = ValueShapes.elements(wanted);
    Optional<List<@Nullable Object>> gotElements = ValueShapes.elements(got);
    if (wantedElements.isPresent() != gotElements.isPresent()) {
      noteMismatch(path, wanted, got);
    } else if (wantedElements.isEmpty()) {
      compareProperties(path, wanted, got, strictness == Strictness.SUBSET);
    } else if (wanted instanceof Set || got instanceof Set) {
      if (!wanted.equals(got)
          && !UnorderedMatching.isComplete(
              wantedElements.get(), gotElements.orElseThrow(), this::alike)) {
        TextPair shown = ValuePrinter.contrast(wanted, got);
        note(path, "expected " + shown.expected() + " in any order, received " + shown.actual());
      }
    } else {
      compareInOrder(path, wantedElements.get(), gotElements.orElseThrow());
    }
  }

  private void compareInOrder(
      String path, List<@Nullable Object> wanted, List<@Nullable Object> got) {
    if (wanted.size() != got.size()) {
      note(path, "expected a length of " + wanted.size() + ", received " + got.size());
    }
    for (int i = 0; i < Math.min(wanted.size(), got.size()) && found.size() < limit; i++) {
      compare(path + "[" + i + "]", wanted.get(i), got.get(i));
    }
  }

  /** Compares two values that both have properties. */
  void compareProperties(String path, Object wanted, Object got, boolean moreAllowed) {
    boolean byName = !(wanted instanceof Map && got instanceof Map);
    Map<Object, @Nullable Object> wantedParts = propertiesOf(wanted, byName);
    Map<Object, @Nullable Object> gotParts = propertiesOf(got, byName);
    wantedParts.forEach(
        (key, value) -> {
          if (gotParts.containsKey(key)) {
            compare(child(path, key), value, gotParts.get(key));
          } else if (!mayBeAbsent(wanted, value)) {
            note(
                child(path, key),
                "expected " + ValuePrinter.brief(value) + ", but there is no such property");
          }
        });
    gotParts.forEach(
        (key, value) -> {
          if (!moreAllowed && !wantedParts.containsKey(key) && !mayBeAbsent(got, value)) {
            note(
                child(path, key),
                "expected no such property, received " + ValuePrinter.brief(value));
          }
        });
  }

  private boolean mayBeAbsent(Object owner, @Nullable Object value) {
    return value == null && strictness != Strictness.STRICT && ValueShapes.nullMeansAbsent(owner);
  }

  private static Map<Object, @Nullable Object> propertiesOf(Object owner, boolean byName) {
    Map<Object, @Nullable Object> properties = new LinkedHashMap<>();
    ValueShapes.properties(owner)
        .orElseThrow()
        .forEach((key, value) -> properties.put(byName ? String.valueOf(key) : key, value));
    return properties;
  }

  private static String child(String path, Object key) {
    String name = String.valueOf(key);
    boolean word = !name.isEmpty() && name.chars().allMatch(Character::isJavaIdentifierPart);
    return word ? path + "." + name : path + "[" + ValuePrinter.brief(key) + "]";
  }

  /** JSON has only strings for what Java holds as an enum, a date or an id. */
  private static boolean spelledAlike(Object a, Object b) {
    Object other = a instanceof String ? b : a;
    boolean spelled =
        other instanceof Enum
            || other instanceof Character
            || other instanceof TemporalAccessor
            || other instanceof TemporalAmount
            || other instanceof UUID
            || other instanceof URI;
    return spelled
        && (a instanceof String ? a : b)
            .equals(other instanceof Enum<?> constant ? constant.name() : other.toString());
  }

  /** Which list, set or map class holds the content is never of interest. */
  private static Class<?> kindOf(Object value) {
    return Stream.<Class<?>>of(List.class, Set.class, Map.class)
        .filter(kind -> kind.isInstance(value))
        .findFirst()
        .orElse(value.getClass());
  }
}
