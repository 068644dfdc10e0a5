package dev.stagecraft.internal.lifecycle;

import dev.stagecraft.internal.builtin.BuiltinGraph;
import dev.stagecraft.internal.builtin.BuiltinValues;
import dev.stagecraft.internal.config.ConfigException;
import dev.stagecraft.internal.config.OptionValue;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.fixtures.FixtureGraph;
import dev.stagecraft.internal.text.Suggestions;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Refuses configured options that nothing declares, or whose values cannot be read. */
public final class OptionCheck {
  private final List<FixtureGraph> graphs = new ArrayList<>(List.of(BuiltinGraph.with(List.of())));
  private final Supplier<List<FixtureGraph>> allGraphs;
  private boolean scanned;

  private OptionCheck(Supplier<List<FixtureGraph>> allGraphs) {
    this.allGraphs = allGraphs;
  }

  /**
   * Throws {@link ConfigException} for the first bad option.
   *
   * @param allGraphs those of all test classes, asked for only if an option is not built in
   */
  public static void check(List<Settings> projects, Supplier<List<FixtureGraph>> allGraphs) {
    OptionCheck check = new OptionCheck(allGraphs);
    for (Settings project : projects) {
      project.options().forEach(check::check);
    }
  }

  private void check(String name, OptionValue value) {
    Type type = name.equals("screen") ? typeOfScreen() : typeOf(name);
    try {
      BuiltinValues.check(name, value.read(name, () -> type));
    } catch (ConfigException e) {
      // A set-up project may be about to write the file.
      if (!(e.getCause() instanceof UncheckedIOException)) {
        throw e;
      }
    }
  }

  /** A user's own option of this name may be older than the built-in one. */
  private Type typeOfScreen() {
    Type builtIn = typeOf("screen");
    return allGraphs.get().stream()
        .flatMap(graph -> graph.optionType("screen").stream())
        .filter(type -> !type.equals(builtIn))
        .findFirst()
        .orElse(builtIn);
  }

  private Type typeOf(String name) {
    Optional<Type> type =
        graphs.stream().flatMap(graph -> graph.optionType(name).stream()).findFirst();
    if (type.isPresent()) {
      return type.get();
    }
    if (!scanned) {
      scanned = true;
      graphs.addAll(allGraphs.get());
      return typeOf(name);
    }
    if (graphs.stream().anyMatch(graph -> graph.names().contains(name))) {
      throw new ConfigException(
          "\""
              + name
              + "\" is a fixture, and only options can be configured. Declare it with @Option, or override it in a test class.");
    }
    Set<String> known =
        graphs.stream().flatMap(graph -> graph.optionNames().stream()).collect(Collectors.toSet());
    throw new ConfigException(
        "No test has an option \"" + name + "\"" + Suggestions.ending(name, known));
  }
}
