package dev.stagecraft.processor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks each distinct graph once, and reports each fault in the class that brings it about. */
final class GraphValidator {
  private final TypeRules types;
  private final Graphs graphs;
  private final FixtureBinder binder;
  private final DependencyValidator dependencies;
  private final Reporter reporter;
  private final Map<Graph, List<Fault>> faults = new HashMap<>();

  GraphValidator(
      TypeRules types,
      Graphs graphs,
      FixtureBinder binder,
      ParameterMatcher matcher,
      Reporter reporter) {
    this.types = types;
    this.graphs = graphs;
    this.binder = binder;
    this.dependencies = new DependencyValidator(types, binder, matcher);
    this.reporter = reporter;
  }

  /** Reports the parameters of a class's own definitions that match nothing. */
  void checkParameters(UserClass type) {
    for (Member definition : type.definitions()) {
      List<Match> matches = binder.matches(definition);
      for (int i = 0; i < matches.size(); i++) {
        Match match = matches.get(i);
        if (match.fault() != null && !FixtureBinder.isLeftToSubclasses(definition, match)) {
          reporter.error(
              match.fault(), definition.parameters.get(i).place(), match.message().get());
        }
      }
    }
  }

  /** Checks the graph of {@code type}, or of a {@code @Nested} class that it inherits. */
  void check(UserClass type, List<UserClass> nesting) {
    for (Fault fault : faultsOf(graphs.of(nesting))) {
      if (!fault.inherent()) {
        reportMerge(type, nesting, fault);
      } else if (fault.tag() == Tag.INSTANCE_FIXTURE || !type.isOpenEnded()) {
        Fault.Site site = fault.sites().get(0);
        reporter.errorFor(type, site.node().member, fault.tag(), site.place(), fault.message());
      }
    }
  }

  private void reportMerge(UserClass type, List<UserClass> nesting, Fault fault) {
    Place own = fault.placeIn(type);
    if (own != null) {
      reporter.error(fault.tag(), own, fault.message());
    } else if (graphs.participants(nesting).stream()
        .noneMatch(other -> reportsFirst(other, type, fault))) {
      reporter.error(fault.tag(), placeOfMerge(type, fault), fault.message());
    }
  }

  /** Whether a class that {@code type} builds on has the fault too, and so reports it. */
  private boolean reportsFirst(UserClass other, UserClass type, Fault fault) {
    return !other.equals(type)
        && other.isInSource()
        && other.needsCompanion()
        && faultsOf(graphs.of(other)).stream().anyMatch(fault::isSameAs)
        // Sets may include each other, and must not leave it to each other.
        && (fault.placeIn(other) != null || !graphs.participants(other.nesting()).contains(type));
  }

  /** Returns the entry of {@code @Fixtures} that brings in the last of the fault's definitions. */
  private Place placeOfMerge(UserClass type, Fault fault) {
    UserClass last =
        fault.sites().stream()
            .map(Fault.Site::node)
            .max(Comparator.comparingInt(node -> node.position))
            .orElseThrow()
            .member
            .owner;
    return type.includes().stream()
        .filter(include -> graphs.participants(List.of(include.set())).contains(last))
        .map(UserClass.Include::place)
        .findFirst()
        .orElse(Place.of(type.element));
  }

  private List<Fault> faultsOf(Graph graph) {
    return faults.computeIfAbsent(graph, this::findFaults);
  }

  private List<Fault> findFaults(Graph graph) {
    List<Fault> found = new ArrayList<>();
    Wiring wiring = binder.wiring(graph);
    OverrideValidator.check(graph, types, found);
    dependencies.check(wiring, found);
    CycleValidator.check(wiring, found);
    ScopeValidator.check(wiring, binder, found);
    return found;
  }
}
