package dev.stagecraft.processor.graph;

import dev.stagecraft.processor.diagnostic.ErrorTag;
import dev.stagecraft.processor.diagnostic.Spelling;
import dev.stagecraft.processor.model.TypeRules;
import dev.stagecraft.processor.model.UserParameter;
import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Matches a parameter to a fixture: by {@code @ByName}, else by its name, else by its type. */
public final class ParameterMatcher {
  private final TypeRules types;
  private final GraphMerger graphs;

  public ParameterMatcher(TypeRules types, GraphMerger graphs) {
    this.types = types;
    this.graphs = graphs;
  }

  /** Matches a parameter of {@code asker}, or of a test, hook or constructor if that is null. */
  ParameterMatch match(
      MergedGraph graph, UserParameter parameter, TypeMirror type, @Nullable GraphNode asker) {
    String byName = parameter.byName();
    if (byName != null) {
      return byName(graph, byName, type, asker);
    }
    SuppliedValue supplied = SuppliedValue.ofType(types.erasedName(type));
    if (supplied != null) {
      return ParameterMatch.of(supplied.binding());
    }
    ParameterMatch named = byName(graph, parameter.name(), type, asker);
    if (named.fault() != ErrorTag.UNKNOWN_FIXTURE || types.isPlainValue(type)) {
      return named;
    }
    List<String> candidates =
        graph.namesOfType(type).stream()
            .filter(name -> isCandidate(graph.get(name, asker), type))
            .toList();
    return switch (candidates.size()) {
      case 0 -> named;
      case 1 -> ParameterMatch.of(candidates.get(0));
      default ->
          new ParameterMatch(
              parameter.name(),
              ErrorTag.AMBIGUOUS_FIXTURE,
              () ->
                  "Nothing is named \"%s\", and several fixtures have type %s: %s. Give the parameter one of these names, or add @ByName."
                      .formatted(
                          parameter.name(),
                          TypeRules.display(type),
                          candidates.stream()
                              .map(name -> String.valueOf(graph.get(name, asker)))
                              .collect(Collectors.joining(", "))));
    };
  }

  /**
   * A {@code Path} or a {@code List<String>} is never meant to be whichever built-in option has
   * that type.
   */
  private boolean isCandidate(@Nullable GraphNode node, TypeMirror type) {
    return node != null
        && types.fits(node.type(), type)
        && !(node.option != null
            && graphs.isBuiltin(node.option.member.owner)
            && types.erasedName(type).startsWith("java."));
  }

  public ParameterMatch byName(
      MergedGraph graph, String name, TypeMirror type, @Nullable GraphNode asker) {
    GraphNode node = graph.get(name, asker);
    if (node == null) {
      return new ParameterMatch(
          name, ErrorTag.UNKNOWN_FIXTURE, () -> unknown(graph, name, type, asker));
    }
    // A generic method's type variables are inferred for each call, so compare erasures.
    boolean inferred =
        !node.signature.getTypeVariables().isEmpty()
            || (asker != null && !asker.signature.getTypeVariables().isEmpty());
    if (inferred
        ? types.fits(types.erasure(node.type()), types.erasure(type))
        : types.fits(node.type(), type)) {
      return ParameterMatch.of(name);
    }
    return new ParameterMatch(
        name,
        ErrorTag.FIXTURE_TYPE,
        () -> {
          List<String> shown = TypeRules.contrast(node.type(), type);
          return "%s has type %s, which does not fit this parameter's %s. Change the parameter's type to %s, or rename it if it means something else."
              .formatted(
                  node,
                  shown.get(0),
                  shown.get(1),
                  TypeRules.display(node.member.isVoid() ? types.boxed(node.type()) : node.type()));
        });
  }

  private static String unknown(
      MergedGraph graph, String name, TypeMirror type, @Nullable GraphNode asker) {
    if (asker != null && asker.name().equals(name)) {
      return "\"%s\" asks for its previous definition, but there is none. Include the set that defines it with @Fixtures on %s, or rename the parameter."
          .formatted(name, asker.member.owner);
    }
    List<String> names = graph.effectiveDefinitions().stream().map(GraphNode::name).toList();
    return "Nothing provides \"%s\" of type %s%s. Correct the name, declare a @Fixture, or include its set with @Fixtures%s."
        .formatted(
            name,
            TypeRules.display(type),
            Spelling.suggestion(name, names),
            asker == null
                ? "; if another extension supplies it, add @External"
                : " on " + asker.member.owner);
  }
}
