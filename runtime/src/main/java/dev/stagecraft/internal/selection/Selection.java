package dev.stagecraft.internal.selection;

import static java.util.Objects.requireNonNull;

import dev.stagecraft.WorkerInfo;
import dev.stagecraft.internal.config.Configuration;
import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.testcase.SelectedTest;
import dev.stagecraft.internal.testcase.TestCase;
import dev.stagecraft.internal.testcase.TestId;
import dev.stagecraft.internal.text.FileNames;
import dev.stagecraft.internal.text.Texts;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a run is going to execute.
 *
 * @param projects those that have tests, each after those that it waits for
 * @param sideBySide whether projects may run at once
 * @param sharedClasses the outermost classes that several projects run
 * @param suiteHash equal for shards that split the same tests in the same way
 */
public record Selection(
    List<ProjectTests> projects,
    boolean sideBySide,
    Set<TestId> sharedClasses,
    Timings timings,
    @Nullable String suiteHash) {
  /** One project's share of the run. */
  public record ProjectTests(Settings project, List<SelectedTest> tests, int repeats) {}

  /** Tests that go to one shard together. */
  private record Unit(String project, List<SelectedTest> tests) {}

  /** Selects from the discovered tests. */
  public static Selection of(Configuration configuration, RunFilter filter, List<TestCase> tests) {
    Settings run = configuration.run();
    Projects projects = new Projects(configuration);
    filter.checkTestList(projects.all(), tests);
    Optional<Timings> known = Timings.read(run);
    Map<String, List<SelectedTest>> chosen = new LinkedHashMap<>();
    for (Settings project : projects.selected()) {
      chosen.put(project.project(), filtered(project, filter, tests));
    }
    chosen.values().removeIf(List::isEmpty);
    // Those that others need run whole, in each shard that needs them.
    chosen.keySet().removeAll(projects.supportOf(chosen.keySet()));

    Optional<WorkerInfo.Shard> shard = run.find(RunSettings.SHARD);
    String hash = null;
    if (shard.isPresent()) {
      List<Unit> units = new ArrayList<>();
      chosen.forEach((name, ofProject) -> units.addAll(unitsOf(projects.named(name), ofProject)));
      hash = keepShard(shard.get(), units, known, chosen);
    }

    Set<String> support = projects.supportOf(chosen.keySet());
    for (String name : support) {
      ProjectFilter own = filter.ofProject(projects.named(name));
      chosen.put(name, tests.stream().filter(own::accepts).map(SelectedTest::whole).toList());
    }
    chosen.values().removeIf(List::isEmpty);

    boolean sideBySide =
        run.get(RunSettings.PARALLEL_PROJECTS)
            && chosen.size() > 1
            && chosen.values().stream()
                .flatMap(List::stream)
                .noneMatch(each -> each.test().needsSerialRun());
    Timings timings = known.orElseGet(() -> new Timings(List.of()));
    List<ProjectTests> parts = new ArrayList<>();
    for (String name : projects.inOrder(chosen.keySet())) {
      Settings project = projects.named(name);
      List<SelectedTest> ofProject = requireNonNull(chosen.get(name));
      parts.add(
          new ProjectTests(
              project,
              Shuffle.of(run)
                  .map(shuffle -> shuffle.classesOf(ofProject))
                  .orElseGet(
                      () ->
                          known.isPresent() || sideBySide
                              ? longestFirst(name, ofProject, timings)
                              : ofProject),
              (support.contains(name) ? configuration.projectAsDeclared(name) : project)
                  .get(RunSettings.REPEAT_EACH)));
    }
    Set<TestId> seen = new HashSet<>();
    Set<TestId> shared =
        parts.stream()
            .flatMap(part -> SelectedTest.byClass(part.tests).keySet().stream())
            .filter(testClass -> !seen.add(testClass))
            .collect(Collectors.toSet());
    return new Selection(parts, sideBySide, shared, timings, hash);
  }

  public ProjectTests of(String project) {
    return projects.stream()
        .filter(each -> each.project.project().equals(project))
        .findFirst()
        .orElseThrow();
  }

  /** How many results the run has at least: a parameterized test counts once. */
  public int size() {
    return projects.stream()
        .mapToInt(
            each -> each.repeats * each.tests.stream().mapToInt(test -> test.ids().size()).sum())
        .sum();
  }

  public void list(PrintStream console) {
    for (ProjectTests each : projects) {
      String name = each.project.project();
      String prefix = name.isEmpty() ? "  " : "  [" + name + "] ";
      each.tests.forEach(
          test -> console.println(prefix + test.test().className() + "#" + test.test().method()));
    }
    int total = projects.stream().mapToInt(each -> each.tests.size()).sum();
    console.println("Total: " + Texts.count(total, "test"));
  }

  private static List<SelectedTest> filtered(
      Settings project, RunFilter filter, List<TestCase> tests) {
    List<TestCase> own = tests.stream().filter(filter.ofProject(project)::accepts).toList();
    List<SelectedTest> selected =
        own.stream().flatMap(test -> filter.apply(project.project(), test).stream()).toList();
    if (!project.get(RunSettings.LAST_FAILED)) {
      return selected;
    }
    // A serial class runs again from its first test.
    Set<String> serialGroups =
        selected.stream()
            .flatMap(test -> test.test().serialGroup().stream())
            .collect(Collectors.toSet());
    return own.stream()
        .flatMap(
            test ->
                test.serialGroup().filter(serialGroups::contains).isPresent()
                    ? Stream.of(SelectedTest.whole(test))
                    : filter.apply(project.project(), test).stream())
        .toList();
  }

  private static List<Unit> unitsOf(Settings project, List<SelectedTest> tests) {
    return SelectedTest.byClass(tests).values().stream()
        .flatMap(
            ofClass ->
                project.get(RunSettings.FULLY_PARALLEL) && !ofClass.get(0).test().needsOneWorker()
                    ? ofClass.stream().map(List::of)
                    : Stream.of(ofClass))
        .map(together -> new Unit(project.project(), together))
        .toList();
  }

  /** Leaves only this shard's tests in {@code chosen}, and returns a hash of the whole split. */
  private static String keepShard(
      WorkerInfo.Shard shard,
      List<Unit> units,
      Optional<Timings> timings,
      Map<String, List<SelectedTest>> chosen) {
    int[] shards =
        timings.isPresent()
            ? Shards.byDuration(
                units.stream()
                    .mapToLong(unit -> timings.get().of(unit.project, unit.tests))
                    .toArray(),
                shard.total())
            : Shards.byCount(
                units.stream().mapToLong(unit -> unit.tests.size()).toArray(), shard.total());
    chosen.clear();
    StringBuilder split = new StringBuilder();
    for (int i = 0; i < shards.length; i++) {
      Unit unit = units.get(i);
      split.append(shards[i]).append(' ').append(unit.project).append('\n');
      unit.tests.forEach(test -> split.append(test.ids()).append('\n'));
      if (shards[i] == shard.index()) {
        chosen.computeIfAbsent(unit.project, unused -> new ArrayList<>()).addAll(unit.tests);
      }
    }
    return FileNames.hash(split.toString(), 16);
  }

  private static List<SelectedTest> longestFirst(
      String project, List<SelectedTest> tests, Timings timings) {
    return SelectedTest.byClass(tests).values().stream()
        .map(ofClass -> Map.entry(ofClass, timings.of(project, ofClass)))
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .flatMap(entry -> entry.getKey().stream())
        .toList();
  }
}
