package dev.stagecraft.internal.engine;

import dev.stagecraft.Scope;
import dev.stagecraft.Use;
import dev.stagecraft.spi.Declarer;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The fixtures and options in force for a test. The compiler has checked that it is sound. */
public final class FixtureGraph {
  private final Map<String, Definition> definitions;
  private final Set<Class<?>> builtIn;
  private final Set<String> singletons;
  private final List<Definition> autos;

  private FixtureGraph(
      Map<String, Definition> definitions, Set<Class<?>> builtIn, Set<String> singletons) {
    this.definitions = definitions;
    this.builtIn = builtIn;
    this.singletons = singletons;
    this.autos =
        definitions.values().stream()
            .filter(definition -> definition.traits().auto())
            .sorted(Comparator.comparing((Definition auto) -> auto.traits().scope()).reversed())
            .toList();
  }

  /**
   * Merges the built-in sets with what test classes declare and include.
   *
   * @param singletons the built-in fixtures of which a worker keeps only the latest variant
   * @param testClasses outermost first
   */
  public static FixtureGraph of(
      List<Class<?>> builtInSets, Set<String> singletons, List<Class<?>> testClasses) {
    GraphBuilder builder = new GraphBuilder(Map.of());
    builtInSets.forEach(builder::addSet);
    Set<Class<?>> builtIn =
        builder.definitions().values().stream()
            .map(Definition::receiver)
            .collect(Collectors.toSet());
    testClasses.forEach(builder::addTestClass);
    return new FixtureGraph(builder.definitions(), builtIn, singletons);
  }

  /** Returns this graph with a test method's {@code @Use} annotations. */
  public FixtureGraph forMethod(Method method) {
    List<Use> uses = GraphBuilder.declaredOn(method, Use.class);
    if (uses.isEmpty()) {
      return this;
    }
    GraphBuilder builder = new GraphBuilder(definitions);
    builder.use(uses, method);
    return new FixtureGraph(builder.definitions(), builtIn, singletons);
  }

  public Set<String> optionNames() {
    return definitions.values().stream()
        .filter(definition -> definition.options().findAny().isPresent())
        .map(Definition::name)
        .collect(Collectors.toSet());
  }

  /** The names of all fixtures and options. */
  public Set<String> names() {
    return Collections.unmodifiableSet(definitions.keySet());
  }

  /** The declared type of the option with this name. */
  public Optional<Type> optionType(String name) {
    return find(name)
        .flatMap(definition -> definition.options().findFirst())
        .map(option -> option.declared().optionType());
  }

  /** The fixtures that are built without being asked for, in their order. */
  public List<String> autoNames() {
    return autos.stream().map(Definition::name).toList();
  }

  /** Whether any fixture has a {@code @ResourceLock}, or could override one that has. */
  public boolean hasLocks() {
    return !usageOf(definitions.keySet()).locks().isEmpty();
  }

  /** Tells what asking for these names may build. */
  public Usage usageOf(Collection<String> names) {
    Set<Definition> reached = new LinkedHashSet<>();
    Deque<Definition> waiting = new ArrayDeque<>();
    names.forEach(name -> find(name).ifPresent(waiting::add));
    while (!waiting.isEmpty()) {
      Definition next = waiting.remove();
      if (reached.add(next)) {
        next.needs().stream()
            .filter(name -> !isSupplied(name))
            .forEach(name -> waiting.add(input(next, name)));
      }
    }
    List<Definition> fixtures = reached.stream().filter(Definition::isFixture).toList();
    return new Usage(
        reached.stream().map(Definition::name).collect(Collectors.toSet()),
        fixtures.stream().map(fixture -> fixture.traits().scope()).collect(Collectors.toSet()),
        fixtures.stream()
            .flatMap(fixture -> fixture.declared().locks.stream())
            .collect(Collectors.toSet()),
        reached.stream()
            .filter(definition -> definition.text() == null && !isBuiltIn(definition))
            .flatMap(definition -> Stream.of(definition.declared().owner, definition.receiver()))
            .collect(Collectors.toSet()),
        reached.stream().anyMatch(Definition::needsTestInstance));
  }

  /**
   * What some names stand for, with all that they depend on.
   *
   * @param names those of the fixtures and options
   * @param scopes those of the fixtures
   * @param locks those of the fixtures
   * @param userClasses the user's classes whose methods may be called
   * @param needsTestInstance whether one of those methods is called on the test's instance
   */
  public record Usage(
      Set<String> names,
      Set<Scope> scopes,
      Set<FixtureLock> locks,
      Set<Class<?>> userClasses,
      boolean needsTestInstance) {}

  /** Whether a parameter's binding is one of {@link Declarer}'s constants, and so not a name. */
  static boolean isSupplied(String binding) {
    return binding.startsWith("@");
  }

  List<Definition> autos() {
    return autos;
  }

  Collection<Definition> winners() {
    return definitions.values();
  }

  Optional<Definition> find(String name) {
    return Optional.ofNullable(definitions.get(name));
  }

  Definition get(String name) {
    return find(name).orElseThrow(() -> unknown(name));
  }

  /**
   * Returns what a definition gets for a parameter: under its own name, the previous definition.
   */
  Definition input(Definition definition, String name) {
    return name.equals(definition.name())
        ? Optional.ofNullable(definition.previous()).orElseThrow(() -> unknown(name))
        : get(name);
  }

  boolean isBuiltIn(Definition definition) {
    return definition.text() == null && builtIn.contains(definition.receiver());
  }

  boolean isSingleton(Definition definition) {
    return singletons.contains(definition.name()) && isBuiltIn(definition);
  }

  private static IllegalStateException unknown(String name) {
    return new IllegalStateException(
        "Nothing provides \""
            + name
            + "\" any more. A fixture class has changed since its users were compiled; rebuild the project.");
  }
}
