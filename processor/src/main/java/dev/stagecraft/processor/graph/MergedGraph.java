package dev.stagecraft.processor.graph;

import dev.stagecraft.processor.model.KnownNames;
import dev.stagecraft.processor.model.TypeRules;
import dev.stagecraft.processor.model.UserClass;
import dev.stagecraft.processor.model.UserMethod;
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
public final class MergedGraph {
  /** One step of a merge. */
  sealed interface MergeStep {}

  /**
   * A class's own definitions.
   *
   * @param subclass the class that gives it type arguments, if it takes any
   * @param inTest whether it is the test class or a supertype of it, rather than an included set
   */
  record ClassDefinitions(UserClass type, @Nullable TypeElement subclass, boolean inTest)
      implements MergeStep {}

  /** An option that {@code @Use} sets. */
  record OptionConstant(String name) implements MergeStep {}

  private final TypeRules types;
  private final Map<String, GraphNode> current = new LinkedHashMap<>();
  private final Map<UserMethod, GraphNode> all = new LinkedHashMap<>();
  private @Nullable Map<String, List<GraphNode>> byErasure;

  MergedGraph(List<MergeStep> steps, TypeRules types) {
    this.types = types;
    for (MergeStep step : steps) {
      if (step instanceof ClassDefinitions definitions) {
        definitions.type().definitions().forEach(member -> add(member, definitions));
      } else if (step instanceof OptionConstant constant) {
        current.computeIfPresent(
            constant.name(),
            (name, node) -> node.option == null ? node : new GraphNode(node, node.option));
      }
    }
  }

  private void add(UserMethod member, ClassDefinitions step) {
    GraphNode overridden =
        givesWay(member.name, member.element.getReturnType()) ? null : current.get(member.name);
    if (overridden != null && overridden.member.owner.equals(member.owner)) {
      return; // A duplicate, which has its own error.
    }
    boolean replaces =
        overridden != null
            && !overridden.constant
            && types.overrides(member.element, overridden.member.element, member.owner.element);
    GraphNode node =
        new GraphNode(
            member,
            types.asMemberOf(step.subclass(), member.element),
            overridden,
            replaces,
            step.inTest(),
            all.size());
    current.put(member.name, node);
    all.put(member, node);
  }

  /**
   * Whether the name is that of the built-in option {@code screen}, and the type shows that
   * something else is meant. Programs used the name before it was built in.
   */
  boolean givesWay(String name, TypeMirror type) {
    GraphNode node = name.equals("screen") ? current.get(name) : null;
    return node != null
        && node.member.owner.element.getQualifiedName().contentEquals(KnownNames.BUILTIN_OPTIONS)
        && !types.isSame(node.type(), type);
  }

  /** Returns the last definition of a name. */
  public @Nullable GraphNode get(String name) {
    return current.get(name);
  }

  /**
   * Returns what a name means to {@code asker}, for which its own name is its previous definition.
   */
  public @Nullable GraphNode get(String name, @Nullable GraphNode asker) {
    return asker != null && asker.name().equals(name) ? asker.previous : current.get(name);
  }

  @Nullable GraphNode nodeOf(UserMethod member) {
    return all.get(member);
  }

  /** Returns the definitions that nothing overrides, each in the place of the first of its name. */
  public Collection<GraphNode> effectiveDefinitions() {
    return current.values();
  }

  /** Returns every definition, overridden or not, in merge order. */
  public Collection<GraphNode> definitions() {
    return all.values();
  }

  /** Returns the names of which a definition has exactly this type. */
  List<String> namesOfType(TypeMirror type) {
    if (byErasure == null) {
      byErasure = new HashMap<>();
      for (GraphNode node : all.values()) {
        byErasure
            .computeIfAbsent(types.erasedName(node.type()), key -> new ArrayList<>())
            .add(node);
      }
    }
    return byErasure.getOrDefault(types.erasedName(type), List.of()).stream()
        .filter(node -> types.isSame(node.type(), type))
        .map(GraphNode::name)
        .distinct()
        .toList();
  }
}
