package dev.stagecraft.runner.generated;

import static dev.stagecraft.runner.generated.GeneratedClass.Place.AFTER_ALL;
import static dev.stagecraft.runner.generated.GeneratedClass.Place.AFTER_EACH;
import static dev.stagecraft.runner.generated.GeneratedClass.Place.BEFORE_ALL;
import static dev.stagecraft.runner.generated.GeneratedClass.Place.BEFORE_EACH;
import static dev.stagecraft.runner.generated.GeneratedClass.Place.BODY;
import static dev.stagecraft.runner.generated.GeneratedClass.Place.CLASS_SETUP;
import static dev.stagecraft.runner.generated.GeneratedClass.Place.CLASS_TEARDOWN;
import static dev.stagecraft.runner.generated.GeneratedClass.Place.CONSTRUCTOR;
import static dev.stagecraft.runner.generated.GeneratedClass.Place.RUN_SETUP;
import static dev.stagecraft.runner.generated.GeneratedClass.Place.RUN_TEARDOWN;
import static dev.stagecraft.runner.generated.GeneratedClass.Place.SNAPSHOT;
import static dev.stagecraft.runner.generated.GeneratedClass.Place.SOFT;
import static dev.stagecraft.runner.generated.GeneratedClass.Place.TEST_SETUP;
import static dev.stagecraft.runner.generated.GeneratedClass.Place.TEST_TEARDOWN;
import static dev.stagecraft.runner.generated.GeneratedClass.Place.WORKER_SETUP;
import static dev.stagecraft.runner.generated.GeneratedClass.Place.WORKER_TEARDOWN;

import dev.stagecraft.report.TestResult.Outcome;
import dev.stagecraft.runner.generated.GeneratedClass.Place;
import dev.stagecraft.runner.generated.GeneratedClass.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What the manual says must become of a generated class's tests in one project. */
final class ExpectedOutcomes {
  private static final Set<Place> WIDE_SETUP = Set.of(CLASS_SETUP, WORKER_SETUP, RUN_SETUP);
  private static final Set<Place> BEFORE_BODY = Set.of(CONSTRUCTOR, BEFORE_EACH, TEST_SETUP);
  private static final Set<Place> AFTER_BODY = Set.of(AFTER_EACH, TEST_TEARDOWN);

  final Map<String, Outcome> outcomes = new TreeMap<>();
  boolean errorOutsideTests;

  private final GeneratedClass spec;
  private final Place place;
  private final List<String> ran = new ArrayList<>();
  private boolean struck;
  private String bearer;

  ExpectedOutcomes(GeneratedClass spec, int retries) {
    this.spec = spec;
    this.place = spec.place();
    List<String> due = spec.titles();
    for (int retry = 0; retry <= retries && !due.isEmpty(); retry++) {
      List<String> order = new ArrayList<>(due);
      order.sort(
          retry > 0 && spec.shape() == Shape.PARAMETERIZED ? Comparator.reverseOrder() : null);
      due = pass(order);
    }
    if (!spec.hasRows()) {
      spec.titles().forEach(title -> outcomes.putIfAbsent(title, Outcome.SKIPPED));
    }
  }

  /** Dynamic tests share their factory's constructor, hooks and fixtures. */
  static boolean isOfOneTest(GeneratedClass spec) {
    return Set.of(BODY, SOFT, SNAPSHOT).contains(spec.place())
        || (spec.shape() != Shape.DYNAMIC
            && (BEFORE_BODY.contains(spec.place()) || AFTER_BODY.contains(spec.place())));
  }

  /** Runs the class once, and returns the tests to retry. */
  private List<String> pass(List<String> due) {
    ran.clear();
    boolean ofFactory = spec.shape() == Shape.DYNAMIC && !isOfOneTest(spec);
    boolean opening =
        place == BEFORE_ALL
            || (ofFactory && (BEFORE_BODY.contains(place) || WIDE_SETUP.contains(place)));
    if (opening && strikes()) {
      note(spec.hasRows() ? "rows" : due.get(0), true);
      return due;
    }
    List<String> failed = new ArrayList<>();
    boolean built = opening;
    for (String title : due) {
      boolean fails =
          WIDE_SETUP.contains(place)
              ? !built && strikes()
              : isOfOneTest(spec) && title.equals(spec.targetTitle()) && strikes();
      built |= !fails;
      ran.add(title);
      note(title, fails);
      if (fails && place != SNAPSHOT && spec.shape() == Shape.SERIAL) {
        return due;
      } else if (fails && place != SNAPSHOT) {
        failed.add(title);
      }
    }
    errorOutsideTests |= (place == WORKER_TEARDOWN || place == RUN_TEARDOWN) && strikes();
    if ((place == AFTER_ALL || place == CLASS_TEARDOWN || (ofFactory && AFTER_BODY.contains(place)))
        && strikes()) {
      bearer =
          AFTER_BODY.contains(place) ? "rows" : bearer != null ? bearer : due.get(due.size() - 1);
      note(bearer, true);
      return due;
    }
    outcomes.computeIfPresent("rows", (title, earlier) -> Outcome.FLAKY);
    return failed;
  }

  private boolean strikes() {
    boolean first = !struck;
    struck = true;
    return switch (spec.habit()) {
      case NEVER -> false;
      case ALWAYS -> true;
      case FIRST_TIME -> first;
      case AFTER_ANOTHER -> ran.stream().anyMatch(other -> !other.equals(spec.targetTitle()));
    };
  }

  private void note(String title, boolean failed) {
    Outcome earlier = outcomes.getOrDefault(title, Outcome.PASSED);
    outcomes.put(
        title, failed ? Outcome.FAILED : earlier == Outcome.PASSED ? earlier : Outcome.FLAKY);
  }
}
