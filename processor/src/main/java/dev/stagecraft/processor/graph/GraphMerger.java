package dev.stagecraft.processor.graph;

import dev.stagecraft.processor.model.AppliedAnnotation;
import dev.stagecraft.processor.model.ClassRegistry;
import dev.stagecraft.processor.model.KnownNames;
import dev.stagecraft.processor.model.UserClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Merges classes into graphs, in the order that the runtime repeats. */
public final class GraphMerger {
  private final ClassRegistry classes;
  private final Map<List<MergedGraph.MergeStep>, MergedGraph> bySteps = new HashMap<>();
  private final Map<List<UserClass>, MergedGraph> byNesting = new HashMap<>();
  private @Nullable Merge builtins;

  public GraphMerger(ClassRegistry classes) {
    this.classes = classes;
  }

  /** Returns the graph of a class where it is declared. For a built-in set, that is all of them. */
  public MergedGraph of(UserClass type) {
    return of(type.nesting());
  }

  /** Returns the graph of the last of some test classes, each nested in the one before. */
  public MergedGraph of(List<UserClass> nesting) {
    return byNesting.computeIfAbsent(
        nesting,
        key ->
            bySteps.computeIfAbsent(
                merge(key).steps, steps -> new MergedGraph(steps, classes.types)));
  }

  /** Returns the classes that take part in a graph, each after those that it builds on. */
  public List<UserClass> participants(List<UserClass> nesting) {
    return merge(nesting).finished;
  }

  boolean isBuiltin(UserClass type) {
    return builtins().started.contains(type);
  }

  private Merge merge(List<UserClass> nesting) {
    Merge merge = new Merge();
    merge.started.addAll(builtins().started);
    merge.finished.addAll(builtins().finished);
    merge.steps.addAll(builtins().steps);
    nesting.forEach(type -> merge.add(type, type, type.isTest()));
    return merge;
  }

  private Merge builtins() {
    if (builtins == null) {
      Merge merge = new Merge();
      for (String name : List.of(KnownNames.BUILTIN_OPTIONS, KnownNames.BUILTIN_FIXTURES)) {
        UserClass set = classes.named(name);
        if (set != null) {
          merge.add(set, set, false);
        }
      }
      builtins = merge;
    }
    return builtins;
  }

  private static final class Merge {
    final Set<UserClass> started = new HashSet<>();
    final List<UserClass> finished = new ArrayList<>();
    final List<MergedGraph.MergeStep> steps = new ArrayList<>();

    void add(UserClass type, UserClass subclass, boolean inTest) {
      if (!started.add(type)) {
        return;
      }
      type.supertypes().forEach(supertype -> add(supertype, subclass, inTest));
      type.includes().forEach(include -> add(include.set(), include.set(), false));
      if (type.hasDefinitions()) {
        boolean generic = !type.element.getTypeParameters().isEmpty();
        steps.add(
            new MergedGraph.ClassDefinitions(type, generic ? subclass.element : null, inTest));
      }
      for (AppliedAnnotation use : type.annotations().findAll(KnownNames.USE)) {
        steps.add(new MergedGraph.OptionConstant(use.require("name", String.class)));
      }
      finished.add(type);
    }
  }
}
