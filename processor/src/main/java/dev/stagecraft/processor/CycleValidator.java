package dev.stagecraft.processor;

import static java.util.stream.Collectors.joining;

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
  private final Wiring wiring;
  private final List<Fault> faults;
  private final Set<Node> finished = new HashSet<>();

  private CycleValidator(Wiring wiring, List<Fault> faults) {
    this.wiring = wiring;
    this.faults = faults;
  }

  static void check(Wiring wiring, List<Fault> faults) {
    CycleValidator validator = new CycleValidator(wiring, faults);
    for (Node node : wiring.nodes()) {
      if (!validator.finished.contains(node) && !wiring.edgesFrom(node).isEmpty()) {
        validator.search(node);
      }
    }
  }

  /** Goes depth first without recursion, as a chain of fixtures may be long. */
  private void search(Node start) {
    List<Wiring.Edge> path = new ArrayList<>();
    Map<Node, Integer> depths = new HashMap<>(Map.of(start, 0));
    Deque<Iterator<Wiring.Edge>> open = new ArrayDeque<>();
    open.push(wiring.edgesFrom(start).iterator());
    while (!open.isEmpty()) {
      if (!open.element().hasNext()) {
        open.pop();
        finished.add(path.isEmpty() ? start : path.remove(path.size() - 1).to());
        continue;
      }
      Wiring.Edge edge = open.element().next();
      if (finished.contains(edge.to())) {
        continue;
      }
      Integer depth = depths.putIfAbsent(edge.to(), path.size() + 1);
      path.add(edge);
      if (depth == null) {
        open.push(wiring.edgesFrom(edge.to()).iterator());
      } else {
        faults.add(fault(new ArrayList<>(path.subList(depth, path.size()))));
        path.remove(path.size() - 1);
      }
    }
  }

  /** Starts the cycle at the first definition of the class that closed it. */
  private static Fault fault(List<Wiring.Edge> cycle) {
    Comparator<Wiring.Edge> byPosition = Comparator.comparingInt(edge -> edge.from().position);
    UserClass closer = Collections.max(cycle, byPosition).from().member.owner;
    Wiring.Edge first =
        cycle.stream()
            .filter(edge -> edge.from().member.owner.equals(closer))
            .min(byPosition)
            .orElseThrow();
    Collections.rotate(cycle, -cycle.indexOf(first));
    List<Node> nodes = cycle.stream().map(Wiring.Edge::from).toList();
    return Fault.between(
        Tag.FIXTURE_CYCLE,
        "%s -> %s, declared by %s. Remove one of these parameters, or move what they share to a fixture of its own."
            .formatted(
                Wiring.print(nodes),
                first.from().name(),
                nodes.stream().map(node -> node.member.toString()).collect(joining(", "))),
        cycle.stream().map(Wiring.Edge::site).toArray(Fault.Site[]::new));
  }
}
