package dev.stagecraft.processor.validation;

import dev.stagecraft.processor.diagnostic.ErrorReporter;
import dev.stagecraft.processor.diagnostic.ErrorTag;
import dev.stagecraft.processor.model.AppliedAnnotation;
import dev.stagecraft.processor.model.ClassRegistry;
import dev.stagecraft.processor.model.ElementAnnotations;
import dev.stagecraft.processor.model.KnownNames;
import dev.stagecraft.processor.model.OtherFrameworks;
import dev.stagecraft.processor.model.UserClass;
import dev.stagecraft.processor.model.UserMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** Finds annotations that would be ignored where they stand, or that contradict each other. */
public final class PlacementValidator {
  private static final Set<String> FOR_TESTS =
      Set.of(
          KnownNames.USE,
          KnownNames.RETRIES,
          KnownNames.SLOW,
          KnownNames.EXPECT_FAILURE,
          KnownNames.SERIAL_TESTS);

  private final ClassRegistry classes;
  private final ErrorReporter reporter;

  public PlacementValidator(ClassRegistry classes, ErrorReporter reporter) {
    this.classes = classes;
    this.reporter = reporter;
  }

  /** Checks any class, so it looks no further until it meets one of our annotations. */
  public void check(UserClass type) {
    List<AppliedAnnotation> needStagecraft = new ArrayList<>();
    for (AppliedAnnotation applied : type.annotations().all()) {
      checkValue(type, applied);
      if (FOR_TESTS.contains(applied.name())) {
        needStagecraft.add(applied);
      }
    }
    type.methods()
        .forEach((method, annotations) -> checkMethod(type, method, annotations, needStagecraft));
    checkFields(type, needStagecraft);
    checkUsePlaywright(type);
    if (!needStagecraft.isEmpty()
        && !type.hasFixturesAnnotation()
        && type.isTest()
        && !type.isTestBase()) {
      reporter.error(
          ErrorTag.MISPLACED_ANNOTATION,
          needStagecraft.get(0).place(),
          "%s has no effect, because Stagecraft is not turned on for %s. Add @Fixtures to the class."
              .formatted(needStagecraft.get(0), type));
    } else if (type.declaresTests() && !type.isTestBase() && !type.hasFixturesAnnotation()) {
      checkInheritedFields(type);
    }
  }

  private void checkMethod(
      UserClass type,
      ExecutableElement method,
      ElementAnnotations annotations,
      List<AppliedAnnotation> needStagecraft) {
    UserMethod.Role role = UserMethod.Role.of(method, annotations);
    for (AppliedAnnotation applied : annotations.all()) {
      checkValue(type, applied);
      String name = applied.name();
      if (FOR_TESTS.contains(name)
          && role != UserMethod.Role.TEST
          && !OtherFrameworks.isTest(type, method, annotations)) {
        misplaced(applied, "a method that is not a test. Move it to a test or to the class.");
      } else if (name.equals(KnownNames.AUTO) && (role == null || !role.isDefinition())) {
        misplaced(applied, "a method that is not a fixture. Add @Fixture.");
      } else if (FOR_TESTS.contains(name)
          || name.equals(KnownNames.FIXTURE)
          || name.equals(KnownNames.OPTION)) {
        needStagecraft.add(applied);
      }
    }
    for (VariableElement parameter : method.getParameters()) {
      ElementAnnotations onParameter = classes.annotations.of(parameter);
      AppliedAnnotation byName = onParameter.find(KnownNames.BY_NAME);
      if (byName != null && onParameter.has(KnownNames.EXTERNAL)) {
        misplaced(byName, "a parameter that is @External. Remove one of the two.");
      } else if (byName != null) {
        needStagecraft.add(byName);
      }
    }
  }

  /** Reports the two annotations on the class that brings them together. */
  private void checkUsePlaywright(UserClass type) {
    AppliedAnnotation own = type.annotations().find(KnownNames.USE_PLAYWRIGHT);
    AppliedAnnotation fixtures = type.annotations().find(KnownNames.FIXTURES);
    AppliedAnnotation place = own != null && type.hasFixturesAnnotation() ? own : fixtures;
    if (place == null) {
      return;
    }
    type.nesting().stream()
        .flatMap(level -> level.hierarchy().stream())
        .filter(owner -> owner.annotations().has(KnownNames.USE_PLAYWRIGHT))
        .findFirst()
        .ifPresent(
            owner ->
                reporter.error(
                    ErrorTag.USE_PLAYWRIGHT,
                    place.place(),
                    "@Fixtures and @UsePlaywright would both supply Page, Browser and the rest to %s. Remove @UsePlaywright from %s and keep @Fixtures; the parameters stay as they are, and options go into @Use or a @Configure method."
                        .formatted(type, owner)));
  }

  private void checkFields(UserClass type, List<AppliedAnnotation> needStagecraft) {
    for (VariableElement field : ElementFilter.fieldsIn(type.element.getEnclosedElements())) {
      ElementAnnotations annotations = classes.annotations.of(field);
      AppliedAnnotation byName = annotations.find(KnownNames.BY_NAME);
      needStagecraft.addAll(annotations.findAll(KnownNames.INJECTED));
      // A record's component passes its annotations on to its field.
      if (byName != null
          && !annotations.has(KnownNames.INJECTED)
          && type.element.getKind() != ElementKind.RECORD) {
        misplaced(byName, "a field that is not injected. Add @Injected.");
      }
    }
  }

  /** A class with tests may inherit fields that nothing would set. */
  private void checkInheritedFields(UserClass type) {
    type.hierarchy().stream()
        .flatMap(owner -> owner.injectedFields().stream())
        .findFirst()
        .ifPresent(
            field ->
                reporter.error(
                    ErrorTag.MISPLACED_ANNOTATION,
                    type.element,
                    "Nothing sets the @Injected field %s, because Stagecraft is not turned on for %s. Add @Fixtures to the class or to %s."
                        .formatted(field, type, field.owner())));
  }

  private void checkValue(UserClass type, AppliedAnnotation applied) {
    if (List.of(KnownNames.RETRIES, KnownNames.SERIAL_TESTS).contains(applied.name())
        && !OtherFrameworks.testsOf(type).isEmpty()) {
      misplaced(applied, "TestNG's tests. Use TestNG's own retryAnalyzer or dependsOnMethods.");
    } else if (applied.name().equals(KnownNames.RETRIES)
        && applied.require("value", Number.class).intValue() < 0) {
      reporter.error(
          ErrorTag.NEGATIVE_VALUE,
          applied.place("value"),
          "@Retries is negative. Give the number of attempts after the first, or 0 for none.");
    } else if (applied.name().equals(KnownNames.EXECUTION)
        && "CONCURRENT".equals(applied.constant("value"))) {
      type.nesting().stream()
          .filter(level -> level.inherited(KnownNames.SERIAL_TESTS) != null)
          .findFirst()
          .ifPresent(
              serial ->
                  reporter.error(
                      ErrorTag.SERIAL_CONFLICT,
                      applied.place(),
                      "The tests of %s run one after another, because it has @SerialTests. Remove @Execution(CONCURRENT), or move these tests to another class."
                          .formatted(serial)));
    }
  }

  private void misplaced(AppliedAnnotation applied, String where) {
    reporter.error(
        ErrorTag.MISPLACED_ANNOTATION, applied.place(), applied + " has no effect on " + where);
  }
}
