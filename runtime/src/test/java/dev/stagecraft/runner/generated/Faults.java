package dev.stagecraft.runner.generated;

import static dev.stagecraft.expect.Expect.expect;

import dev.stagecraft.CurrentTest;
import dev.stagecraft.expect.Expect;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a generated class calls at each place where it may fail, for one run of the class. */
public final class Faults {
  private static final Pattern TITLE = Pattern.compile("\\bt\\d\\b");
  private static final Map<String, GeneratedClass> CLASSES = new ConcurrentHashMap<>();
  private static final Set<String> STRUCK = ConcurrentHashMap.newKeySet();

  private final GeneratedClass spec;
  private final String key;
  private final int retry;
  private final Set<String> ran = ConcurrentHashMap.newKeySet();

  private Faults(String name, CurrentTest hook) {
    this.spec = CLASSES.get(name);
    this.key = name + hook.project();
    this.retry = hook.retry();
  }

  static void prepare(Map<String, GeneratedClass> classes) {
    CLASSES.putAll(classes);
    STRUCK.clear();
  }

  /** The title of the test within a longer one, or {@code rows}. */
  static String titleIn(String text) {
    return TITLE.matcher(text).results().map(match -> match.group()).findFirst().orElse("rows");
  }

  public static Faults open(String name, CurrentTest hook) {
    return new Faults(name, hook);
  }

  /** The rows, on retries in reverse if they {@code move}. */
  public Stream<String> rows(int size, boolean move) {
    return IntStream.rangeClosed(1, size)
        .mapToObj(row -> "t" + (move && retry > 0 ? size + 1 - row : row));
  }

  public void at(String place) {
    if (place.equals(spec.place().name()) && strikes(titleIn(CurrentTest.get().title()))) {
      throw new IllegalStateException(place);
    }
  }

  public void body() {
    body(titleIn(CurrentTest.get().title()));
  }

  public void body(String title) {
    ran.add(title);
    GeneratedClass.Place place = spec.place();
    if (place == GeneratedClass.Place.BODY && strikes(title)) {
      throw new AssertionError("BODY");
    } else if (place == GeneratedClass.Place.SOFT && strikes(title)) {
      Expect.soft(1).toBe(2);
    } else if (place == GeneratedClass.Place.SNAPSHOT && strikes(title)) {
      expect("text").toMatchSnapshot("made.txt");
    }
  }

  private boolean strikes(String title) {
    if (ExpectedOutcomes.isOfOneTest(spec) && !title.equals(spec.targetTitle())) {
      return false;
    }
    return switch (spec.habit()) {
      case NEVER -> false;
      case ALWAYS -> true;
      case FIRST_TIME -> STRUCK.add(key);
      case AFTER_ANOTHER -> ran.stream().anyMatch(other -> !other.equals(spec.targetTitle()));
    };
  }
}
