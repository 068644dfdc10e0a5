package dev.stagecraft.processor.validation;

import dev.stagecraft.processor.diagnostic.ErrorReporter;
import dev.stagecraft.processor.diagnostic.ErrorTag;
import dev.stagecraft.processor.model.AppliedAnnotation;
import dev.stagecraft.processor.model.KnownNames;
import dev.stagecraft.processor.model.TypeRules;
import dev.stagecraft.processor.model.UserClass;
import dev.stagecraft.processor.model.UserMethod;
import dev.stagecraft.processor.model.UserParameter;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Checks each fixture and option for what is wrong with it in any graph. */
public final class DeclarationValidator {
  private static final Pattern NAME = Pattern.compile("[\\p{javaJavaIdentifierPart}.-]+");

  private final TypeRules types;
  private final ErrorReporter reporter;

  public DeclarationValidator(TypeRules types, ErrorReporter reporter) {
    this.types = types;
    this.reporter = reporter;
  }

  public void check(UserClass type) {
    if (type.hasDefinitions() && !types.isVisible(type.element, type.element)) {
      reporter.error(
          ErrorTag.PRIVATE_FIXTURE,
          type.element,
          "Generated code cannot call the fixtures of %s, because it or a class around it is private. Make it package-private."
              .formatted(type));
    }
    Map<String, UserMethod> byName = new HashMap<>();
    Map<String, UserMethod> byKey = new HashMap<>();
    for (UserMethod definition : type.definitions()) {
      UserMethod first = byName.putIfAbsent(definition.name, definition);
      if (first != null) {
        reporter.error(
            ErrorTag.DUPLICATE_FIXTURE,
            definition.element,
            "%s declares \"%s\" twice. Rename one, or move the override to a class that includes this one."
                .formatted(type, definition.name));
      } else if (definition.isOption()) {
        checkOption(definition, byKey);
      }
      checkAccess(definition);
      checkAnnotations(definition);
      checkJavaOverride(definition);
    }
  }

  private void checkOption(UserMethod option, Map<String, UserMethod> byKey) {
    if (option.isVoid()) {
      reporter.error(
          ErrorTag.OPTION_DECLARATION,
          option.element,
          "The option %s is void. Return its default value.".formatted(option));
    }
    String key = option.keyName();
    UserMethod first = byKey.putIfAbsent(key, option);
    if (first != null) {
      reporter.error(
          ErrorTag.OPTION_DECLARATION,
          option.element,
          "The options \"%s\" and \"%s\" would both have the key %s. Rename one."
              .formatted(first.name, option.name, key));
    }
    checkVisible(option, option.element.getReturnType(), option.element);
  }

  private void checkAccess(UserMethod definition) {
    if (definition.element.getModifiers().contains(Modifier.PRIVATE)) {
      reporter.error(
          ErrorTag.PRIVATE_FIXTURE,
          definition.element,
          "Generated code cannot call %s, because it is private. Make it package-private or public."
              .formatted(definition));
    }
    for (UserParameter parameter : definition.parameters) {
      checkVisible(definition, types.erasure(parameter.element().asType()), parameter.element());
    }
  }

  private void checkVisible(UserMethod definition, TypeMirror type, Element place) {
    TypeElement hidden = types.hiddenClass(type, definition.owner.element);
    if (hidden != null) {
      reporter.error(
          ErrorTag.PRIVATE_FIXTURE,
          place,
          "Generated code cannot name %s, which %s uses. Make that type visible in the package of %s."
              .formatted(hidden.getSimpleName(), definition, definition.owner));
    }
  }

  private void checkAnnotations(UserMethod definition) {
    AppliedAnnotation declaration = definition.declaration();
    if (!definition.name.equals(definition.methodName())
        && !NAME.matcher(definition.name).matches()) {
      reporter.error(
          ErrorTag.FIXTURE_DECLARATION,
          declaration.place("name"),
          "\"%s\" cannot be a name. Use letters, digits, underscores, dots and hyphens."
              .formatted(definition.name));
    }
    Number timeout = declaration.get("timeout", Number.class);
    if (timeout != null && timeout.longValue() < -1) {
      reporter.error(
          ErrorTag.NEGATIVE_VALUE,
          declaration.place("timeout"),
          "The timeout of %s is negative. Give milliseconds, or 0 for no limit."
              .formatted(definition));
    }
    for (AppliedAnnotation applied : definition.annotations.all()) {
      if (UserMethod.Role.ofJUnitAnnotation(applied.name()) != null
          || (applied.name().equals(KnownNames.OPTION) && !definition.isOption())
          || (applied.name().equals(KnownNames.AUTO) && definition.isOption())) {
        reporter.error(
            ErrorTag.FIXTURE_DECLARATION,
            applied.place(),
            "%s cannot have both %s and %s. Remove one, or split the method in two."
                .formatted(definition, declaration, applied));
      }
    }
    for (UserParameter parameter : definition.parameters) {
      AppliedAnnotation external = parameter.annotations().find(KnownNames.EXTERNAL);
      if (external != null) {
        reporter.error(
            ErrorTag.MISPLACED_ANNOTATION,
            external.place(),
            "Other extensions cannot supply the parameters of %s. Keep the value in a field of the test class, and read it in a fixture of that class."
                .formatted(definition));
      }
    }
  }

  /** Both names would lead to the one method. */
  private void checkJavaOverride(UserMethod definition) {
    UserMethod inherited = definition.overriddenMethod(types);
    if (inherited != null && !inherited.name.equals(definition.name)) {
      reporter.error(
          ErrorTag.BAD_OVERRIDE,
          definition.declaration().place("name"),
          "%s is named \"%s\", but overrides the method %s, which is named \"%s\". Use that name, or rename the method."
              .formatted(definition, definition.name, inherited, inherited.name));
    }
  }
}
