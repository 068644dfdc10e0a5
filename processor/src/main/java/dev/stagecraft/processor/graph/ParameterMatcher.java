package dev.stagecraft.processor.graph;

import dev.stagecraft.processor.diagnostic.ErrorTag;
import dev.stagecraft.processor.diagnostic.Spelling;
import dev.stagecraft.processor.model.TypeRules;
import dev.stagecraft.processor.model.UserField;
import dev.stagecraft.processor.model.UserParameter;
import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Matches a parameter or a field to a fixture: by {@code @ByName}, else by its name, else by its
 * type.
 */
public final class ParameterMatcher {
  /** What asks for a fixture, as messages name it. */
  private enum Receiver {
    PARAMETER("parameter", "%s"),
    FIELD("field", "%s"),
    SUPPLIER("field", "Supplier<%s>");

    final String noun;
    final String typeFormat;

    Receiver(String noun, String typeFormat) {
      this.noun = noun;
      this.typeFormat = typeFormat;
    }

    static Receiver of(UserField field) {
      return field.isLazy() ? SUPPLIER : FIELD;
    }
  }

  private final TypeRules types;
  private final GraphMerger graphs;

  public ParameterMatcher(TypeRules types, GraphMerger graphs) {
    this.types = types;
    this.graphs = graphs;
  }

  /** Matches a parameter of {@code asker}, or of a test, hook or constructor if that is null. */
  ParameterMatch match(
      MergedGraph graph, UserParameter parameter, TypeMirror type, @Nullable GraphNode asker) {
    return match(graph, parameter, type, asker, Receiver.PARAMETER);
  }

  ParameterMatch match(MergedGraph graph, UserField field, TypeMirror type) {
    return match(graph, field.asParameter(), type, null, Receiver.of(field));
  }

  private ParameterMatch match(
      MergedGraph graph,
      UserParameter parameter,
      TypeMirror type,
      @Nullable GraphNode asker,
      Receiver receiver) {
    String byName = parameter.byName();
    if (byName != null) {
      return byName(graph, byName, type, asker, receiver);
    }
    SuppliedValue supplied = SuppliedValue.ofType(types.erasedName(type));
    if (supplied != null) {
      return ParameterMatch.of(supplied.binding());
    }
    ParameterMatch named = byName(graph, parameter.name(), type, asker, receiver);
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
                  "Nothing is named \"%s\", and several fixtures have type %s: %s. Give the %s one of these names, or add @ByName."
                      .formatted(
                          parameter.name(),
                          TypeRules.display(type),
                          candidates.stream()
                              .map(name -> String.valueOf(graph.get(name, asker)))
                              .collect(Collectors.joining(", ")),
                          receiver.noun));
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
    return byName(graph, name, type, asker, Receiver.PARAMETER);
  }

  ParameterMatch byName(MergedGraph graph, UserField field, TypeMirror type) {
    return byName(graph, field.asParameter().wantedName(), type, null, Receiver.of(field));
  }

  private ParameterMatch byName(
      MergedGraph graph,
      String name,
      TypeMirror type,
      @Nullable GraphNode asker,
      Receiver receiver) {
    GraphNode node = graph.get(name, asker);
    if (node == null || graph.givesWay(name, type)) {
      return new ParameterMatch(
          name, ErrorTag.UNKNOWN_FIXTURE, () -> unknown(graph, name, type, asker, receiver));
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
          return "%s has type %s, which does not fit this %s's %s. Change the %s's type to %s, or rename it if it means something else."
              .formatted(
                  node,
                  shown.get(0),
                  receiver.noun,
                  shown.get(1),
                  receiver.noun,
                  receiver.typeFormat.formatted(
                      TypeRules.display(
                          node.member.isVoid() || receiver == Receiver.SUPPLIER
                              ? types.boxed(node.type())
                              : node.type())));
        });
  }

  private static String unknown(
      MergedGraph graph,
      String name,
      TypeMirror type,
      @Nullable GraphNode asker,
      Receiver receiver) {
    if (asker != null && asker.name().equals(name)) {
      return "\"%s\" asks for its previous definition, but there is none. Include the set that defines it with @Fixtures on %s, or rename the parameter."
          .formatted(name, asker.member.owner);
    }
    List<String> names = graph.effectiveDefinitions().stream().map(GraphNode::name).toList();
    String external =
        receiver == Receiver.PARAMETER ? "; if another extension supplies it, add @External" : "";
    return "Nothing provides \"%s\" of type %s%s. Correct the name, declare a @Fixture, or include its set with @Fixtures%s."
        .formatted(
            name,
            TypeRules.display(type),
            Spelling.suggestion(name, names),
            asker == null ? external : " on " + asker.member.owner);
  }
}
