package dev.stagecraft.processor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;

/** Checks that no fixture outlives what it is built from. */
final class ScopeValidator {
  private ScopeValidator() {}

  static void check(Wiring wiring, FixtureBinder binder, List<Fault> faults) {
    for (Node node : wiring.nodes()) {
      Scope scope = node.scope();
      if (scope == null || scope == Scope.TEST) {
        continue;
      }
      if (node.onTestInstance) {
        faults.add(
            Fault.within(
                Tag.INSTANCE_FIXTURE,
                "%s is %s, so it outlives the test instance that it would be called on. Make it static, or move it to a fixture class."
                    .formatted(node, scope.adjective()),
                Fault.Site.of(node)));
      }
      checkSupplied(node, scope, binder.matches(node.member), faults);
      for (Wiring.Edge edge : wiring.edgesFrom(node)) {
        if (edge.to().scope() != null && !isNarrower(edge.to(), scope)) {
          continue;
        }
        // An option has no scope of its own, but a fixture may compute one that it depends on.
        List<Node> route =
            wiring.route(edge.to(), next -> next.scope() == null, next -> isNarrower(next, scope));
        if (!route.isEmpty()) {
          faults.add(mismatch(edge, scope, route));
        }
      }
    }
  }

  private static boolean isNarrower(Node node, Scope than) {
    Scope scope = node.scope();
    return scope != null && scope.isNarrowerThan(than);
  }

  private static Fault mismatch(Wiring.Edge edge, Scope scope, List<Node> route) {
    Node wide = edge.from();
    Node narrow = route.get(route.size() - 1);
    Scope narrowScope = requireNonNull(narrow.scope());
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
    return Fault.between(
        Tag.SCOPE_MISMATCH,
        "The %s %s would outlive the %s %s that it needs%s. %s."
            .formatted(
                scope.adjective(),
                wide,
                narrowScope.adjective(),
                narrow,
                route.size() == 1 ? "" : ": " + wide.name() + " -> " + Wiring.print(route),
                Character.toUpperCase(remedy.charAt(0)) + remedy.substring(1)),
        edge.site(),
        Fault.Site.of(narrow));
  }

  private static void checkSupplied(
      Node node, Scope scope, List<Match> matches, List<Fault> faults) {
    for (int i = 0; i < matches.size(); i++) {
      Supplied supplied = Supplied.ofBinding(matches.get(i).binding());
      String message = null;
      if (supplied == Supplied.CURRENT_TEST) {
        message =
            "The %s %s serves many tests, so it cannot have a CurrentTest. Remove the parameter, or make the fixture test-scoped.";
      } else if (supplied == Supplied.WORKER_INFO && scope == Scope.RUN) {
        message =
            "The %s %s serves all workers, so it cannot have a WorkerInfo. Remove the parameter, or make the fixture worker-scoped.";
      }
      if (message != null) {
        faults.add(
            Fault.between(
                Tag.SCOPE_MISMATCH,
                message.formatted(scope.adjective(), node),
                new Fault.Site(node, node.member.parameters.get(i).place())));
      }
    }
  }
}
