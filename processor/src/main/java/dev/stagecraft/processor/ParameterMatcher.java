package dev.stagecraft.processor;

import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Matches a parameter to a fixture: by {@code @ByName}, else by its name, else by its type. */
final class ParameterMatcher {
  private final TypeRules types;
  private final Graphs graphs;

  ParameterMatcher(TypeRules types, Graphs graphs) {
    this.types = types;
    this.graphs = graphs;
  }

  /** Matches a parameter of {@code asker}, or of a test, hook or constructor if that is null. */
  Match match(Graph graph, Parameter parameter, TypeMirror type, @Nullable Node asker) {
    String byName = parameter.byName();
    if (byName != null) {
      return byName(graph, byName, type, asker);
    }
    Supplied supplied = Supplied.ofType(types.erasedName(type));
    if (supplied != null) {
      return Match.of(supplied.binding());
    }
    Match named = byName(graph, parameter.name(), type, asker);
    if (named.fault() != Tag.UNKNOWN_FIXTURE || types.isPlainValue(type)) {
      return named;
    }
    List<String> candidates =
        graph.namesOfType(type).stream()
            .filter(name -> isCandidate(graph.get(name, asker), type))
            .toList();
    return switch (candidates.size()) {
      case 0 -> named;
      case 1 -> Match.of(candidates.get(0));
      default ->
          new Match(
              parameter.name(),
              Tag.AMBIGUOUS_FIXTURE,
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
  private boolean isCandidate(@Nullable Node node, TypeMirror type) {
    return node != null
        && types.fits(node.type(), type)
        && !(node.option != null
            && graphs.isBuiltin(node.option.member.owner)
            && types.erasedName(type).startsWith("java."));
  }

  Match byName(Graph graph, String name, TypeMirror type, @Nullable Node asker) {
    Node node = graph.get(name, asker);
    if (node == null) {
      return new Match(name, Tag.UNKNOWN_FIXTURE, () -> unknown(graph, name, type, asker));
    }
    // A generic method's type variables are inferred for each call, so compare erasures.
    boolean inferred =
        !node.signature.getTypeVariables().isEmpty()
            || (asker != null && !asker.signature.getTypeVariables().isEmpty());
    if (inferred
        ? types.fits(types.erasure(node.type()), types.erasure(type))
        : types.fits(node.type(), type)) {
      return Match.of(name);
    }
    return new Match(
        name,
        Tag.FIXTURE_TYPE,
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

  private static String unknown(Graph graph, String name, TypeMirror type, @Nullable Node asker) {
    if (asker != null && asker.name().equals(name)) {
      return "\"%s\" asks for its previous definition, but there is none. Include the set that defines it with @Fixtures on %s, or rename the parameter."
          .formatted(name, asker.member.owner);
    }
    List<String> names = graph.winners().stream().map(Node::name).toList();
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
