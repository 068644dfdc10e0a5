package dev.stagecraft.processor;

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
final class Wiring {
  /** A definition's parameter and the definition that it gets. */
  record Edge(Node from, int index, Node to) {
    Fault.Site site() {
      return new Fault.Site(from, from.member.parameters.get(index).place());
    }
  }

  final Graph graph;

  private final Map<Node, List<Edge>> edges = new LinkedHashMap<>();

  Wiring(Graph graph, FixtureBinder binder) {
    this.graph = graph;
    Deque<Node> due = new ArrayDeque<>(graph.winners());
    while (!due.isEmpty()) {
      Node node = due.remove();
      List<Edge> outgoing = new ArrayList<>();
      edges.put(node, outgoing);
      List<Match> matches = node.constant ? List.of() : binder.matches(node.member);
      for (int i = 0; i < matches.size(); i++) {
        Node dependency = graph.get(matches.get(i).binding(), node);
        if (dependency != null) {
          outgoing.add(new Edge(node, i, dependency));
        }
        if (dependency != null && dependency.equals(node.previous)) {
          due.add(dependency);
        }
      }
    }
  }

  /** Returns the winning definitions, then the overridden ones that they ask for. */
  Set<Node> nodes() {
    return edges.keySet();
  }

  /** Leaves out the parameters that name nothing. */
  List<Edge> edgesFrom(Node node) {
    return edges.getOrDefault(node, List.of());
  }

  /**
   * Returns the shortest route to a definition that is wanted, both ends included, or an empty
   * list.
   *
   * @param passable which definitions the route may go on from
   */
  List<Node> route(Node start, Predicate<Node> passable, Predicate<Node> wanted) {
    Map<Node, Node> reachedFrom = new HashMap<>(Map.of(start, start));
    Deque<Node> due = new ArrayDeque<>(List.of(start));
    while (!due.isEmpty()) {
      Node node = due.remove();
      if (wanted.test(node)) {
        List<Node> route = new ArrayList<>(List.of(node));
        while (!node.equals(start)) {
          node = requireNonNull(reachedFrom.get(node));
          route.add(0, node);
        }
        return route;
      }
      for (Edge edge : passable.test(node) ? edgesFrom(node) : List.<Edge>of()) {
        if (reachedFrom.putIfAbsent(edge.to(), node) == null) {
          due.add(edge.to());
        }
      }
    }
    return List.of();
  }

  /** Returns {@code a -> b -> c}. */
  static String print(List<Node> route) {
    return route.stream().map(Node::name).collect(joining(" -> "));
  }
}
