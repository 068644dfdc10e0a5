package dev.stagecraft.processor.graph;

import dev.stagecraft.processor.diagnostic.ErrorTag;
import dev.stagecraft.processor.model.KnownNames;
import dev.stagecraft.processor.model.UserMethod;
import dev.stagecraft.processor.model.UserParameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Resolves the parameters of fixtures and options, once, in the graph of the class that declares
 * them.
 */
public final class FixtureBinder {
  private final GraphMerger graphs;
  private final ParameterMatcher matcher;
  private final Map<UserMethod, List<ParameterMatch>> matches = new HashMap<>();
  private final Map<MergedGraph, DependencyEdges> edgesByGraph = new HashMap<>();

  public FixtureBinder(GraphMerger graphs, ParameterMatcher matcher) {
    this.graphs = graphs;
    this.matcher = matcher;
  }

  public List<ParameterMatch> matches(UserMethod definition) {
    return matches.computeIfAbsent(definition, this::resolve);
  }

  public List<String> bindings(UserMethod definition) {
    return matches(definition).stream().map(ParameterMatch::binding).toList();
  }

  public DependencyEdges dependencies(MergedGraph graph) {
    return edgesByGraph.computeIfAbsent(graph, key -> new DependencyEdges(key, this));
  }

  /** Whether a parameter lacks a fixture that the subclasses of a base for tests may yet bring. */
  public static boolean isLeftToSubclasses(UserMethod definition, ParameterMatch match) {
    return match.fault() != ErrorTag.AMBIGUOUS_FIXTURE && definition.owner.isTestBase();
  }

  private List<ParameterMatch> resolve(UserMethod definition) {
    List<ParameterMatch> resolved = new ArrayList<>();
    for (UserParameter parameter : definition.parameters) {
      String compiled = parameter.compiledBinding();
      if (compiled != null || parameter.annotations().has(KnownNames.EXTERNAL)) {
        resolved.add(compiled == null ? ParameterMatch.EXTERNAL : ParameterMatch.of(compiled));
        continue;
      }
      MergedGraph graph = graphs.of(definition.owner);
      GraphNode node = graph.nodeOf(definition);
      resolved.add(
          node == null
              ? ParameterMatch.of(parameter.wantedName())
              : matcher.match(graph, parameter, parameter.element().asType(), node));
    }
    return resolved;
  }
}
