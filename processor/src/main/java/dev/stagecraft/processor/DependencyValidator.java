package dev.stagecraft.processor;

import java.util.List;

/**
 * Checks that definitions get what they ask for. A parameter was resolved to a name where it is
 * declared; a merge may give that name another definition, or be the first to give it any.
 */
final class DependencyValidator {
  private final TypeRules types;
  private final FixtureBinder binder;
  private final ParameterMatcher matcher;

  DependencyValidator(TypeRules types, FixtureBinder binder, ParameterMatcher matcher) {
    this.types = types;
    this.binder = binder;
    this.matcher = matcher;
  }

  void check(Wiring wiring, List<Fault> faults) {
    for (Node node : wiring.nodes()) {
      List<Match> matches = node.constant ? List.of() : binder.matches(node.member);
      for (int i = 0; i < matches.size(); i++) {
        Match match = matches.get(i);
        if (match.fault() == null || FixtureBinder.isLeftToSubclasses(node.member, match)) {
          check(wiring.graph, node, i, match.binding(), faults);
        }
      }
    }
  }

  private void check(Graph graph, Node node, int index, String binding, List<Fault> faults) {
    Parameter parameter = node.member.parameters.get(index);
    Node dependency = graph.get(binding, node);
    boolean supplied = dependency == null && Supplied.ofBinding(binding) != null;
    if (!node.isFixture() && (supplied || (dependency != null && dependency.option == null))) {
      faults.add(
          Fault.between(
              Tag.OPTION_DEPENDENCY,
              "The option %s may depend only on options, and %s is not one. Give it a plain default, and override it with a @Fixture that computes the value."
                  .formatted(node, supplied ? binding.substring(1) : dependency),
              new Fault.Site(node, parameter.place())));
    }
    if (supplied) {
      return;
    }
    Match match =
        matcher.byName(graph, binding, node.signature.getParameterTypes().get(index), node);
    // An override of the wrong type has its own error, which says it all.
    if (match.fault() != null
        && (dependency == null || OverrideValidator.keepsType(dependency, types))) {
      faults.add(
          Fault.within(
              match.fault(), match.message().get(), new Fault.Site(node, parameter.place())));
    }
  }
}
