package dev.stagecraft.processor;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Checks each fixture and option for what is wrong with it in any graph. */
final class DeclarationValidator {
  private static final Pattern NAME = Pattern.compile("[\\p{javaJavaIdentifierPart}.-]+");

  private final TypeRules types;
  private final Reporter reporter;

  DeclarationValidator(TypeRules types, Reporter reporter) {
    this.types = types;
    this.reporter = reporter;
  }

  void check(UserClass type) {
    if (type.hasDefinitions() && !types.isVisible(type.element, type.element)) {
      reporter.error(
          Tag.PRIVATE_FIXTURE,
          type.element,
          "Generated code cannot call the fixtures of %s, because it or a class around it is private. Make it package-private."
              .formatted(type));
    }
    Map<String, Member> byName = new HashMap<>();
    Map<String, Member> byKey = new HashMap<>();
    for (Member definition : type.definitions()) {
      Member first = byName.putIfAbsent(definition.name, definition);
      if (first != null) {
        reporter.error(
            Tag.DUPLICATE_FIXTURE,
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

  private void checkOption(Member option, Map<String, Member> byKey) {
    if (option.isVoid()) {
      reporter.error(
          Tag.OPTION_DECLARATION,
          option.element,
          "The option %s is void. Return its default value.".formatted(option));
    }
    String key = OptionsWriter.constantName(option.name);
    Member first = byKey.putIfAbsent(key, option);
    if (first != null) {
      reporter.error(
          Tag.OPTION_DECLARATION,
          option.element,
          "The options \"%s\" and \"%s\" would both have the key %s. Rename one."
              .formatted(first.name, option.name, key));
    }
    checkVisible(option, option.element.getReturnType(), option.element);
  }

  private void checkAccess(Member definition) {
    if (definition.element.getModifiers().contains(Modifier.PRIVATE)) {
      reporter.error(
          Tag.PRIVATE_FIXTURE,
          definition.element,
          "Generated code cannot call %s, because it is private. Make it package-private or public."
              .formatted(definition));
    }
    for (Parameter parameter : definition.parameters) {
      checkVisible(definition, types.erasure(parameter.element().asType()), parameter.element());
    }
  }

  private void checkVisible(Member definition, TypeMirror type, Element place) {
    TypeElement hidden = types.hiddenClass(type, definition.owner.element);
    if (hidden != null) {
      reporter.error(
          Tag.PRIVATE_FIXTURE,
          place,
          "Generated code cannot name %s, which %s uses. Make that type visible in the package of %s."
              .formatted(hidden.getSimpleName(), definition, definition.owner));
    }
  }

  private void checkAnnotations(Member definition) {
    Applied declaration = definition.declaration();
    if (!definition.name.equals(definition.methodName())
        && !NAME.matcher(definition.name).matches()) {
      reporter.error(
          Tag.FIXTURE_DECLARATION,
          declaration.place("name"),
          "\"%s\" cannot be a name. Use letters, digits, underscores, dots and hyphens."
              .formatted(definition.name));
    }
    Number timeout = declaration.get("timeout", Number.class);
    if (timeout != null && timeout.longValue() < -1) {
      reporter.error(
          Tag.NEGATIVE_VALUE,
          declaration.place("timeout"),
          "The timeout of %s is negative. Give milliseconds, or 0 for no limit."
              .formatted(definition));
    }
    for (Applied applied : definition.annotations.all()) {
      if (Member.Role.ofJUnitAnnotation(applied.name()) != null
          || (applied.name().equals(Names.OPTION) && !definition.isOption())
          || (applied.name().equals(Names.AUTO) && definition.isOption())) {
        reporter.error(
            Tag.FIXTURE_DECLARATION,
            applied.place(),
            "%s cannot have both %s and %s. Remove one, or split the method in two."
                .formatted(definition, declaration, applied));
      }
    }
    for (Parameter parameter : definition.parameters) {
      Applied external = parameter.annotations().find(Names.EXTERNAL);
      if (external != null) {
        reporter.error(
            Tag.MISPLACED_ANNOTATION,
            external.place(),
            "Other extensions cannot supply the parameters of %s. Keep the value in a field of the test class, and read it in a fixture of that class."
                .formatted(definition));
      }
    }
  }

  /** Both names would lead to the one method. */
  private void checkJavaOverride(Member definition) {
    Member inherited = definition.overriddenMethod(types);
    if (inherited != null && !inherited.name.equals(definition.name)) {
      reporter.error(
          Tag.BAD_OVERRIDE,
          definition.declaration().place("name"),
          "%s is named \"%s\", but overrides the method %s, which is named \"%s\". Use that name, or rename the method."
              .formatted(definition, definition.name, inherited, inherited.name));
    }
  }
}
