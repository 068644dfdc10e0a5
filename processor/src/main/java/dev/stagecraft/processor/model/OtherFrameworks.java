package dev.stagecraft.processor.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;

/** Recognises the classes of TestNG and Cucumber, which get fixtures through fields only. */
public final class OtherFrameworks {
  private static final List<String> PACKAGES =
      List.of("org.testng.annotations.", "io.cucumber.java.");

  private OtherFrameworks() {}

  /** Returns a class's own TestNG tests that have annotations. */
  public static Map<ExecutableElement, ElementAnnotations> testsOf(UserClass type) {
    Map<ExecutableElement, ElementAnnotations> tests = new LinkedHashMap<>();
    type.methods()
        .forEach(
            (method, annotations) -> {
              if (isTest(type, method, annotations)) {
                tests.put(method, annotations);
              }
            });
    return tests;
  }

  /** TestNG's {@code @Test} on a class makes a test of each public method with no other role. */
  public static boolean isTest(
      UserClass type, ExecutableElement method, ElementAnnotations annotations) {
    return annotations.has(KnownNames.TESTNG_TEST)
        || (method.getKind() == ElementKind.METHOD
            && method.getModifiers().contains(Modifier.PUBLIC)
            && annotations.all().stream().noneMatch(OtherFrameworks::givesRole)
            && type.inherited(KnownNames.TESTNG_TEST) != null);
  }

  /** Whether a class's own annotations, or those of its methods, are for one of them. */
  static boolean callsMethodsOf(UserClass type) {
    return Stream.concat(Stream.of(type.annotations()), type.methods().values().stream())
        .flatMap(annotations -> annotations.all().stream())
        .anyMatch(applied -> PACKAGES.stream().anyMatch(applied.name()::startsWith));
  }

  private static boolean givesRole(AppliedAnnotation applied) {
    return applied
        .name()
        .matches("org\\.testng\\.annotations\\.(Before.*|After.*|DataProvider|Factory)");
  }
}
