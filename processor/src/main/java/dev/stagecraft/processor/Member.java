package dev.stagecraft.processor;

import java.util.List;
import java.util.Objects;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** A method or constructor that Stagecraft calls or supplies parameters to. */
final class Member {
  /** What a member is for. */
  enum Role {
    FIXTURE,
    OPTION,
    CONSTRUCTOR,
    TEST,
    EACH_HOOK,
    ALL_HOOK;

    static @Nullable Role of(ExecutableElement method, Annotations annotations) {
      if (method.getKind() == ElementKind.CONSTRUCTOR) {
        return CONSTRUCTOR;
      } else if (annotations.has(Names.FIXTURE)) {
        return FIXTURE;
      } else if (annotations.has(Names.OPTION)) {
        return OPTION;
      }
      for (Applied applied : annotations.all()) {
        Role role = ofJUnitAnnotation(applied.name());
        if (role != null) {
          return role;
        }
      }
      return null;
    }

    static @Nullable Role ofJUnitAnnotation(String name) {
      return switch (name) {
        case Names.TEST, Names.TEST_TEMPLATE, Names.TEST_FACTORY -> TEST;
        case Names.BEFORE_EACH, Names.AFTER_EACH -> EACH_HOOK;
        case Names.BEFORE_ALL, Names.AFTER_ALL, Names.BEFORE_INVOCATION, Names.AFTER_INVOCATION ->
            ALL_HOOK;
        default -> null;
      };
    }

    boolean isDefinition() {
      return this == FIXTURE || this == OPTION;
    }
  }

  final UserClass owner;
  final ExecutableElement element;
  final Role role;
  final Annotations annotations;
  final String signature;
  final List<Parameter> parameters;

  /** The declared name of a fixture or option, else the method's name. */
  final String name;

  /** The scope, if it is spelled out. */
  final @Nullable Scope scope;

  Member(
      UserClass owner,
      ExecutableElement element,
      Role role,
      Annotations annotations,
      String signature,
      List<Parameter> parameters) {
    this.owner = owner;
    this.element = element;
    this.role = role;
    this.annotations = annotations;
    this.signature = signature;
    this.parameters = parameters;
    String declaredName = role.isDefinition() ? declaration().get("name", String.class) : null;
    this.name = declaredName == null || declaredName.isEmpty() ? methodName() : declaredName;
    String declaredScope = role == Role.FIXTURE ? declaration().constant("scope") : null;
    this.scope = declaredScope == null ? null : Scope.valueOf(declaredScope);
  }

  /** Returns the {@code @Fixture} or {@code @Option} of a definition. */
  Applied declaration() {
    return Objects.requireNonNull(annotations.find(isOption() ? Names.OPTION : Names.FIXTURE));
  }

  String methodName() {
    return element.getSimpleName().toString();
  }

  boolean isOption() {
    return role == Role.OPTION;
  }

  boolean isStatic() {
    return element.getModifiers().contains(Modifier.STATIC);
  }

  boolean isVoid() {
    return element.getReturnType().getKind() == TypeKind.VOID;
  }

  @Nullable Applied auto() {
    return annotations.find(Names.AUTO);
  }

  boolean isAutoForAllHooks() {
    Applied auto = auto();
    return auto != null && Boolean.TRUE.equals(auto.get("allHooks", Boolean.class));
  }

  /** Returns the inherited definition whose method this one overrides in Java's sense. */
  @Nullable Member overriddenMethod(TypeRules types) {
    for (UserClass type : owner.lineage()) {
      for (Member inherited : type.equals(owner) ? List.<Member>of() : type.definitions()) {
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
