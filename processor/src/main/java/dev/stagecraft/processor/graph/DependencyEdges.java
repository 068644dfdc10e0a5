package dev.stagecraft.processor.graph;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** The edges of a graph: which definitions can run, and what each of them gets. */
public final class DependencyEdges {
  /** A definition's parameter and the definition that it gets. */
  public record Edge(GraphNode from, int index, GraphNode to) {}

  public final MergedGraph graph;

  private final Map<GraphNode, List<Edge>> edges = new LinkedHashMap<>();

  DependencyEdges(MergedGraph graph, FixtureBinder binder) {
    this.graph = graph;
    Deque<GraphNode> pending = new ArrayDeque<>(graph.effectiveDefinitions());
    while (!pending.isEmpty()) {
      GraphNode node = pending.remove();
      List<Edge> outgoing = new ArrayList<>();
      edges.put(node, outgoing);
      List<ParameterMatch> matches = node.constant ? List.of() : binder.matches(node.member);
      for (int i = 0; i < matches.size(); i++) {
        GraphNode dependency = graph.get(matches.get(i).binding(), node);
        if (dependency != null) {
          outgoing.add(new Edge(node, i, dependency));
        }
        if (dependency != null && dependency.equals(node.previous)) {
          pending.add(dependency);
        }
      }
    }
  }

  /** Returns the effective definitions, then the overridden ones that they ask for. */
  public Set<GraphNode> nodes() {
    return edges.keySet();
  }

  /** Leaves out the parameters that name nothing. */
  public List<Edge> edgesFrom(GraphNode node) {
    return edges.getOrDefault(node, List.of());
  }

  /**
   * Returns the shortest route to a definition that is wanted, both ends included, or an empty
   * list.
   *
   * @param passable which definitions the route may go on from
   */
  public List<GraphNode> route(
      GraphNode start, Predicate<GraphNode> passable, Predicate<GraphNode> wanted) {
    Map<GraphNode, GraphNode> reachedFrom = new HashMap<>(Map.of(start, start));
    Deque<GraphNode> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      GraphNode node = pending.remove();
      if (wanted.test(node)) {
        List<GraphNode> route = new ArrayList<>(List.of(node));
        while (!node.equals(start)) {
          node = requireNonNull(reachedFrom.get(node));
          route.add(0, node);
        }
        return route;
      }
      for (Edge edge : passable.test(node) ? edgesFrom(node) : List.<Edge>of()) {
        if (reachedFrom.putIfAbsent(edge.to(), node) == null) {
          pending.add(edge.to());
        }
      }
    }
    return List.of();
  }

  /** Returns {@code a -> b -> c}. */
  public static String print(List<GraphNode> route) {
    return route.stream().map(GraphNode::name).collect(joining(" -> "));
  }
}
