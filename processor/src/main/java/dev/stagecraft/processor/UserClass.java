package dev.stagecraft.processor;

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
final class UserClass {
  /** A class that {@code @Fixtures} names, and where it does. */
  record Include(UserClass set, Place place) {}

  final TypeElement element;

  private final Classes classes;
  private @Nullable Annotations annotations;
  private @Nullable Map<ExecutableElement, Annotations> methods;
  private @Nullable Set<Member.Role> roles;
  private @Nullable List<UserClass> lineage;
  private @Nullable List<Include> includes;
  private @Nullable List<Member> members;
  private @Nullable List<Member> definitions;

  UserClass(TypeElement element, Classes classes) {
    this.element = element;
    this.classes = classes;
  }

  Annotations annotations() {
    if (annotations == null) {
      annotations = classes.annotations.of(element);
    }
    return annotations;
  }

  /** Returns the nearest annotation of a type on this class or a supertype. */
  @Nullable Applied inherited(String annotation) {
    Applied nearest = null;
    for (UserClass type : lineage()) {
      Applied found = type.annotations().find(annotation);
      nearest = found == null ? nearest : found;
    }
    return nearest;
  }

  /** Returns the constructors and the annotated methods. */
  Map<ExecutableElement, Annotations> methods() {
    if (methods == null) {
      if (classes.awaitsLombok(this)) {
        throw new UnresolvedException(null);
      }
      Map<ExecutableElement, Annotations> found = new LinkedHashMap<>();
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

  private boolean declares(Member.Role role) {
    if (roles == null) {
      Set<Member.Role> found = new HashSet<>();
      methods().forEach((method, applied) -> found.add(Member.Role.of(method, applied)));
      roles = found;
    }
    return roles.contains(role);
  }

  boolean hasDefinitions() {
    return (declares(Member.Role.FIXTURE) || declares(Member.Role.OPTION))
        && !isMirroredKotlinCompanion();
  }

  /**
   * Kotlin puts a {@code @JvmStatic} method's annotations on both the class and its companion
   * object.
   */
  boolean isMirroredKotlinCompanion() {
    return annotations().has(Names.KOTLIN_METADATA)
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
  List<Member> members() {
    if (members == null) {
      SignatureTable table =
          Objects.requireNonNullElse(
              isInSource() ? null : classes.signatures(this), SignatureTable.EMPTY);
      List<Member> found = new ArrayList<>();
      methods()
          .forEach(
              (method, applied) -> {
                Member.Role role = Member.Role.of(method, applied);
                if (role != null) {
                  found.add(read(method, role, applied, table));
                }
              });
      found.sort(Comparator.comparingInt(member -> table.position(member.signature)));
      members = found;
    }
    return members;
  }

  private Member read(
      ExecutableElement method, Member.Role role, Annotations applied, SignatureTable table) {
    TypeRules.requireResolved(method);
    String signature = classes.types.signature(method);
    List<Parameter> parameters = new ArrayList<>();
    for (VariableElement parameter : method.getParameters()) {
      parameters.add(
          table.parameter(
              signature, parameters.size(), parameter, classes.annotations.of(parameter)));
    }
    return new Member(this, method, role, applied, signature, parameters);
  }

  /** Returns the class's own fixtures and options, in source order. */
  List<Member> definitions() {
    if (definitions == null) {
      definitions =
          hasDefinitions()
              ? members().stream().filter(member -> member.role.isDefinition()).toList()
              : List.of();
    }
    return definitions;
  }

  List<Include> includes() {
    if (includes == null) {
      List<Include> found = new ArrayList<>();
      for (Applied fixtures : annotations().findAll(Names.FIXTURES)) {
        for (AnnotationValue value : fixtures.array("value")) {
          TypeMirror type = Applied.unwrap(value, TypeMirror.class);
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
  List<UserClass> supertypes() {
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
  List<UserClass> lineage() {
    if (lineage == null) {
      Set<UserClass> all = new LinkedHashSet<>();
      supertypes().forEach(supertype -> all.addAll(supertype.lineage()));
      all.add(this);
      lineage = List.copyOf(all);
    }
    return lineage;
  }

  /** Returns the class that this one is {@code @Nested} in. */
  @Nullable UserClass outer() {
    return element.getEnclosingElement() instanceof TypeElement outer
            && !has(Modifier.STATIC)
            && annotations().has(Names.NESTED)
        ? classes.of(outer)
        : null;
  }

  /** Returns the enclosing test classes, the outermost first, and then this class. */
  List<UserClass> nesting() {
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
  List<UserClass> nestedTests() {
    return ElementFilter.typesIn(element.getEnclosedElements()).stream()
        .map(classes::of)
        .filter(nested -> nested.outer() != null)
        .sorted(Comparator.comparing(UserClass::toString))
        .toList();
  }

  /**
   * Whether {@code @Fixtures} applies: directly, composed, inherited or from an enclosing class.
   */
  boolean hasFixturesAnnotation() {
    UserClass outer = outer();
    return inherited(Names.FIXTURES) != null || (outer != null && outer.hasFixturesAnnotation());
  }

  /** Whether JUnit has a use for the class; one with {@code @Fixtures} may also be a mere set. */
  boolean isTest() {
    return outer() != null
        || lineage().stream()
            .anyMatch(
                type ->
                    type.declares(Member.Role.TEST)
                        || type.declares(Member.Role.EACH_HOOK)
                        || type.declares(Member.Role.ALL_HOOK)
                        || !type.nestedTests().isEmpty());
  }

  /**
   * Whether this is a base for tests, which may ask for fixtures that only its subclasses bring.
   */
  boolean isOpenEnded() {
    UserClass outer = outer();
    if (outer != null && (outer.isAbstract() || outer.isOpenEnded())) {
      return true;
    }
    return isAbstract() && (isTest() || hasFixturesAnnotation());
  }

  /** Whether any of its own or inherited definitions is an instance method. */
  boolean needsInstance() {
    return lineage().stream()
        .flatMap(type -> type.definitions().stream())
        .anyMatch(definition -> !definition.isStatic());
  }

  boolean needsCompanion() {
    return element.getKind() != ElementKind.ANNOTATION_TYPE
        && (hasDefinitions()
            || hasFixturesAnnotation()
            || (!isAbstract() && needsInstance() && !isTest()));
  }

  /** Whether this is a Kotlin {@code object}, whose one instance is in a static field. */
  boolean isKotlinObject() {
    return annotations().has(Names.KOTLIN_METADATA)
        && ElementFilter.fieldsIn(element.getEnclosedElements()).stream()
            .anyMatch(field -> field.getSimpleName().contentEquals("INSTANCE"));
  }

  /** Says what keeps generated code from making an instance, or returns null if nothing does. */
  @Nullable String instantiationObstacle() {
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

  boolean isAbstract() {
    return has(Modifier.ABSTRACT) || element.getKind().isInterface();
  }

  boolean isInSource() {
    return classes.isInSource(element);
  }

  boolean has(Modifier modifier) {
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
