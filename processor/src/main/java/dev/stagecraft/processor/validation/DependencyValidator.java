package dev.stagecraft.processor.validation;

import dev.stagecraft.processor.diagnostic.ErrorTag;
import dev.stagecraft.processor.graph.DependencyEdges;
import dev.stagecraft.processor.graph.FixtureBinder;
import dev.stagecraft.processor.graph.GraphNode;
import dev.stagecraft.processor.graph.MergedGraph;
import dev.stagecraft.processor.graph.ParameterMatch;
import dev.stagecraft.processor.graph.ParameterMatcher;
import dev.stagecraft.processor.graph.SuppliedValue;
import dev.stagecraft.processor.model.TypeRules;
import dev.stagecraft.processor.model.UserParameter;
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

  void check(DependencyEdges dependencies, List<GraphFault> faults) {
    for (GraphNode node : dependencies.nodes()) {
      List<ParameterMatch> matches = node.constant ? List.of() : binder.matches(node.member);
      for (int i = 0; i < matches.size(); i++) {
        ParameterMatch match = matches.get(i);
        if (match.fault() == null || FixtureBinder.isLeftToSubclasses(node.member, match)) {
          check(dependencies.graph, node, i, match.binding(), faults);
        }
      }
    }
  }

  private void check(
      MergedGraph graph, GraphNode node, int index, String binding, List<GraphFault> faults) {
    UserParameter parameter = node.member.parameters.get(index);
    GraphNode dependency = graph.get(binding, node);
    boolean supplied = dependency == null && SuppliedValue.ofBinding(binding) != null;
    if (!node.isFixture() && (supplied || (dependency != null && dependency.option == null))) {
      faults.add(
          GraphFault.between(
              ErrorTag.OPTION_DEPENDENCY,
              "The option %s may depend only on options, and %s is not one. Give it a plain default, and override it with a @Fixture that computes the value."
                  .formatted(node, supplied ? binding.substring(1) : dependency),
              new GraphFault.FaultSite(node, parameter.place())));
    }
    if (supplied) {
      return;
    }
    ParameterMatch match =
        matcher.byName(graph, binding, node.signature.getParameterTypes().get(index), node);
    // An override of the wrong type has its own error, so none is added here.
    if (match.fault() != null
        && (dependency == null || OverrideValidator.keepsType(dependency, types))) {
      faults.add(
          GraphFault.within(
              match.fault(),
              match.message().get(),
              new GraphFault.FaultSite(node, parameter.place())));
    }
  }
}
