package dev.stagecraft.processor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Merges classes into graphs, in the order that the runtime repeats. */
final class Graphs {
  private final Classes classes;
  private final Map<List<Graph.Layer>, Graph> byLayers = new HashMap<>();
  private final Map<List<UserClass>, Graph> byNesting = new HashMap<>();
  private @Nullable Merge builtins;

  Graphs(Classes classes) {
    this.classes = classes;
  }

  /** Returns the graph of a class where it is declared. For a built-in set, that is all of them. */
  Graph of(UserClass type) {
    return of(type.nesting());
  }

  /** Returns the graph of the last of some test classes, each nested in the one before. */
  Graph of(List<UserClass> nesting) {
    return byNesting.computeIfAbsent(
        nesting,
        key ->
            byLayers.computeIfAbsent(
                merge(key).layers, layers -> new Graph(layers, classes.types)));
  }

  /** Returns the classes that take part in a graph, each after those that it builds on. */
  List<UserClass> participants(List<UserClass> nesting) {
    return merge(nesting).finished;
  }

  boolean isBuiltin(UserClass type) {
    return builtins().started.contains(type);
  }

  private Merge merge(List<UserClass> nesting) {
    Merge merge = new Merge();
    merge.started.addAll(builtins().started);
    merge.finished.addAll(builtins().finished);
    merge.layers.addAll(builtins().layers);
    nesting.forEach(type -> merge.add(type, type, type.isTest()));
    return merge;
  }

  private Merge builtins() {
    if (builtins == null) {
      Merge merge = new Merge();
      for (String name : List.of(Names.BUILTIN_OPTIONS, Names.BUILTIN_FIXTURES)) {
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
    final List<Graph.Layer> layers = new ArrayList<>();

    void add(UserClass type, UserClass subclass, boolean inTest) {
      if (!started.add(type)) {
        return;
      }
      type.supertypes().forEach(supertype -> add(supertype, subclass, inTest));
      type.includes().forEach(include -> add(include.set(), include.set(), false));
      if (type.hasDefinitions()) {
        boolean generic = !type.element.getTypeParameters().isEmpty();
        layers.add(new Graph.Definitions(type, generic ? subclass.element : null, inTest));
      }
      for (Applied use : type.annotations().findAll(Names.USE)) {
        layers.add(new Graph.Constant(use.require("name", String.class)));
      }
      finished.add(type);
    }
  }
}
