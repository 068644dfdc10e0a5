package dev.stagecraft.internal.engine;

import dev.stagecraft.Scope;
import dev.stagecraft.internal.config.OptionValue;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.system.Throwables;
import dev.stagecraft.spi.Descriptions;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A fixture or option in a graph, for those who describe the graph rather than run it. */
public final class DefinitionView {
  private final FixtureGraph graph;
  private final Definition definition;

  private DefinitionView(FixtureGraph graph, Definition definition) {
    this.graph = graph;
    this.definition = definition;
  }

  /** Returns the winning definitions of a graph, in its order. */
  public static List<DefinitionView> allIn(FixtureGraph graph) {
    return graph.winners().stream()
        .map(definition -> new DefinitionView(graph, definition))
        .toList();
  }

  public static Optional<DefinitionView> find(FixtureGraph graph, String name) {
    return graph.find(name).map(definition -> new DefinitionView(graph, definition));
  }

  public String name() {
    return definition.name();
  }

  /** The method that declares it; where {@code @Use} gives the value, that of the option. */
  public Method method() {
    return definition.declared().method();
  }

  /** Its place among the definitions of its class. */
  public int position() {
    return Companion.of(definition.declared().owner)
        .orElseThrow()
        .definitions
        .indexOf(definition.declared());
  }

  /** Empty for an option. */
  public Optional<Scope> scope() {
    return definition.isFixture() ? Optional.of(definition.traits().scope()) : Optional.empty();
  }

  public boolean isAuto() {
    return definition.traits().auto();
  }

  /** The Javadoc of its method, or an empty text. */
  public String description() {
    return Stream.ofNullable(
            definition.declared().declarations.getClass().getAnnotation(Descriptions.class))
        .flatMap(descriptions -> Stream.of(descriptions.value()))
        .filter(entry -> entry.startsWith(name() + " "))
        .map(entry -> entry.substring(name().length() + 1))
        .findFirst()
        .orElse("");
  }

  /** Whether {@code @Use} stands in for the method. */
  public boolean isSetByUse() {
    return definition.text() != null;
  }

  public Optional<DefinitionView> overridden() {
    return Optional.ofNullable(definition.previous())
        .map(previous -> new DefinitionView(graph, previous));
  }

  /** The fixtures and options that its parameters get. */
  public List<DefinitionView> needs() {
    return definition.needs().stream()
        .filter(name -> !FixtureGraph.isSupplied(name))
        .map(name -> new DefinitionView(graph, graph.input(definition, name)))
        .toList();
  }

  /**
   * Returns an option's value in a project, passing over what only a running test could compute.
   */
  public @Nullable Object valueIn(Settings project) {
    OptionValue given = definition.givenIn(project);
    if (given != null) {
      return given.read(name(), definition.declared()::optionType);
    } else if (definition.isFixture() || definition.needsTestInstance()) {
      return overridden().map(previous -> previous.valueIn(project)).orElse(null);
    }
    Declared declared = definition.declared();
    try {
      Object receiver =
          declared.onInstance
              ? Companion.of(definition.receiver()).orElseThrow().declarations.newInstance()
              : null;
      return declared.declarations.create(
          name(), receiver, needs().stream().map(input -> input.valueIn(project)).toArray());
    } catch (Throwable failure) {
      throw Throwables.sneak(failure);
    }
  }
}
