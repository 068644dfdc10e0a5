package dev.stagecraft.processor;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks that the runtime will be able to load each class that a class builds on. */
final class IncludeValidator {
  private final Classes classes;
  private final Graphs graphs;
  private final Reporter reporter;
  private final Map<UserClass, Boolean> loadable = new HashMap<>();

  IncludeValidator(Classes classes, Graphs graphs, Reporter reporter) {
    this.classes = classes;
    this.graphs = graphs;
    this.reporter = reporter;
  }

  /**
   * Returns whether all that the class builds on can be read, so that its graph is worth checking.
   */
  boolean check(UserClass type) {
    type.includes().forEach(this::check);
    boolean readable = true;
    for (UserClass other : graphs.participants(type.nesting())) {
      if (!loadable.computeIfAbsent(other, this::isLoadable)) {
        readable = false;
        reporter.error(
            Tag.MISSING_COMPANION,
            type.includes().stream()
                .filter(include -> include.set().equals(other))
                .map(UserClass.Include::place)
                .findFirst()
                .orElse(Place.of(type.element)),
            "%s was compiled without this version of stagecraft-processor. Add the processor to the annotationProcessorPaths of its module, and build that again."
                .formatted(other.element.getQualifiedName()));
      }
    }
    return readable;
  }

  private boolean isLoadable(UserClass type) {
    return type.isInSource() || !type.hasDefinitions() || classes.signatures(type) != null;
  }

  private void check(UserClass.Include include) {
    UserClass set = include.set();
    if (set.lineage().stream().noneMatch(IncludeValidator::contributes)) {
      reporter.error(
          Tag.FIXTURE_CLASS,
          include.place(),
          "%s declares no fixtures or options. Annotate its methods with @Fixture or @Option, or remove it from @Fixtures."
              .formatted(set));
    } else if (set.needsInstance()) {
      String obstacle = obstacle(set);
      if (obstacle != null) {
        reporter.error(
            Tag.FIXTURE_CLASS,
            include.place(),
            "%s has fixtures that are instance methods, but %s. Make them static, or name a concrete class with a constructor without parameters."
                .formatted(set, obstacle));
      }
    }
  }

  private @Nullable String obstacle(UserClass set) {
    String obstacle = set.instantiationObstacle();
    if (obstacle != null) {
      return obstacle;
    } else if (!set.needsCompanion()) {
      return "it is a test class";
    } else if (!set.hasDefinitions() && !classes.types.isVisible(set.element, set.element)) {
      return "it is private";
    }
    return set.isInSource() || set.hasDefinitions() || classes.signatures(set) != null
        ? null
        : "it was compiled without stagecraft-processor";
  }

  private static boolean contributes(UserClass type) {
    return type.hasDefinitions()
        || type.annotations().has(Names.FIXTURES)
        || type.annotations().has(Names.USE);
  }
}
