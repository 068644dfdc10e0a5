package dev.stagecraft.processor.validation;

import dev.stagecraft.processor.diagnostic.ErrorReporter;
import dev.stagecraft.processor.diagnostic.ErrorTag;
import dev.stagecraft.processor.graph.DependencyEdges;
import dev.stagecraft.processor.graph.FixtureBinder;
import dev.stagecraft.processor.graph.GraphMerger;
import dev.stagecraft.processor.graph.MergedGraph;
import dev.stagecraft.processor.graph.ParameterMatch;
import dev.stagecraft.processor.graph.ParameterMatcher;
import dev.stagecraft.processor.model.SourcePosition;
import dev.stagecraft.processor.model.TypeRules;
import dev.stagecraft.processor.model.UserClass;
import dev.stagecraft.processor.model.UserMethod;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks each distinct graph once, and reports each fault in the class that causes it. */
public final class GraphValidator {
  private final TypeRules types;
  private final GraphMerger graphs;
  private final FixtureBinder binder;
  private final DependencyValidator dependencyValidator;
  private final ErrorReporter reporter;
  private final Map<MergedGraph, List<GraphFault>> faults = new HashMap<>();

  public GraphValidator(
      TypeRules types,
      GraphMerger graphs,
      FixtureBinder binder,
      ParameterMatcher matcher,
      ErrorReporter reporter) {
    this.types = types;
    this.graphs = graphs;
    this.binder = binder;
    this.dependencyValidator = new DependencyValidator(types, binder, matcher);
    this.reporter = reporter;
  }

  /** Reports the parameters of a class's own definitions that match nothing. */
  public void checkParameters(UserClass type) {
    for (UserMethod definition : type.definitions()) {
      List<ParameterMatch> matches = binder.matches(definition);
      for (int i = 0; i < matches.size(); i++) {
        ParameterMatch match = matches.get(i);
        if (match.fault() != null && !FixtureBinder.isLeftToSubclasses(definition, match)) {
          reporter.error(
              match.fault(), definition.parameters.get(i).place(), match.message().get());
        }
      }
    }
  }

  /** Checks the graph of {@code type}, or of a {@code @Nested} class that it inherits. */
  public void check(UserClass type, List<UserClass> nesting) {
    for (GraphFault fault : faultsOf(graphs.of(nesting))) {
      if (!fault.inherent()) {
        reportMerge(type, nesting, fault);
      } else if (fault.tag() == ErrorTag.INSTANCE_FIXTURE || !type.isTestBase()) {
        GraphFault.FaultSite site = fault.sites().get(0);
        reporter.errorFor(type, site.node().member, fault.tag(), site.place(), fault.message());
      }
    }
  }

  private void reportMerge(UserClass type, List<UserClass> nesting, GraphFault fault) {
    SourcePosition own = fault.placeIn(type);
    if (own != null) {
      reporter.error(fault.tag(), own, fault.message());
    } else if (graphs.participants(nesting).stream()
        .noneMatch(other -> reportsFirst(other, type, fault))) {
      reporter.error(fault.tag(), placeOfMerge(type, fault), fault.message());
    }
  }

  /** Whether a class that {@code type} builds on has the fault too, and so reports it. */
  private boolean reportsFirst(UserClass other, UserClass type, GraphFault fault) {
    return !other.equals(type)
        && other.isInSource()
        && other.needsCompanion()
        && faultsOf(graphs.of(other)).stream().anyMatch(fault::isSameAs)
        // Of two sets that include each other, one must report it.
        && (fault.placeIn(other) != null || !graphs.participants(other.nesting()).contains(type));
  }

  /** Returns the entry of {@code @Fixtures} that brings in the last of the fault's definitions. */
  private SourcePosition placeOfMerge(UserClass type, GraphFault fault) {
    UserClass last =
        fault.sites().stream()
            .map(GraphFault.FaultSite::node)
            .max(Comparator.comparingInt(node -> node.position))
            .orElseThrow()
            .member
            .owner;
    return type.includes().stream()
        .filter(include -> graphs.participants(List.of(include.set())).contains(last))
        .map(UserClass.Include::place)
        .findFirst()
        .orElse(SourcePosition.of(type.element));
  }

  private List<GraphFault> faultsOf(MergedGraph graph) {
    return faults.computeIfAbsent(graph, this::findFaults);
  }

  private List<GraphFault> findFaults(MergedGraph graph) {
    List<GraphFault> found = new ArrayList<>();
    DependencyEdges dependencies = binder.dependencies(graph);
    OverrideValidator.check(graph, types, found);
    dependencyValidator.check(dependencies, found);
    CycleValidator.check(dependencies, found);
    ScopeValidator.check(dependencies, binder, found);
    return found;
  }
}
