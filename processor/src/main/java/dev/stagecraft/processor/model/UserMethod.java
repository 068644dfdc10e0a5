package dev.stagecraft.processor.model;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** A method or constructor that Stagecraft calls or supplies parameters to. */
public final class UserMethod {
  /** What a member is for. */
  public enum Role {
    FIXTURE,
    OPTION,
    CONSTRUCTOR,
    TEST,
    EACH_HOOK,
    ALL_HOOK;

    public static @Nullable Role of(ExecutableElement method, ElementAnnotations annotations) {
      if (method.getKind() == ElementKind.CONSTRUCTOR) {
        return CONSTRUCTOR;
      } else if (annotations.has(KnownNames.FIXTURE)) {
        return FIXTURE;
      } else if (annotations.has(KnownNames.OPTION)) {
        return OPTION;
      }
      for (AppliedAnnotation applied : annotations.all()) {
        Role role = ofJUnitAnnotation(applied.name());
        if (role != null) {
          return role;
        }
      }
      return null;
    }

    public static @Nullable Role ofJUnitAnnotation(String name) {
      return switch (name) {
        case KnownNames.TEST, KnownNames.TEST_TEMPLATE, KnownNames.TEST_FACTORY -> TEST;
        case KnownNames.BEFORE_EACH, KnownNames.AFTER_EACH -> EACH_HOOK;
        case KnownNames.BEFORE_ALL,
            KnownNames.AFTER_ALL,
            KnownNames.BEFORE_INVOCATION,
            KnownNames.AFTER_INVOCATION ->
            ALL_HOOK;
        default -> null;
      };
    }

    public boolean isDefinition() {
      return this == FIXTURE || this == OPTION;
    }
  }

  public final UserClass owner;
  public final ExecutableElement element;
  public final Role role;
  public final ElementAnnotations annotations;
  final String signature;
  public final List<UserParameter> parameters;

  /** The declared name of a fixture or option, else the method's name. */
  public final String name;

  /** The scope, if it is spelled out. */
  public final @Nullable FixtureScope scope;

  UserMethod(
      UserClass owner,
      ExecutableElement element,
      Role role,
      ElementAnnotations annotations,
      String signature,
      List<UserParameter> parameters) {
    this.owner = owner;
    this.element = element;
    this.role = role;
    this.annotations = annotations;
    this.signature = signature;
    this.parameters = parameters;
    String declaredName = role.isDefinition() ? declaration().get("name", String.class) : null;
    this.name = declaredName == null || declaredName.isEmpty() ? methodName() : declaredName;
    String declaredScope = role == Role.FIXTURE ? declaration().constant("scope") : null;
    this.scope = declaredScope == null ? null : FixtureScope.valueOf(declaredScope);
  }

  /** Returns the {@code @Fixture} or {@code @Option} of a definition. */
  public AppliedAnnotation declaration() {
    return Objects.requireNonNull(
        annotations.find(isOption() ? KnownNames.OPTION : KnownNames.FIXTURE));
  }

  public String methodName() {
    return element.getSimpleName().toString();
  }

  /** Returns an option's constant: {@code IGNORE_HTTPS_ERRORS} for {@code ignoreHTTPSErrors}. */
  public String keyName() {
    String constant =
        name.replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})", "_")
            .replaceAll("[^\\p{L}\\d_]", "_")
            .toUpperCase(Locale.ROOT);
    return SourceVersion.isName(constant) ? constant : "_" + constant;
  }

  public boolean isOption() {
    return role == Role.OPTION;
  }

  public boolean isStatic() {
    return element.getModifiers().contains(Modifier.STATIC);
  }

  public boolean isVoid() {
    return element.getReturnType().getKind() == TypeKind.VOID;
  }

  public @Nullable AppliedAnnotation auto() {
    return annotations.find(KnownNames.AUTO);
  }

  public boolean isAutoForAllHooks() {
    AppliedAnnotation auto = auto();
    return auto != null && Boolean.TRUE.equals(auto.get("allHooks", Boolean.class));
  }

  /** Returns the inherited definition whose method this one overrides in Java's sense. */
  public @Nullable UserMethod overriddenMethod(TypeRules types) {
    for (UserClass type : owner.hierarchy()) {
      for (UserMethod inherited : type.equals(owner) ? List.<UserMethod>of() : type.definitions()) {
        if (types.overrides(element, inherited.element, owner.element)) {
          return inherited;
        }
      }
    }
    return null;
  }

  /** Returns where the member is declared, such as {@code ShopFixtures.cart()}. */
  @Override
  public String toString() {
    return role == Role.CONSTRUCTOR
        ? "the constructor of " + owner
        : owner + "." + methodName() + "()";
  }
}
