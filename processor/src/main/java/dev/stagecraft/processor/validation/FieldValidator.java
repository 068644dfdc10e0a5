package dev.stagecraft.processor.validation;

import dev.stagecraft.processor.diagnostic.ErrorReporter;
import dev.stagecraft.processor.diagnostic.ErrorTag;
import dev.stagecraft.processor.graph.BoundTestClass;
import dev.stagecraft.processor.graph.GraphNode;
import dev.stagecraft.processor.graph.ParameterMatch;
import dev.stagecraft.processor.model.ClassRegistry;
import dev.stagecraft.processor.model.FixtureScope;
import dev.stagecraft.processor.model.SourcePosition;
import dev.stagecraft.processor.model.TypeRules;
import dev.stagecraft.processor.model.UserClass;
import dev.stagecraft.processor.model.UserField;
import dev.stagecraft.processor.model.UserMethod;
import java.util.List;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Checks that each {@code @Injected} field can be set, and can have what it asks for. */
public final class FieldValidator {
  private final ClassRegistry classes;
  private final ErrorReporter reporter;

  public FieldValidator(ClassRegistry classes, ErrorReporter reporter) {
    this.classes = classes;
    this.reporter = reporter;
  }

  /** Checks any class for fields that nothing would set. */
  public void checkDeclarations(UserClass type) {
    type.injectedFields().forEach(field -> checkModifiers(type, field));
    for (UserClass.Include include : type.includes()) {
      checkNotATest(include.set(), include.place(), "a set of fixtures", "of its fixtures");
    }
    for (UserMethod definition : type.definitions()) {
      TypeElement made = TypeRules.elementOf(definition.element.getReturnType());
      if (made != null && classes.of(made).isInSource()) {
        checkNotATest(
            classes.of(made),
            SourcePosition.of(definition.element),
            "a fixture's value",
            "of " + definition + ", and pass it on");
      }
    }
  }

  /** Checks the fields of {@code type}, or of a {@code @Nested} class that it inherits. */
  public void check(UserClass type, BoundTestClass bound) {
    bound.fields().forEach((field, match) -> check(type, bound, field, match));
  }

  private void check(UserClass type, BoundTestClass bound, UserField field, ParameterMatch match) {
    if (!field.owner().isInSource()) {
      checkModifiers(type, field);
    }
    if (match.fault() != null) {
      if (!type.isTestBase()) {
        report(type, field, match.fault(), field.asParameter().place(), match.message().get());
      }
    } else if (field.has(Modifier.STATIC) && !field.isLazy()) {
      GraphNode node = bound.graph().get(match.binding());
      FixtureScope scope = node == null ? null : node.scope();
      if (scope != FixtureScope.RUN) {
        report(
            type,
            field,
            ErrorTag.SCOPE_MISMATCH,
            SourcePosition.of(field.element()),
            "All tests share a static field, but %s is %s. Remove static, or make the field a Supplier<%s>, which gives each test its own."
                .formatted(
                    node == null ? TypeRules.display(field.element().asType()) : node,
                    scope == null ? "not the same for all" : scope.adjective(),
                    TypeRules.display(classes.types.boxed(field.element().asType()))));
      }
    }
  }

  private void checkModifiers(UserClass type, UserField field) {
    for (Modifier modifier : List.of(Modifier.PRIVATE, Modifier.FINAL)) {
      if (field.has(modifier)) {
        report(
            type,
            field,
            ErrorTag.INJECTED_FIELD,
            SourcePosition.of(field.element()),
            "An @Injected field is set from outside its class, so \"%s\" cannot be %s. Remove the modifier."
                .formatted(field.name(), modifier));
      }
    }
  }

  private void checkNotATest(UserClass used, SourcePosition place, String role, String whose) {
    if (!used.hasTestMethods()) {
      used.hierarchy().stream()
          .flatMap(owner -> owner.injectedFields().stream())
          .findFirst()
          .ifPresent(
              field ->
                  reporter.error(
                      ErrorTag.INJECTED_FIELD,
                      place,
                      "Only the fields of test classes are injected, and here %s is %s. Remove @Injected from %s; ask for it as a parameter %s."
                          .formatted(used, role, field, whose)));
    }
  }

  private void report(
      UserClass type, UserField field, ErrorTag tag, SourcePosition place, String message) {
    reporter.errorFor(type, field.owner(), tag, place, message);
  }
}
