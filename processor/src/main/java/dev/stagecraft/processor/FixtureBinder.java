package dev.stagecraft.processor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Resolves the parameters of fixtures and options, once, in the graph of the class that declares
 * them.
 */
final class FixtureBinder {
  private final Graphs graphs;
  private final ParameterMatcher matcher;
  private final Map<Member, List<Match>> matches = new HashMap<>();

  FixtureBinder(Graphs graphs, ParameterMatcher matcher) {
    this.graphs = graphs;
    this.matcher = matcher;
  }

  List<Match> matches(Member definition) {
    return matches.computeIfAbsent(definition, this::resolve);
  }

  List<String> bindings(Member definition) {
    return matches(definition).stream().map(Match::binding).toList();
  }

  /** Returns the definitions that a node asks for in a graph, leaving out what is unknown. */
  List<Node> dependencies(Graph graph, Node node) {
    List<Node> dependencies = new ArrayList<>();
    if (!node.constant) {
      for (Match match : matches(node.member)) {
        Node dependency = graph.get(match.binding(), node);
        if (dependency != null) {
          dependencies.add(dependency);
        }
      }
    }
    return dependencies;
  }

  /** Returns the parameter by which a definition asks for a name. */
  Parameter parameterFor(Member definition, String binding) {
    return definition.parameters.get(bindings(definition).indexOf(binding));
  }

  private List<Match> resolve(Member definition) {
    List<Match> resolved = new ArrayList<>();
    for (Parameter parameter : definition.parameters) {
      String compiled = parameter.compiledBinding();
      if (compiled != null) {
        resolved.add(Match.of(compiled));
        continue;
      }
      Graph graph = graphs.of(definition.owner);
      Node node = graph.nodeOf(definition);
      resolved.add(
          node == null
              ? Match.of(parameter.wantedName())
              : matcher.match(graph, parameter, parameter.element().asType(), node));
    }
    return resolved;
  }
}
