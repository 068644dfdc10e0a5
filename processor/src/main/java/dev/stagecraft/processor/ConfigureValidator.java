package dev.stagecraft.processor;

import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Checks {@code @Configure} methods. It holds no elements, and lasts for the whole compile. */
final class ConfigureValidator {
  private final Reporter reporter;
  private @Nullable String first;

  ConfigureValidator(Reporter reporter) {
    this.reporter = reporter;
  }

  void check(UserClass type, TypeRules types) {
    type.methods()
        .forEach(
            (method, annotations) -> {
              if (annotations.has(Names.CONFIGURE) && !type.isMirroredKotlinCompanion()) {
                check(type, method, types);
              }
            });
  }

  private void check(UserClass type, ExecutableElement method, TypeRules types) {
    TypeRules.requireResolved(method);
    if (!method.getModifiers().contains(Modifier.STATIC)
        || method.getModifiers().contains(Modifier.PRIVATE)
        || method.getReturnType().getKind() != TypeKind.VOID
        || !types.signature(method).endsWith("(" + Names.CONFIG + ")")) {
      reporter.error(
          Tag.CONFIGURE_METHOD,
          method,
          "Stagecraft cannot call this @Configure method. Declare it as: static void %s(Config config)"
              .formatted(method.getSimpleName()));
    }
    String name = type.element.getQualifiedName() + "." + method.getSimpleName() + "()";
    if (first == null) {
      first = name;
    } else if (!first.equals(name)) {
      // A partial compile may not see both; the runtime checks again.
      reporter.error(
          Tag.CONFIGURE_METHOD,
          method,
          "There can be only one @Configure method, and %s is another. Remove this annotation, and call one method from the other."
              .formatted(first));
    }
  }
}
