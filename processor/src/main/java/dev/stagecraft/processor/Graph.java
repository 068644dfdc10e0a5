package dev.stagecraft.processor;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * The fixtures and options that result from merging classes. Classes that merge alike share one.
 */
final class Graph {
  /** One step of a merge. */
  sealed interface Layer {}

  /**
   * A class's own definitions.
   *
   * @param subclass the class that gives it type arguments, if it takes any
   * @param inTest whether it is the test class or a supertype of it, rather than an included set
   */
  record Definitions(UserClass type, @Nullable TypeElement subclass, boolean inTest)
      implements Layer {}

  /** An option that {@code @Use} sets. */
  record Constant(String name) implements Layer {}

  private final TypeRules types;
  private final Map<String, Node> current = new LinkedHashMap<>();
  private final Map<Member, Node> all = new LinkedHashMap<>();
  private @Nullable Map<String, List<Node>> byErasure;

  Graph(List<Layer> layers, TypeRules types) {
    this.types = types;
    for (Layer layer : layers) {
      if (layer instanceof Definitions definitions) {
        definitions.type().definitions().forEach(member -> add(member, definitions));
      } else if (layer instanceof Constant constant) {
        current.computeIfPresent(
            constant.name(),
            (name, node) -> node.option == null ? node : new Node(node, node.option));
      }
    }
  }

  private void add(Member member, Definitions layer) {
    Node overridden = current.get(member.name);
    if (overridden != null && overridden.member.owner.equals(member.owner)) {
      return; // A duplicate, which has its own error.
    }
    boolean replaces =
        overridden != null
            && !overridden.constant
            && types.overrides(member.element, overridden.member.element, member.owner.element);
    Node node =
        new Node(
            member,
            types.asMemberOf(layer.subclass(), member.element),
            overridden,
            replaces,
            layer.inTest(),
            all.size());
    current.put(member.name, node);
    all.put(member, node);
  }

  /** Returns the winning definition of a name. */
  @Nullable Node get(String name) {
    return current.get(name);
  }

  /**
   * Returns what a name means to {@code asker}, for which its own name is its previous definition.
   */
  @Nullable Node get(String name, @Nullable Node asker) {
    return asker != null && asker.name().equals(name) ? asker.previous : current.get(name);
  }

  @Nullable Node nodeOf(Member member) {
    return all.get(member);
  }

  /** Returns the winning definitions, each in the place of the first of its name. */
  Collection<Node> winners() {
    return current.values();
  }

  /** Returns every definition, overridden or not, in merge order. */
  Collection<Node> definitions() {
    return all.values();
  }

  /** Returns the names of which a definition has exactly this type. */
  List<String> namesOfType(TypeMirror type) {
    if (byErasure == null) {
      byErasure = new HashMap<>();
      for (Node node : all.values()) {
        byErasure
            .computeIfAbsent(types.erasedName(node.type()), key -> new ArrayList<>())
            .add(node);
      }
    }
    return byErasure.getOrDefault(types.erasedName(type), List.of()).stream()
        .filter(node -> types.isSame(node.type(), type))
        .map(Node::name)
        .distinct()
        .toList();
  }
}
