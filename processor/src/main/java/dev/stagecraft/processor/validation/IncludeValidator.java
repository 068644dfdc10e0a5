package dev.stagecraft.processor.validation;

import dev.stagecraft.processor.diagnostic.ErrorReporter;
import dev.stagecraft.processor.diagnostic.ErrorTag;
import dev.stagecraft.processor.graph.GraphMerger;
import dev.stagecraft.processor.model.ClassRegistry;
import dev.stagecraft.processor.model.KnownNames;
import dev.stagecraft.processor.model.SourcePosition;
import dev.stagecraft.processor.model.UserClass;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks that the runtime will be able to load each class that a class builds on. */
public final class IncludeValidator {
  private final ClassRegistry classes;
  private final GraphMerger graphs;
  private final ErrorReporter reporter;
  private final Map<UserClass, Boolean> loadable = new HashMap<>();

  public IncludeValidator(ClassRegistry classes, GraphMerger graphs, ErrorReporter reporter) {
    this.classes = classes;
    this.graphs = graphs;
    this.reporter = reporter;
  }

  /**
   * Returns whether all that the class builds on can be read, so that its graph is worth checking.
   */
  public boolean check(UserClass type) {
    type.includes().forEach(this::check);
    boolean readable = true;
    for (UserClass other : graphs.participants(type.nesting())) {
      if (!loadable.computeIfAbsent(other, this::isLoadable)) {
        readable = false;
        reporter.error(
            ErrorTag.MISSING_COMPANION,
            type.includes().stream()
                .filter(include -> include.set().equals(other))
                .map(UserClass.Include::place)
                .findFirst()
                .orElse(SourcePosition.of(type.element)),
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
    if (set.hierarchy().stream().noneMatch(IncludeValidator::contributes)
        && isOptionsFactory(set)) {
      reporter.error(
          ErrorTag.USE_PLAYWRIGHT,
          include.place(),
          "%s is an OptionsFactory, which only @UsePlaywright reads. Remove it from @Fixtures, and set its options on the class, as in @Use(name = \"baseURL\", value = \"http://localhost:8080\"), or for all classes, as in @Configure static void configure(Config config) { config.use(BuiltinOptions.BASE_URL, \"http://localhost:8080\"); }"
              .formatted(set));
    } else if (set.hierarchy().stream().noneMatch(IncludeValidator::contributes)) {
      reporter.error(
          ErrorTag.FIXTURE_CLASS,
          include.place(),
          "%s declares no fixtures or options. Annotate its methods with @Fixture or @Option, or remove it from @Fixtures."
              .formatted(set));
    } else if (set.needsInstance()) {
      String obstacle = obstacle(set);
      if (obstacle != null) {
        reporter.error(
            ErrorTag.FIXTURE_CLASS,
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

  private static boolean isOptionsFactory(UserClass set) {
    return set.hierarchy().stream()
        .anyMatch(
            type -> type.element.getQualifiedName().contentEquals(KnownNames.OPTIONS_FACTORY));
  }

  private static boolean contributes(UserClass type) {
    return type.hasDefinitions()
        || type.annotations().has(KnownNames.FIXTURES)
        || type.annotations().has(KnownNames.USE);
  }
}
