package dev.stagecraft.processor.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** A class as Stagecraft sees it, whether it is in source or in a class file. */
public final class UserClass {
  /** A class that {@code @Fixtures} names, and where it does. */
  public record Include(UserClass set, SourcePosition place) {}

  public final TypeElement element;

  private final ClassRegistry classes;
  private @Nullable ElementAnnotations annotations;
  private @Nullable Map<ExecutableElement, ElementAnnotations> methods;
  private @Nullable Set<UserMethod.Role> roles;
  private @Nullable List<UserClass> hierarchy;
  private @Nullable List<Include> includes;
  private @Nullable List<UserMethod> members;
  private @Nullable List<UserMethod> definitions;
  private @Nullable List<UserField> injectedFields;

  UserClass(TypeElement element, ClassRegistry classes) {
    this.element = element;
    this.classes = classes;
  }

  public ElementAnnotations annotations() {
    if (annotations == null) {
      annotations = classes.annotations.of(element);
    }
    return annotations;
  }

  /** Returns the nearest annotation of a type on this class or a supertype. */
  public @Nullable AppliedAnnotation inherited(String annotation) {
    AppliedAnnotation nearest = null;
    for (UserClass type : hierarchy()) {
      AppliedAnnotation found = type.annotations().find(annotation);
      nearest = found == null ? nearest : found;
    }
    return nearest;
  }

  /** Returns the constructors and the annotated methods. */
  public Map<ExecutableElement, ElementAnnotations> methods() {
    if (methods == null) {
      if (classes.awaitsLombok(this)) {
        throw new UnresolvedException(null);
      }
      Map<ExecutableElement, ElementAnnotations> found = new LinkedHashMap<>();
      for (Element member : element.getEnclosedElements()) {
        if (member instanceof ExecutableElement method
            && (method.getKind() == ElementKind.CONSTRUCTOR
                || !method.getAnnotationMirrors().isEmpty())) {
          found.put(method, classes.annotations.of(method));
        }
      }
      methods = found;
    }
    return methods;
  }

  private boolean declares(UserMethod.Role role) {
    if (roles == null) {
      Set<UserMethod.Role> found = new HashSet<>();
      methods().forEach((method, applied) -> found.add(UserMethod.Role.of(method, applied)));
      roles = found;
    }
    return roles.contains(role);
  }

  public boolean hasDefinitions() {
    return (declares(UserMethod.Role.FIXTURE) || declares(UserMethod.Role.OPTION))
        && !isMirroredKotlinCompanion();
  }

  /**
   * Kotlin puts a {@code @JvmStatic} method's annotations on both the class and its companion
   * object.
   */
  public boolean isMirroredKotlinCompanion() {
    return annotations().has(KnownNames.KOTLIN_METADATA)
        && element.getEnclosingElement() instanceof TypeElement outer
        && ElementFilter.fieldsIn(outer.getEnclosedElements()).stream()
            .anyMatch(field -> field.getSimpleName().equals(element.getSimpleName()))
        && classes.of(outer).methods().keySet().stream()
            .anyMatch(
                method ->
                    method.getModifiers().contains(Modifier.STATIC)
                        && methods().keySet().stream()
                            .anyMatch(own -> own.getSimpleName().equals(method.getSimpleName())));
  }

  /** Returns the class's own definitions, constructors, hooks and tests, in source order. */
  public List<UserMethod> members() {
    if (members == null) {
      SignatureTable table =
          Objects.requireNonNullElse(
              isInSource() ? null : classes.signatures(this), SignatureTable.EMPTY);
      List<UserMethod> found = new ArrayList<>();
      methods()
          .forEach(
              (method, applied) -> {
                UserMethod.Role role = UserMethod.Role.of(method, applied);
                if (role != null) {
                  found.add(read(method, role, applied, table));
                }
              });
      found.sort(Comparator.comparingInt(member -> table.position(member.signature)));
      members = found;
    }
    return members;
  }

  private UserMethod read(
      ExecutableElement method,
      UserMethod.Role role,
      ElementAnnotations applied,
      SignatureTable table) {
    TypeRules.requireResolved(method);
    String signature = classes.types.signature(method);
    List<UserParameter> parameters = new ArrayList<>();
    for (VariableElement parameter : method.getParameters()) {
      parameters.add(
          table.parameter(
              signature, parameters.size(), parameter, classes.annotations.of(parameter)));
    }
    return new UserMethod(this, method, role, applied, signature, parameters);
  }

  /** Returns the class's own fixtures and options, in source order. */
  public List<UserMethod> definitions() {
    if (definitions == null) {
      definitions =
          hasDefinitions()
              ? members().stream().filter(member -> member.role.isDefinition()).toList()
              : List.of();
    }
    return definitions;
  }

  /** Returns the class's own fields that have {@code @Injected}, in source order. */
  public List<UserField> injectedFields() {
    if (injectedFields == null) {
      List<UserField> found = new ArrayList<>();
      for (VariableElement field : ElementFilter.fieldsIn(element.getEnclosedElements())) {
        ElementAnnotations applied = classes.annotations.of(field);
        if (applied.has(KnownNames.INJECTED)) {
          TypeRules.requireResolved(field.asType());
          found.add(new UserField(this, field, applied));
        }
      }
      injectedFields = found;
    }
    return injectedFields;
  }

  public List<Include> includes() {
    if (includes == null) {
      List<Include> found = new ArrayList<>();
      for (AppliedAnnotation fixtures : annotations().findAll(KnownNames.FIXTURES)) {
        for (AnnotationValue value : fixtures.array("value")) {
          TypeMirror type = AppliedAnnotation.unwrap(value, TypeMirror.class);
          TypeRules.requireResolved(type);
          TypeElement set = TypeRules.elementOf(classes.types.boxed(type));
          if (set != null) {
            found.add(new Include(classes.of(set), fixtures.place(value)));
          }
        }
      }
      includes = found;
    }
    return includes;
  }

  /** Returns the superclass, then the interfaces, leaving out the JDK's. */
  public List<UserClass> supertypes() {
    List<TypeMirror> direct = new ArrayList<>(element.getInterfaces());
    direct.add(0, element.getSuperclass());
    List<UserClass> supertypes = new ArrayList<>();
    for (TypeMirror type : direct) {
      if (type.getKind() == TypeKind.ERROR) {
        throw new UnresolvedException(type.toString());
      }
      TypeElement supertype = TypeRules.elementOf(type);
      if (supertype != null && !classes.types.binaryName(supertype).startsWith("java.")) {
        supertypes.add(classes.of(supertype));
      }
    }
    return supertypes;
  }

  /** Returns all supertypes, the most distant first, and then this class. */
  public List<UserClass> hierarchy() {
    if (hierarchy == null) {
      Set<UserClass> all = new LinkedHashSet<>();
      supertypes().forEach(supertype -> all.addAll(supertype.hierarchy()));
      all.add(this);
      hierarchy = List.copyOf(all);
    }
    return hierarchy;
  }

  /** Returns the class that this one is {@code @Nested} in. */
  @Nullable UserClass outer() {
    return element.getEnclosingElement() instanceof TypeElement outer
            && !has(Modifier.STATIC)
            && annotations().has(KnownNames.NESTED)
        ? classes.of(outer)
        : null;
  }

  /** Returns the enclosing test classes, the outermost first, and then this class. */
  public List<UserClass> nesting() {
    List<UserClass> nesting = new ArrayList<>();
    for (UserClass level = this; level != null; level = level.outer()) {
      nesting.add(0, level);
    }
    return nesting;
  }

  /**
   * Returns the class's own {@code @Nested} classes by name, as class files do not keep their
   * order.
   */
  public List<UserClass> nestedTests() {
    return ElementFilter.typesIn(element.getEnclosedElements()).stream()
        .map(classes::of)
        .filter(nested -> nested.outer() != null)
        .sorted(Comparator.comparing(UserClass::toString))
        .toList();
  }

  /**
   * Whether {@code @Fixtures} applies: directly, composed, inherited or from an enclosing class.
   */
  public boolean hasFixturesAnnotation() {
    UserClass outer = outer();
    return inherited(KnownNames.FIXTURES) != null
        || (outer != null && outer.hasFixturesAnnotation());
  }

  /**
   * Whether tests run on the class's instances; one with {@code @Fixtures} may also be a mere set.
   */
  public boolean isTest() {
    return hasTestMethods()
        || (hasFixturesAnnotation()
            && hierarchy().stream().anyMatch(type -> !type.injectedFields().isEmpty()));
  }

  /** Whether it has or inherits methods that JUnit, TestNG or Cucumber calls. */
  public boolean hasTestMethods() {
    return isJupiterTest() || hierarchy().stream().anyMatch(OtherFrameworks::callsMethodsOf);
  }

  /** Whether the class itself has a test, of JUnit's or TestNG's. */
  public boolean declaresTests() {
    return declares(UserMethod.Role.TEST) || !OtherFrameworks.testsOf(this).isEmpty();
  }

  /** Whether JUnit has a use for the class. */
  public boolean isJupiterTest() {
    return outer() != null
        || hierarchy().stream()
            .anyMatch(
                type ->
                    type.declares(UserMethod.Role.TEST)
                        || type.declares(UserMethod.Role.EACH_HOOK)
                        || type.declares(UserMethod.Role.ALL_HOOK)
                        || !type.nestedTests().isEmpty());
  }

  /**
   * Whether this is a base for tests, which may ask for fixtures that only its subclasses bring.
   */
  public boolean isTestBase() {
    UserClass outer = outer();
    if (outer != null && (outer.isAbstract() || outer.isTestBase())) {
      return true;
    }
    return isAbstract() && (isTest() || hasFixturesAnnotation());
  }

  /** Whether any of its own or inherited definitions is an instance method. */
  public boolean needsInstance() {
    return hierarchy().stream()
        .flatMap(type -> type.definitions().stream())
        .anyMatch(definition -> !definition.isStatic());
  }

  public boolean needsCompanion() {
    return element.getKind() != ElementKind.ANNOTATION_TYPE
        && (hasDefinitions()
            || hasFixturesAnnotation()
            || (!isAbstract() && needsInstance() && !isTest()));
  }

  /** Whether this is a Kotlin {@code object}, whose one instance is in a static field. */
  public boolean isKotlinObject() {
    return annotations().has(KnownNames.KOTLIN_METADATA)
        && ElementFilter.fieldsIn(element.getEnclosedElements()).stream()
            .anyMatch(field -> field.getSimpleName().contentEquals("INSTANCE"));
  }

  /** Says what keeps generated code from making an instance, or returns null if nothing does. */
  public @Nullable String instantiationObstacle() {
    if (isKotlinObject()) {
      return null;
    } else if (element.getKind().isInterface()) {
      return "it is an interface";
    } else if (element.getKind() == ElementKind.ENUM) {
      return "it is an enum";
    } else if (isAbstract()) {
      return "it is abstract";
    } else if (element.getNestingKind().isNested() && !has(Modifier.STATIC)) {
      return "it is an inner class, not a static one";
    }
    for (ExecutableElement constructor : ElementFilter.constructorsIn(methods().keySet())) {
      if (constructor.getParameters().isEmpty()) {
        return constructor.getModifiers().contains(Modifier.PRIVATE)
            ? "its constructor is private"
            : null;
      }
    }
    return "it has no constructor without parameters";
  }

  public boolean isAbstract() {
    return has(Modifier.ABSTRACT) || element.getKind().isInterface();
  }

  public boolean isInSource() {
    return classes.isInSource(element);
  }

  public boolean has(Modifier modifier) {
    return element.getModifiers().contains(modifier);
  }

  /** Returns the name without its package. */
  @Override
  public String toString() {
    String name = element.getSimpleName().toString();
    return element.getEnclosingElement() instanceof TypeElement outer
        ? classes.of(outer) + "." + name
        : name;
  }
}
