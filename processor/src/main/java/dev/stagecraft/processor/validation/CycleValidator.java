package dev.stagecraft.processor.validation;

import static java.util.stream.Collectors.joining;

import dev.stagecraft.processor.diagnostic.ErrorTag;
import dev.stagecraft.processor.graph.DependencyEdges;
import dev.stagecraft.processor.graph.GraphNode;
import dev.stagecraft.processor.model.UserClass;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds definitions that need themselves. */
final class CycleValidator {
  private final DependencyEdges dependencies;
  private final List<GraphFault> faults;
  private final Set<GraphNode> finished = new HashSet<>();

  private CycleValidator(DependencyEdges dependencies, List<GraphFault> faults) {
    this.dependencies = dependencies;
    this.faults = faults;
  }

  static void check(DependencyEdges dependencies, List<GraphFault> faults) {
    CycleValidator validator = new CycleValidator(dependencies, faults);
    for (GraphNode node : dependencies.nodes()) {
      if (!validator.finished.contains(node) && !dependencies.edgesFrom(node).isEmpty()) {
        validator.search(node);
      }
    }
  }

  /** Goes depth first without recursion, as a chain of fixtures may be long. */
  private void search(GraphNode start) {
    List<DependencyEdges.Edge> path = new ArrayList<>();
    Map<GraphNode, Integer> depths = new HashMap<>(Map.of(start, 0));
    Deque<Iterator<DependencyEdges.Edge>> open = new ArrayDeque<>();
    open.push(dependencies.edgesFrom(start).iterator());
    while (!open.isEmpty()) {
      if (!open.element().hasNext()) {
        open.pop();
        finished.add(path.isEmpty() ? start : path.remove(path.size() - 1).to());
        continue;
      }
      DependencyEdges.Edge edge = open.element().next();
      if (finished.contains(edge.to())) {
        continue;
      }
      Integer depth = depths.putIfAbsent(edge.to(), path.size() + 1);
      path.add(edge);
      if (depth == null) {
        open.push(dependencies.edgesFrom(edge.to()).iterator());
      } else {
        faults.add(fault(new ArrayList<>(path.subList(depth, path.size()))));
        path.remove(path.size() - 1);
      }
    }
  }

  /** Starts the cycle at the first definition of the class that closed it. */
  private static GraphFault fault(List<DependencyEdges.Edge> cycle) {
    Comparator<DependencyEdges.Edge> byPosition =
        Comparator.comparingInt(edge -> edge.from().position);
    UserClass closer = Collections.max(cycle, byPosition).from().member.owner;
    DependencyEdges.Edge first =
        cycle.stream()
            .filter(edge -> edge.from().member.owner.equals(closer))
            .min(byPosition)
            .orElseThrow();
    Collections.rotate(cycle, -cycle.indexOf(first));
    List<GraphNode> nodes = cycle.stream().map(DependencyEdges.Edge::from).toList();
    return GraphFault.between(
        ErrorTag.FIXTURE_CYCLE,
        "%s -> %s, declared by %s. Remove one of these parameters, or move what they share to a fixture of its own."
            .formatted(
                DependencyEdges.print(nodes),
                first.from().name(),
                nodes.stream().map(node -> node.member.toString()).collect(joining(", "))),
        cycle.stream().map(GraphFault.FaultSite::of).toArray(GraphFault.FaultSite[]::new));
  }
}
