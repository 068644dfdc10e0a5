package dev.stagecraft.processor.validation;

import dev.stagecraft.processor.diagnostic.ErrorReporter;
import dev.stagecraft.processor.diagnostic.ErrorTag;
import dev.stagecraft.processor.model.KnownNames;
import dev.stagecraft.processor.model.TypeRules;
import dev.stagecraft.processor.model.UserClass;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Checks {@code @Configure} methods. It holds no elements, and lasts for the whole compile. */
public final class ConfigureValidator {
  private final ErrorReporter reporter;
  private @Nullable String first;

  public ConfigureValidator(ErrorReporter reporter) {
    this.reporter = reporter;
  }

  public void check(UserClass type, TypeRules types) {
    type.methods()
        .forEach(
            (method, annotations) -> {
              if (annotations.has(KnownNames.CONFIGURE) && !type.isMirroredKotlinCompanion()) {
                check(type, method, types);
              }
            });
  }

  private void check(UserClass type, ExecutableElement method, TypeRules types) {
    TypeRules.requireResolved(method);
    if (!method.getModifiers().contains(Modifier.STATIC)
        || method.getModifiers().contains(Modifier.PRIVATE)
        || method.getReturnType().getKind() != TypeKind.VOID
        || !types.signature(method).endsWith("(" + KnownNames.CONFIG + ")")) {
      reporter.error(
          ErrorTag.CONFIGURE_METHOD,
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
          ErrorTag.CONFIGURE_METHOD,
          method,
          "There can be only one @Configure method, and %s is another. Remove this annotation, and call one method from the other."
              .formatted(first));
    }
  }
}
