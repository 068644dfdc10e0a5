package dev.stagecraft.internal.selection;

import static java.util.Objects.requireNonNull;

import dev.stagecraft.internal.config.ConfigException;
import dev.stagecraft.internal.config.Configuration;
import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.schedule.Schedule;
import dev.stagecraft.internal.text.Globs;
import dev.stagecraft.internal.text.Suggestions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The configured projects, and how they depend on each other. */
public final class Projects {
  private final Map<String, Settings> byName = new LinkedHashMap<>();
  private final Settings run;

  /** Throws {@link ConfigException} if dependencies or teardown projects cannot be met. */
  public Projects(Configuration configuration) {
    this.run = configuration.run();
    configuration.projects().forEach(project -> byName.put(project.project(), project));
    for (String name : byName.keySet()) {
      Stream.concat(declaredDependencies(name).stream(), declaredTeardown(name).stream())
          .forEach(other -> checkKnown(name, other));
    }
    byName.keySet().forEach(name -> checkCycles(List.of(name)));
    byName
        .keySet()
        .forEach(
            name -> declaredTeardown(name).ifPresent(teardown -> checkTeardown(name, teardown)));
  }

  public List<Settings> all() {
    return List.copyOf(byName.values());
  }

  public Settings named(String name) {
    return requireNonNull(byName.get(name));
  }

  /** Whether the selected projects call for dependency or teardown projects. */
  public boolean selectedNeedOthers() {
    return !supportOf(selected().stream().map(Settings::project).toList()).isEmpty();
  }

  /** Describes a project for the schedule. */
  public Schedule.ScheduledProject scheduled(String name, int repeats) {
    Set<String> awaited = new HashSet<>();
    awaitedBy(name).forEach(other -> place(other, awaited));
    return new Schedule.ScheduledProject(
        name, repeats, awaited, prerequisitesOf(name), Set.copyOf(cleanedUpBy(name)));
  }

  /** Those that the {@code projects} setting names, else those that run by default. */
  public List<Settings> selected() {
    Set<String> names = new HashSet<>();
    for (String wanted : run.get(RunSettings.PROJECTS)) {

      List<String> matching = byName.keySet().stream().filter(namePattern(wanted)).toList();
      if (matching.isEmpty()) {
        throw new ConfigException(
            "There is no project \""
                + wanted
                + "\""
                + (byName.containsKey("")
                    ? "; none is configured."
                    : Suggestions.ending(wanted, byName.keySet())));
      }
      names.addAll(matching);
    }
    List<Settings> selected =
        all().stream()
            .filter(
                project ->
                    names.isEmpty()
                        ? project.get(RunSettings.RUN_BY_DEFAULT)
                        : names.contains(project.project()))
            .toList();
    if (selected.isEmpty()) {
      throw new ConfigException(
          "No project runs by default. Name one of %s with -Dplaywright.projects."
              .formatted(byName.keySet()));
    }
    return selected;
  }

  /**
   * Where another runner has chosen the tests: the selected projects, then, if none is named, the
   * rest.
   */
  public List<Settings> forOtherRunners() {
    return run.get(RunSettings.PROJECTS).isEmpty()
        ? all().stream()
            .sorted(Comparator.comparing(project -> !project.get(RunSettings.RUN_BY_DEFAULT)))
            .toList()
        : selected();
  }

  static Predicate<String> namePattern(String glob) {
    return Pattern.compile(Globs.toRegex(glob), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
        .asMatchPredicate();
  }

  /** The projects that must pass before one runs, directly or not; none with {@code noDeps}. */
  public Set<String> prerequisitesOf(String name) {
    Set<String> all = new LinkedHashSet<>();
    for (String dependency :
        run.get(RunSettings.NO_DEPS) ? List.<String>of() : declaredDependencies(name)) {
      all.addAll(prerequisitesOf(dependency));
      all.add(dependency);
    }
    return all;
  }

  /** The dependency and teardown projects that running these ones calls for. */
  public Set<String> supportOf(Collection<String> names) {
    Set<String> support = new HashSet<>();
    names.forEach(name -> support.addAll(prerequisitesOf(name)));
    Deque<String> waiting = new ArrayDeque<>(names);
    waiting.addAll(support);
    while (!waiting.isEmpty() && !run.get(RunSettings.NO_DEPS)) {
      declaredTeardown(waiting.remove()).filter(support::add).ifPresent(waiting::add);
    }
    return support;
  }

  /** The projects that name this one as their teardown. */
  private List<String> cleanedUpBy(String teardown) {
    return byName.keySet().stream()
        .filter(name -> declaredTeardown(name).filter(teardown::equals).isPresent())
        .toList();
  }

  /** Orders projects as configured, but each after all that it waits for. */
  public List<String> inOrder(Set<String> names) {
    Set<String> ordered = new LinkedHashSet<>();
    byName.keySet().forEach(name -> place(name, ordered));
    return ordered.stream().filter(names::contains).toList();
  }

  private void place(String name, Set<String> ordered) {
    if (!ordered.contains(name)) {
      awaitedBy(name).forEach(other -> place(other, ordered));
      ordered.add(name);
    }
  }

  /** A teardown project waits for those that name it, and for their dependents. */
  private List<String> awaitedBy(String name) {
    List<String> setUps = cleanedUpBy(name);
    List<String> awaited = new ArrayList<>(declaredDependencies(name));
    awaited.addAll(setUps);
    byName.keySet().stream()
        .filter(other -> !Collections.disjoint(prerequisitesOf(other), setUps))
        .forEach(awaited::add);
    return awaited;
  }

  private void checkKnown(String name, String other) {
    if (!byName.containsKey(other)) {
      throw new ConfigException(
          "The project \"%s\" names the project \"%s\", which does not exist".formatted(name, other)
              + Suggestions.ending(other, byName.keySet()));
    }
  }

  private void checkCycles(List<String> path) {
    String last = path.get(path.size() - 1);
    for (String next :
        Stream.concat(declaredDependencies(last).stream(), cleanedUpBy(last).stream()).toList()) {
      List<String> longer = Stream.concat(path.stream(), Stream.of(next)).toList();
      if (path.contains(next)) {
        throw new ConfigException(
            "Projects wait for each other: "
                + String.join(" -> ", longer.subList(path.indexOf(next), longer.size()))
                + ". Remove one of these dependencies.");
      }
      checkCycles(longer);
    }
  }

  private void checkTeardown(String name, String teardown) {
    if (!declaredDependencies(teardown).isEmpty()
        || byName.keySet().stream()
            .anyMatch(other -> declaredDependencies(other).contains(teardown))) {
      throw new ConfigException(
          "\"%s\" is the teardown of \"%s\", so it can neither have dependencies nor be one."
              .formatted(teardown, name));
    }
  }

  private List<String> declaredDependencies(String name) {
    return named(name).get(RunSettings.DEPENDENCIES);
  }

  private Optional<String> declaredTeardown(String name) {
    return named(name).find(RunSettings.TEARDOWN);
  }
}
