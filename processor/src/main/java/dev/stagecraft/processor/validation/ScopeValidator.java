package dev.stagecraft.processor.validation;

import static java.util.Objects.requireNonNull;

import dev.stagecraft.processor.diagnostic.ErrorTag;
import dev.stagecraft.processor.graph.DependencyEdges;
import dev.stagecraft.processor.graph.FixtureBinder;
import dev.stagecraft.processor.graph.GraphNode;
import dev.stagecraft.processor.graph.ParameterMatch;
import dev.stagecraft.processor.graph.SuppliedValue;
import dev.stagecraft.processor.model.FixtureScope;
import java.util.ArrayList;
import java.util.List;

/** Checks that no fixture outlives what it is built from. */
final class ScopeValidator {
  private ScopeValidator() {}

  static void check(DependencyEdges dependencies, FixtureBinder binder, List<GraphFault> faults) {
    for (GraphNode node : dependencies.nodes()) {
      FixtureScope scope = node.scope();
      if (scope == null || scope == FixtureScope.TEST) {
        continue;
      }
      if (node.onTestInstance) {
        faults.add(
            GraphFault.within(
                ErrorTag.INSTANCE_FIXTURE,
                "%s is %s, so it outlives the test instance that it would be called on. Make it static, or move it to a fixture class."
                    .formatted(node, scope.adjective()),
                GraphFault.FaultSite.of(node)));
      }
      checkSupplied(node, scope, binder.matches(node.member), faults);
      for (DependencyEdges.Edge edge : dependencies.edgesFrom(node)) {
        if (edge.to().scope() != null && !isNarrower(edge.to(), scope)) {
          continue;
        }
        // An option has no scope of its own, but a fixture may compute one that it depends on.
        List<GraphNode> route =
            dependencies.route(
                edge.to(), next -> next.scope() == null, next -> isNarrower(next, scope));
        if (!route.isEmpty()) {
          faults.add(mismatch(edge, scope, route));
        }
      }
    }
  }

  private static boolean isNarrower(GraphNode node, FixtureScope than) {
    FixtureScope scope = node.scope();
    return scope != null && scope.isNarrowerThan(than);
  }

  private static GraphFault mismatch(
      DependencyEdges.Edge edge, FixtureScope scope, List<GraphNode> route) {
    GraphNode wide = edge.from();
    GraphNode narrow = route.get(route.size() - 1);
    FixtureScope narrowScope = requireNonNull(narrow.scope());
    List<String> remedies = new ArrayList<>();
    if (!narrow.isFixture()) {
      remedies.add("make %s static".formatted(narrow.member));
    } else if (narrow.scopeOrigin.member.owner.isInSource()) {
      remedies.add("give \"%s\" scope = Scope.%s".formatted(narrow.name(), scope));
    }
    if (wide.scopeOrigin.member.owner.isInSource()) {
      remedies.add("give \"%s\" scope = Scope.%s".formatted(wide.name(), narrowScope));
    }
    remedies.add(narrow.option == null ? "remove the parameter" : "set the option with @Use");
    String remedy = String.join(", or ", remedies);
    return GraphFault.between(
        ErrorTag.SCOPE_MISMATCH,
        "The %s %s would outlive the %s %s that it needs%s. %s."
            .formatted(
                scope.adjective(),
                wide,
                narrowScope.adjective(),
                narrow,
                route.size() == 1 ? "" : ": " + wide.name() + " -> " + DependencyEdges.print(route),
                Character.toUpperCase(remedy.charAt(0)) + remedy.substring(1)),
        GraphFault.FaultSite.of(edge),
        GraphFault.FaultSite.of(narrow));
  }

  private static void checkSupplied(
      GraphNode node, FixtureScope scope, List<ParameterMatch> matches, List<GraphFault> faults) {
    for (int i = 0; i < matches.size(); i++) {
      SuppliedValue supplied = SuppliedValue.ofBinding(matches.get(i).binding());
      String message = null;
      if (supplied == SuppliedValue.CURRENT_TEST) {
        message =
            "The %s %s serves many tests, so it cannot have a CurrentTest. Remove the parameter, or make the fixture test-scoped.";
      } else if (supplied == SuppliedValue.WORKER_INFO && scope == FixtureScope.RUN) {
        message =
            "The %s %s serves all workers, so it cannot have a WorkerInfo. Remove the parameter, or make the fixture worker-scoped.";
      }
      if (message != null) {
        faults.add(
            GraphFault.between(
                ErrorTag.SCOPE_MISMATCH,
                message.formatted(scope.adjective(), node),
                new GraphFault.FaultSite(node, node.member.parameters.get(i).place())));
      }
    }
  }
}
