package dev.stagecraft.internal.impact;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The code that may behave differently after a change: what changed, and what mentions that, and so
 * on.
 */
public final class Impact {
  private final Map<Path, Outline> sources;
  private final Set<String> types = new HashSet<>();
  private final Set<String> classes = new HashSet<>();
  private final Set<String> entries = new HashSet<>();
  private final Deque<Runnable> pending = new ArrayDeque<>();
  private boolean configuration;

  /** Starts with nothing changed, in the given sources as they are after the change. */
  public Impact(Map<Path, Outline> sources) {
    this.sources = sources;
  }

  /** Adds the difference between two versions of a file. */
  public void addEdit(Outline before, Outline after) {
    if (!before.rest().fingerprint().equals(after.rest().fingerprint())) {
      touchRest(before);
      touchRest(after);
    } else if (before.entries().equals(after.entries())) {
      // Only comments or layout changed. Whoever saves a test's file wants to see it run.
      after
          .entries()
          .forEach(
              (key, part) -> {
                if (part.kind() == Outline.SectionKind.TEST) {
                  entries.add(key);
                }
              });
    } else {
      after
          .entries()
          .forEach(
              (key, part) -> {
                if (!part.equals(before.entries().get(key))) {
                  touchEntry(after, key, part);
                }
              });
    }
    spread();
  }

  /** Adds the code that names a resource, and returns whether there is any. */
  public boolean addResource(String fileName) {
    touchSections(unused -> true, part -> part.mentions().contains(fileName));
    spread();
    return sources.values().stream().anyMatch(source -> source.mentions(fileName));
  }

  /** Whether the {@code @Configure} method is affected, and with it every test. */
  public boolean reachesConfiguration() {
    return configuration;
  }

  /** Whether any test, fixture or configuration is affected, as opposed to only other code. */
  public boolean reachesTests() {
    return configuration || !entries.isEmpty();
  }

  boolean anySourceCalls(String method) {
    return sources.values().stream()
        .flatMap(Outline::parts)
        .anyMatch(part -> part.calls().contains(method));
  }

  boolean reachesFixtures() {
    return sources.values().stream()
        .flatMap(source -> source.entries().entrySet().stream())
        .anyMatch(
            entry ->
                entry.getValue().kind() == Outline.SectionKind.FIXTURE
                    && entries.contains(entry.getKey()));
  }

  /**
   * The top-level classes that can hold an affected test: those with affected code, and all that
   * build on them.
   */
  Set<String> dependentClasses() {
    Set<Path> touched = new HashSet<>();
    sources.forEach(
        (file, source) -> {
          if (source.classNames().anyMatch(classes::contains)
              || source.entries().keySet().stream().anyMatch(entries::contains)) {
            touched.add(file);
          }
        });
    return Outline.withDependents(touched, Map.of(), sources).stream()
        .flatMap(file -> sources.getOrDefault(file, Outline.NONE).classNames())
        .collect(Collectors.toSet());
  }

  /** Whether everything in the class's file is affected. */
  boolean reaches(Class<?> type) {
    return classes.contains(type.getNestHost().getName());
  }

  /** Whether the test or fixture of this name, declared by {@code type}, is affected. */
  boolean reaches(Class<?> type, String name) {
    return reaches(type) || entries.contains(Outline.key(type.getName(), name));
  }

  private void spread() {
    while (!pending.isEmpty()) {
      pending.remove().run();
    }
  }

  private void touchRest(Outline source) {
    configuration |= source.rest().mentions().contains("Configure");
    source.classNames().forEach(classes::add);
    entries.addAll(source.entries().keySet());
    for (String type : source.types()) {
      if (types.add(type)) {
        pending.add(() -> touchSections(unused -> true, part -> part.mentions().contains(type)));
      }
    }
  }

  /** Tests and fixtures are ordinary methods too, which code that knows their class may call. */
  private void touchEntry(Outline source, String key, Outline.Section entry) {
    if (entries.add(key)) {
      pending.add(
          () ->
              touchSections(
                  other ->
                      !Collections.disjoint(other.types(), source.types())
                          || source.types().stream().anyMatch(other::mentions),
                  part -> part.calls().contains(entry.method())));
    }
  }

  private void touchSections(Predicate<Outline> within, Predicate<Outline.Section> affected) {
    for (Outline source : sources.values()) {
      if (source.parts().noneMatch(affected) || !within.test(source)) {
        continue;
      }
      if (affected.test(source.rest())) {
        touchRest(source);
      }
      source
          .entries()
          .forEach(
              (key, part) -> {
                if (affected.test(part)) {
                  touchEntry(source, key, part);
                }
              });
    }
  }
}
