package dev.stagecraft.processor.model;

import java.util.Objects;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * A parameter of a fixture, test, hook or constructor.
 *
 * @param name its name in the source, even where the class file has none
 * @param compiledBinding what an earlier compile resolved it to, if it belongs to a fixture
 */
public record UserParameter(
    VariableElement element,
    String name,
    ElementAnnotations annotations,
    @Nullable String compiledBinding) {
  /** Returns the name that {@code @ByName} gives. */
  public @Nullable String byName() {
    AppliedAnnotation byName = annotations.find(KnownNames.BY_NAME);
    return byName == null ? null : byName.require("value", String.class);
  }

  /** Returns the name that the parameter asks for. */
  public String wantedName() {
    return Objects.requireNonNullElse(byName(), name);
  }

  public SourcePosition place() {
    AppliedAnnotation byName = annotations.find(KnownNames.BY_NAME);
    return byName == null ? SourcePosition.of(element) : byName.place("value");
  }
}
