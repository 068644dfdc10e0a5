package dev.stagecraft.processor.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Compares and names types. */
public final class TypeRules {
  private static final Set<String> VALUE_TYPES =
      Set.of(
          "java.lang.String",
          "java.lang.Boolean",
          "java.lang.Character",
          "java.lang.Byte",
          "java.lang.Short",
          "java.lang.Integer",
          "java.lang.Long",
          "java.lang.Float",
          "java.lang.Double",
          "java.lang.Number",
          "java.math.BigDecimal",
          "java.math.BigInteger");

  private final Types types;
  private final Elements elements;
  private final Map<Element, String> binaryNames = new HashMap<>();

  TypeRules(Types types, Elements elements) {
    this.types = types;
    this.elements = elements;
  }

  /**
   * Whether a value fits a type. Values are passed boxed, so an {@code int} does not fit a {@code
   * long}.
   */
  public boolean fits(TypeMirror value, TypeMirror target) {
    return types.isAssignable(boxed(value), boxed(target));
  }

  public boolean isSame(TypeMirror first, TypeMirror second) {
    return types.isSameType(first, second);
  }

  public TypeMirror boxed(TypeMirror type) {
    if (type.getKind() == TypeKind.VOID) {
      return elements.getTypeElement("java.lang.Void").asType();
    }
    return type.getKind().isPrimitive() ? types.boxedClass((PrimitiveType) type).asType() : type;
  }

  public TypeMirror erasure(TypeMirror type) {
    return types.erasure(type);
  }

  /** Returns what a wildcard stands for at most, and any other type as it is. */
  public TypeMirror upperBound(TypeMirror type) {
    return type.getKind() == TypeKind.WILDCARD
        ? Objects.requireNonNullElseGet(((WildcardType) type).getExtendsBound(), this::objectType)
        : type;
  }

  TypeMirror objectType() {
    return elements.getTypeElement("java.lang.Object").asType();
  }

  /** Returns a field's type with the type arguments that {@code subclass} gives its class. */
  TypeMirror fieldType(TypeElement subclass, Element field) {
    return types.asMemberOf((DeclaredType) subclass.asType(), field);
  }

  public boolean isSubclass(TypeMirror type, String of) {
    return types.isSubtype(erasure(type), erasure(elements.getTypeElement(of).asType()));
  }

  public List<? extends Element> allMembers(TypeElement type) {
    return elements.getAllMembers(type);
  }

  /** Returns a field's type with the type arguments of {@code owner}, which may inherit it. */
  public TypeMirror typeOfField(DeclaredType owner, VariableElement field) {
    return types.asMemberOf(owner, field);
  }

  /** Returns a method's type with the type arguments that {@code subclass} gives its class. */
  public ExecutableType asMemberOf(@Nullable TypeElement subclass, ExecutableElement method) {
    boolean generic =
        method.getEnclosingElement() instanceof TypeElement owner
            && !owner.getTypeParameters().isEmpty();
    return (ExecutableType)
        (subclass != null && generic
            ? types.asMemberOf((DeclaredType) subclass.asType(), method)
            : method.asType());
  }

  public boolean overrides(ExecutableElement method, ExecutableElement inherited, TypeElement in) {
    return method.getSimpleName().equals(inherited.getSimpleName())
        && elements.overrides(method, inherited, in);
  }

  /**
   * Whether this is a string, number, boolean or enum, which say too little to be matched by type.
   */
  public boolean isPlainValue(TypeMirror type) {
    TypeElement element = elementOf(type);
    return element == null
        ? type.getKind().isPrimitive()
        : element.getKind() == ElementKind.ENUM || VALUE_TYPES.contains(binaryName(element));
  }

  public String binaryName(TypeElement type) {
    return binaryNames.computeIfAbsent(type, key -> elements.getBinaryName(type).toString());
  }

  /** Returns the name that {@link Class#getTypeName} gives the type's erasure. */
  public String erasedName(TypeMirror type) {
    return switch (type.getKind()) {
      case DECLARED, ERROR -> binaryName((TypeElement) ((DeclaredType) type).asElement());
      case ARRAY -> erasedName(((ArrayType) type).getComponentType()) + "[]";
      case TYPEVAR, INTERSECTION -> erasedName(types.erasure(type));
      default -> type.getKind().name().toLowerCase(Locale.ROOT);
    };
  }

  public String signature(ExecutableElement method) {
    StringJoiner signature = new StringJoiner(",", method.getSimpleName() + "(", ")");
    method.getParameters().forEach(parameter -> signature.add(erasedName(parameter.asType())));
    return signature.toString();
  }

  public static @Nullable TypeElement elementOf(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        ? (TypeElement) ((DeclaredType) type).asElement()
        : null;
  }

  /** Returns a type as users write it, without packages or annotations. */
  public static String display(TypeMirror type) {
    return type.toString()
        .replaceAll("@[\\w.]+(\\([^)]*\\))? ?", "")
        .replaceAll("\\b([a-z_]\\w*\\.)+(?=\\w)", "");
  }

  /** Returns both types, with their packages if they would otherwise read the same. */
  public static List<String> contrast(TypeMirror first, TypeMirror second) {
    return display(first).equals(display(second))
        ? List.of(first.toString(), second.toString())
        : List.of(display(first), display(second));
  }

  public static void requireResolved(ExecutableElement method) {
    requireResolved(method.getReturnType());
    method.getParameters().forEach(parameter -> requireResolved(parameter.asType()));
  }

  public static void requireResolved(TypeMirror type) {
    forEachClass(
        type,
        mentioned -> {
          if (mentioned.getKind() == TypeKind.ERROR) {
            throw new UnresolvedException(mentioned.toString());
          }
        });
  }

  /** Visits each class that a type mentions. */
  static void forEachClass(@Nullable TypeMirror type, Consumer<DeclaredType> action) {
    if (type == null) {
      return;
    }
    switch (type.getKind()) {
      case DECLARED, ERROR -> {
        action.accept((DeclaredType) type);
        ((DeclaredType) type)
            .getTypeArguments()
            .forEach(argument -> forEachClass(argument, action));
      }
      case ARRAY -> forEachClass(((ArrayType) type).getComponentType(), action);
      case WILDCARD -> {
        forEachClass(((WildcardType) type).getExtendsBound(), action);
        forEachClass(((WildcardType) type).getSuperBound(), action);
      }
      default -> {}
    }
  }

  /** Whether generated code in the package of {@code from} can name {@code type}. */
  public boolean isVisible(TypeElement type, TypeElement from) {
    boolean samePackage = elements.getPackageOf(type).equals(elements.getPackageOf(from));
    for (Element level = type; level instanceof TypeElement; level = level.getEnclosingElement()) {
      Set<Modifier> modifiers = level.getModifiers();
      if (samePackage
          ? modifiers.contains(Modifier.PRIVATE)
          : !modifiers.contains(Modifier.PUBLIC)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the first class in {@code type} that the companion of {@code from} cannot name. */
  public @Nullable TypeElement hiddenClass(TypeMirror type, TypeElement from) {
    List<TypeElement> mentioned = new ArrayList<>();
    forEachClass(type, declared -> mentioned.add((TypeElement) declared.asElement()));
    return mentioned.stream().filter(element -> !isVisible(element, from)).findFirst().orElse(null);
  }
}
