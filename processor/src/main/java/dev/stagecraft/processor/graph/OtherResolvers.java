package dev.stagecraft.processor.graph;

import dev.stagecraft.processor.model.AppliedAnnotation;
import dev.stagecraft.processor.model.ClassRegistry;
import dev.stagecraft.processor.model.ElementAnnotations;
import dev.stagecraft.processor.model.KnownNames;
import dev.stagecraft.processor.model.UserClass;
import dev.stagecraft.processor.model.UserMethod;
import dev.stagecraft.processor.model.UserParameter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Tells whether JUnit or another extension can supply a parameter. */
final class OtherResolvers {
  private static final Set<String> INERT_NAMES =
      Set.of("nullable", "nonnull", "notnull", "checkfornull");
  private static final List<String> INERT_PACKAGES =
      List.of(
          "java.lang.",
          "javax.annotation.",
          "org.jspecify.",
          "org.checkerframework.",
          "com.google.errorprone.",
          "org.jetbrains.annotations.",
          "kotlin.");

  private final ClassRegistry classes;
  private final Map<UserClass, Boolean> extended = new HashMap<>();

  OtherResolvers(ClassRegistry classes) {
    this.classes = classes;
  }

  /** Whether the parameter itself says that it is someone else's, by its type or an annotation. */
  boolean claims(UserParameter parameter) {
    if (classes.types.erasedName(parameter.element().asType()).startsWith("org.junit.")) {
      return true;
    }
    for (AppliedAnnotation applied : parameter.annotations().all()) {
      if (!isInert(applied)) {
        return true;
      }
    }
    return false;
  }

  private boolean isInert(AppliedAnnotation applied) {
    Element type = applied.mirror().getAnnotationType().asElement();
    // An extension sees only annotations that are kept for run time.
    AppliedAnnotation retention =
        classes.of((TypeElement) type).annotations().find("java.lang.annotation.Retention");
    return retention == null
        || !"RUNTIME".equals(retention.constant("value"))
        || INERT_NAMES.contains(type.getSimpleName().toString().toLowerCase(Locale.ROOT))
        || INERT_PACKAGES.stream().anyMatch(applied.name()::startsWith);
  }

  /** Whether an extension or template applies that might supply any parameter of a member. */
  boolean maySupply(UserMethod member, List<UserClass> nesting) {
    ElementAnnotations annotations = member.annotations;
    boolean customTemplate =
        annotations.has(KnownNames.TEST_TEMPLATE) && !annotations.has(KnownNames.REPEATED_TEST);
    return customTemplate || isExtended(member, nesting);
  }

  /** Whether another extension is declared for a member. */
  boolean isExtended(UserMethod member, List<UserClass> nesting) {
    return registersExtension(member)
        || nesting.stream()
            .flatMap(level -> level.hierarchy().stream())
            .anyMatch(type -> extended.computeIfAbsent(type, this::registersExtension))
        // An extension on a test also serves the hooks and the constructor that run for it.
        || (member.role != UserMethod.Role.TEST
            && member.role != UserMethod.Role.ALL_HOOK
            && nesting.get(nesting.size() - 1).members().stream()
                .anyMatch(this::registersExtension));
  }

  private boolean registersExtension(UserClass type) {
    ElementAnnotations annotations = type.annotations();
    return registersExtension(annotations)
        || (annotations.has(KnownNames.CLASS_TEMPLATE)
            && !annotations.has(KnownNames.PARAMETERIZED_CLASS))
        || ElementFilter.fieldsIn(type.element.getEnclosedElements()).stream()
            .anyMatch(field -> registersExtension(classes.annotations.of(field)))
        || type.members().stream()
            .anyMatch(member -> member.role != UserMethod.Role.TEST && registersExtension(member));
  }

  private boolean registersExtension(UserMethod member) {
    return registersExtension(member.annotations)
        || member.parameters.stream()
            .anyMatch(parameter -> registersExtension(parameter.annotations()));
  }

  private boolean registersExtension(ElementAnnotations annotations) {
    return annotations.has(KnownNames.REGISTER_EXTENSION)
        || annotations.findAll(KnownNames.EXTEND_WITH).stream().anyMatch(OtherResolvers::isForeign);
  }

  /**
   * Our own annotations and JUnit's register extensions too, none of which supplies unknown
   * parameters.
   */
  private static boolean isForeign(AppliedAnnotation extendWith) {
    return extendWith.array("value").stream()
        .map(value -> AppliedAnnotation.unwrap(value, TypeMirror.class).toString())
        .anyMatch(
            name -> !name.startsWith("org.junit.") && !name.startsWith("dev.stagecraft.internal."));
  }

  /** Whether a member's leading parameters are the arguments of a parameterized test or class. */
  boolean takesArguments(UserMethod member, UserClass testClass) {
    return switch (member.role) {
      case TEST -> member.annotations.has(KnownNames.PARAMETERIZED_TEST);
      case CONSTRUCTOR ->
          testClass.inherited(KnownNames.PARAMETERIZED_CLASS) != null
              && !hasParameterFields(testClass);
      default -> member.annotations.all().stream().anyMatch(OtherResolvers::injectsArguments);
    };
  }

  private static boolean injectsArguments(AppliedAnnotation hook) {
    return (hook.name().equals(KnownNames.BEFORE_INVOCATION)
            || hook.name().equals(KnownNames.AFTER_INVOCATION))
        && !Boolean.FALSE.equals(hook.get("injectArguments", Boolean.class));
  }

  private boolean hasParameterFields(UserClass testClass) {
    return testClass.hierarchy().stream()
        .flatMap(type -> ElementFilter.fieldsIn(type.element.getEnclosedElements()).stream())
        .anyMatch(field -> classes.annotations.of(field).has(KnownNames.PARAMETER_FIELD));
  }
}
