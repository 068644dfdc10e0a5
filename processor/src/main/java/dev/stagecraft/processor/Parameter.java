package dev.stagecraft.processor;

import java.util.Objects;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * A parameter of a fixture, test, hook or constructor.
 *
 * @param name its name in the source, even where the class file has none
 * @param compiledBinding what an earlier compile resolved it to, if it belongs to a fixture
 */
record Parameter(
    VariableElement element,
    String name,
    Annotations annotations,
    @Nullable String compiledBinding) {
  /** Returns the name that {@code @ByName} gives. */
  @Nullable String byName() {
    Applied byName = annotations.find(Names.BY_NAME);
    return byName == null ? null : byName.require("value", String.class);
  }

  /** Returns the name that the parameter asks for. */
  String wantedName() {
    return Objects.requireNonNullElse(byName(), name);
  }

  Place place() {
    Applied byName = annotations.find(Names.BY_NAME);
    return byName == null ? Place.of(element) : byName.place("value");
  }
}
