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
  private final Map<Graph, Wiring> wirings = new HashMap<>();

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

  Wiring wiring(Graph graph) {
    return wirings.computeIfAbsent(graph, key -> new Wiring(key, this));
  }

  /** Whether a parameter lacks a fixture that the subclasses of a base for tests may yet bring. */
  static boolean isLeftToSubclasses(Member definition, Match match) {
    return match.fault() != Tag.AMBIGUOUS_FIXTURE && definition.owner.isOpenEnded();
  }

  private List<Match> resolve(Member definition) {
    List<Match> resolved = new ArrayList<>();
    for (Parameter parameter : definition.parameters) {
      String compiled = parameter.compiledBinding();
      if (compiled != null || parameter.annotations().has(Names.EXTERNAL)) {
        resolved.add(compiled == null ? Match.EXTERNAL : Match.of(compiled));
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
