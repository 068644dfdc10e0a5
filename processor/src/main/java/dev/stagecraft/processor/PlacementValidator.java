package dev.stagecraft.processor;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;

/** Finds annotations that would be ignored where they stand, or that contradict each other. */
final class PlacementValidator {
  private static final Set<String> FOR_TESTS =
      Set.of(Names.USE, Names.RETRIES, Names.SLOW, Names.EXPECT_FAILURE, Names.SERIAL_TESTS);

  private final Classes classes;
  private final Reporter reporter;

  PlacementValidator(Classes classes, Reporter reporter) {
    this.classes = classes;
    this.reporter = reporter;
  }

  /** Checks any class, so it looks no further until it meets one of our annotations. */
  void check(UserClass type) {
    List<Applied> needStagecraft = new ArrayList<>();
    for (Applied applied : type.annotations().all()) {
      checkValue(type, applied);
      if (FOR_TESTS.contains(applied.name())) {
        needStagecraft.add(applied);
      }
    }
    type.methods()
        .forEach((method, annotations) -> checkMethod(type, method, annotations, needStagecraft));
    if (!needStagecraft.isEmpty()
        && !type.hasFixturesAnnotation()
        && type.isTest()
        && !type.isOpenEnded()) {
      reporter.error(
          Tag.MISPLACED_ANNOTATION,
          needStagecraft.get(0).place(),
          "%s has no effect, because Stagecraft is not turned on for %s. Add @Fixtures to the class."
              .formatted(needStagecraft.get(0), type));
    }
  }

  private void checkMethod(
      UserClass type,
      ExecutableElement method,
      Annotations annotations,
      List<Applied> needStagecraft) {
    Member.Role role = Member.Role.of(method, annotations);
    for (Applied applied : annotations.all()) {
      checkValue(type, applied);
      String name = applied.name();
      if (FOR_TESTS.contains(name) && role != Member.Role.TEST) {
        misplaced(applied, "a method that is not a test. Move it to a test or to the class.");
      } else if (name.equals(Names.AUTO) && (role == null || !role.isDefinition())) {
        misplaced(applied, "a method that is not a fixture. Add @Fixture.");
      } else if (FOR_TESTS.contains(name)
          || name.equals(Names.FIXTURE)
          || name.equals(Names.OPTION)) {
        needStagecraft.add(applied);
      }
    }
    for (VariableElement parameter : method.getParameters()) {
      Annotations onParameter = classes.annotations.of(parameter);
      Applied byName = onParameter.find(Names.BY_NAME);
      if (byName != null && onParameter.has(Names.EXTERNAL)) {
        misplaced(byName, "a parameter that is @External. Remove one of the two.");
      } else if (byName != null) {
        needStagecraft.add(byName);
      }
    }
  }

  private void checkValue(UserClass type, Applied applied) {
    if (applied.name().equals(Names.RETRIES)
        && applied.require("value", Number.class).intValue() < 0) {
      reporter.error(
          Tag.NEGATIVE_VALUE,
          applied.place("value"),
          "@Retries is negative. Give the number of attempts after the first, or 0 for none.");
    } else if (applied.name().equals(Names.EXECUTION)
        && "CONCURRENT".equals(applied.constant("value"))) {
      type.nesting().stream()
          .filter(level -> level.inherited(Names.SERIAL_TESTS) != null)
          .findFirst()
          .ifPresent(
              serial ->
                  reporter.error(
                      Tag.SERIAL_CONFLICT,
                      applied.place(),
                      "The tests of %s run one after another, because it has @SerialTests. Remove @Execution(CONCURRENT), or move these tests to another class."
                          .formatted(serial)));
    }
  }

  private void misplaced(Applied applied, String where) {
    reporter.error(
        Tag.MISPLACED_ANNOTATION, applied.place(), applied + " has no effect on " + where);
  }
}
