package dev.stagecraft.processor;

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

  private final Classes classes;
  private final Map<UserClass, Boolean> extended = new HashMap<>();

  OtherResolvers(Classes classes) {
    this.classes = classes;
  }

  /** Whether the parameter itself says that it is someone else's, by its type or an annotation. */
  boolean claims(Parameter parameter) {
    if (classes.types.erasedName(parameter.element().asType()).startsWith("org.junit.")) {
      return true;
    }
    for (Applied applied : parameter.annotations().all()) {
      if (!isInert(applied)) {
        return true;
      }
    }
    return false;
  }

  private boolean isInert(Applied applied) {
    Element type = applied.mirror().getAnnotationType().asElement();
    // An extension sees only annotations that are kept for run time.
    Applied retention =
        classes.of((TypeElement) type).annotations().find("java.lang.annotation.Retention");
    return retention == null
        || !"RUNTIME".equals(retention.constant("value"))
        || INERT_NAMES.contains(type.getSimpleName().toString().toLowerCase(Locale.ROOT))
        || INERT_PACKAGES.stream().anyMatch(applied.name()::startsWith);
  }

  /** Whether an extension or template applies that might supply any parameter of a member. */
  boolean maySupply(Member member, List<UserClass> nesting) {
    Annotations annotations = member.annotations;
    boolean customTemplate =
        annotations.has(Names.TEST_TEMPLATE) && !annotations.has(Names.REPEATED_TEST);
    return customTemplate || isExtended(member, nesting);
  }

  /** Whether another extension is declared for a member. */
  boolean isExtended(Member member, List<UserClass> nesting) {
    return registersExtension(member)
        || nesting.stream()
            .flatMap(level -> level.lineage().stream())
            .anyMatch(type -> extended.computeIfAbsent(type, this::registersExtension))
        // An extension on a test also serves the hooks and the constructor that run for it.
        || (member.role != Member.Role.TEST
            && member.role != Member.Role.ALL_HOOK
            && nesting.get(nesting.size() - 1).members().stream()
                .anyMatch(this::registersExtension));
  }

  private boolean registersExtension(UserClass type) {
    Annotations annotations = type.annotations();
    return registersExtension(annotations)
        || (annotations.has(Names.CLASS_TEMPLATE) && !annotations.has(Names.PARAMETERIZED_CLASS))
        || ElementFilter.fieldsIn(type.element.getEnclosedElements()).stream()
            .anyMatch(field -> registersExtension(classes.annotations.of(field)))
        || type.members().stream()
            .anyMatch(member -> member.role != Member.Role.TEST && registersExtension(member));
  }

  private boolean registersExtension(Member member) {
    return registersExtension(member.annotations)
        || member.parameters.stream()
            .anyMatch(parameter -> registersExtension(parameter.annotations()));
  }

  private boolean registersExtension(Annotations annotations) {
    return annotations.has(Names.REGISTER_EXTENSION)
        || annotations.findAll(Names.EXTEND_WITH).stream().anyMatch(OtherResolvers::isForeign);
  }

  /**
   * Our own annotations and JUnit's register extensions too, none of which supplies unknown
   * parameters.
   */
  private static boolean isForeign(Applied extendWith) {
    return extendWith.array("value").stream()
        .map(value -> Applied.unwrap(value, TypeMirror.class).toString())
        .anyMatch(
            name -> !name.startsWith("org.junit.") && !name.startsWith("dev.stagecraft.internal."));
  }

  /** Whether a member's leading parameters are the arguments of a parameterized test or class. */
  boolean takesArguments(Member member, UserClass testClass) {
    return switch (member.role) {
      case TEST -> member.annotations.has(Names.PARAMETERIZED_TEST);
      case CONSTRUCTOR ->
          testClass.inherited(Names.PARAMETERIZED_CLASS) != null && !hasParameterFields(testClass);
      default -> member.annotations.all().stream().anyMatch(OtherResolvers::injectsArguments);
    };
  }

  private static boolean injectsArguments(Applied hook) {
    return (hook.name().equals(Names.BEFORE_INVOCATION)
            || hook.name().equals(Names.AFTER_INVOCATION))
        && !Boolean.FALSE.equals(hook.get("injectArguments", Boolean.class));
  }

  private boolean hasParameterFields(UserClass testClass) {
    return testClass.lineage().stream()
        .flatMap(type -> ElementFilter.fieldsIn(type.element.getEnclosedElements()).stream())
        .anyMatch(field -> classes.annotations.of(field).has(Names.PARAMETER_FIELD));
  }
}
