package dev.stagecraft.internal.schedule;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Says which pass may start. A project has one pass at a time. One thread uses a schedule. */
public final class Schedule {
  /**
   * A project that has tests to run.
   *
   * @param awaited the projects that must have ended before it begins
   * @param dependencies the projects that must also have passed
   * @param cleansUpAfter the projects that name it as their teardown
   */
  public record ScheduledProject(
      String name,
      int repeats,
      Set<String> awaited,
      Set<String> dependencies,
      Set<String> cleansUpAfter) {}

  /**
   * A pass whose time has come.
   *
   * @param failedDependency if present, its tests are only reported as not run
   * @param cleansUp whether it runs although the run has been stopped
   * @param oneAtATime whether it gets a single worker
   */
  public record Turn(
      Pass pass, Optional<String> failedDependency, boolean cleansUp, boolean oneAtATime) {}

  private final Map<String, ScheduledProject> unfinished = new LinkedHashMap<>();
  private final boolean sideBySide;
  private final boolean isolatedRetries;
  private final Predicate<Pass> runsAlone;
  private final StopRules stop;
  private final List<Pass> waiting = new ArrayList<>();
  private final Set<Pass> running = new HashSet<>();
  private final Set<String> begun;
  private final Set<String> failed = new HashSet<>();

  /**
   * Makes a schedule.
   *
   * @param projects each after those that it awaits
   * @param runsAlone the passes that must not have another beside them
   * @param begun the projects that began in a JVM which has died
   */
  public Schedule(
      List<ScheduledProject> projects,
      boolean sideBySide,
      boolean isolatedRetries,
      StopRules stop,
      Predicate<Pass> runsAlone,
      Set<String> begun) {
    this.sideBySide = sideBySide;
    this.isolatedRetries = isolatedRetries;
    this.stop = stop;
    this.runsAlone = runsAlone.or(this::isIsolated);
    this.begun = new HashSet<>(begun);
    for (ScheduledProject project : projects) {
      unfinished.put(project.name(), project);
      IntStream.range(0, project.repeats())
          .forEach(repeat -> waiting.add(new Pass(project.name(), repeat, 0)));
    }
  }

  public boolean isDone() {
    return unfinished.isEmpty();
  }

  /** Takes the passes that may start now. */
  public List<Turn> start() {
    List<Turn> turns = new ArrayList<>();
    for (Pass pass : List.copyOf(waiting)) {
      if (mayStart(pass)) {
        waiting.remove(pass);
        running.add(pass);
        turns.add(turnOf(pass));
      }
    }
    return turns;
  }

  /**
   * Notes the end of a pass, and returns whether it was its project's last. The caller then ends
   * the project.
   */
  public boolean finish(Pass pass, boolean needsRetry) {
    running.remove(pass);
    if (needsRetry) {
      waiting.add(isolatedRetries ? waiting.size() : 0, pass.next());
    }
    return waiting.stream().noneMatch(other -> other.project().equals(pass.project()));
  }

  /** Lets the projects that wait for this one go on. */
  public void endProject(String name, boolean hasFailed) {
    unfinished.remove(name);
    if (hasFailed) {
      failed.add(name);
    }
  }

  private boolean mayStart(Pass pass) {
    return projectOf(pass).awaited().stream().noneMatch(unfinished::containsKey)
        && running.stream()
            .allMatch(
                other ->
                    sideBySide
                        && !other.project().equals(pass.project())
                        && !runsAlone.test(other)
                        && !runsAlone.test(pass));
  }

  private Turn turnOf(Pass pass) {
    ScheduledProject project = projectOf(pass);
    boolean cleansUp = project.cleansUpAfter().stream().anyMatch(begun::contains);
    Optional<String> failedDependency =
        project.dependencies().stream().filter(failed::contains).findFirst();
    if (failedDependency.isEmpty() && stop.reason(cleansUp).isEmpty()) {
      begun.add(project.name());
    }
    return new Turn(pass, failedDependency, cleansUp, isIsolated(pass));
  }

  private boolean isIsolated(Pass pass) {
    return isolatedRetries && pass.retry() > 0;
  }

  private ScheduledProject projectOf(Pass pass) {
    return requireNonNull(unfinished.get(pass.project()));
  }
}
