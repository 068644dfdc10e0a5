package dev.stagecraft.processor.validation;

import static java.util.Objects.requireNonNull;

import dev.stagecraft.processor.diagnostic.ErrorTag;
import dev.stagecraft.processor.graph.GraphNode;
import dev.stagecraft.processor.graph.MergedGraph;
import dev.stagecraft.processor.model.AppliedAnnotation;
import dev.stagecraft.processor.model.SourcePosition;
import dev.stagecraft.processor.model.TypeRules;
import dev.stagecraft.processor.model.UserMethod;
import java.util.List;

/** Checks that an override can stand in for the definition that it overrides. */
final class OverrideValidator {
  private OverrideValidator() {}

  static void check(MergedGraph graph, TypeRules types, List<GraphFault> faults) {
    for (GraphNode node : graph.definitions()) {
      if (node.overridden != null) {
        check(node, node.overridden, types, faults);
      }
    }
  }

  /** Whether every override up to this one keeps the type that the name promised. */
  static boolean keepsType(GraphNode latest, TypeRules types) {
    for (GraphNode node = latest; node.overridden != null; node = node.overridden) {
      if (!node.constant && !types.fits(node.type(), node.overridden.type())) {
        return false;
      }
    }
    return true;
  }

  private static void check(
      GraphNode node, GraphNode overridden, TypeRules types, List<GraphFault> faults) {
    UserMethod member = node.member;
    if (!types.fits(node.type(), overridden.type())) {
      List<String> shown = TypeRules.contrast(node.type(), overridden.type());
      faults.add(
          fault(
              node,
              SourcePosition.of(member.element),
              "%s overrides %s, but its type %s does not fit %s. Return that type, or choose another name."
                  .formatted(node, overridden.member, shown.get(0), shown.get(1))));
    }
    if (member.isOption() && overridden.option == null) {
      faults.add(
          fault(
              node,
              member.declaration().place(),
              "The option %s overrides the fixture %s. Make it a @Fixture, or choose another name."
                  .formatted(node, overridden.member)));
    }
    if (member.scope != null && overridden.isFixture() && member.scope != overridden.scope()) {
      faults.add(
          fault(
              node,
              member.declaration().place("scope"),
              "%s is %s, but overrides the %s %s. Leave the scope out to inherit it, or choose another name."
                  .formatted(
                      node,
                      member.scope.adjective(),
                      requireNonNull(overridden.scope()).adjective(),
                      overridden.member)));
    }
    AppliedAnnotation auto = member.auto();
    if (auto != null && node.isFixture() && overridden.auto() == null) {
      faults.add(
          fault(
              node,
              auto.place(),
              "%s has @Auto, but overrides %s, which has not. Move @Auto to a new fixture that asks for \"%s\"."
                  .formatted(node, overridden.member, node.name())));
    }
  }

  private static GraphFault fault(GraphNode node, SourcePosition place, String message) {
    return GraphFault.between(
        ErrorTag.BAD_OVERRIDE, message, new GraphFault.FaultSite(node, place));
  }
}
