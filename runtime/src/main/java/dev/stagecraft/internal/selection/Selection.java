package dev.stagecraft.internal.selection;

import static java.util.Objects.requireNonNull;

import dev.stagecraft.WorkerInfo;
import dev.stagecraft.internal.attempt.TestIdentity;
import dev.stagecraft.internal.config.Configuration;
import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.text.FileNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a run is going to execute.
 *
 * @param parts the projects that have tests, in the order in which they run
 * @param suiteHash equal for shards that split the same tests in the same way
 */
public record Selection(List<Part> parts, @Nullable String suiteHash) {
  /** One project's share of the run. */
  public record Part(Settings project, List<Pick> picks, int repeats) {}

  /** What must stay together, in order and in one shard. */
  public interface Bonds {
    /** Whether a test's class keeps its tests together even when it may run them at once. */
    boolean sharesWorker(TestIdentity test);

    Optional<Class<?>> serialClassOf(TestIdentity test);
  }

  private record Unit(String project, List<Pick> picks) {}

  /**
   * Selects from the discovered tests.
   *
   * @param timings of an earlier run, if shards and classes are to be arranged by them
   */
  public static Selection of(
      Configuration configuration,
      RunFilter filter,
      List<TestIdentity> tests,
      Bonds bonds,
      Optional<Timings> timings) {
    Projects projects = new Projects(configuration);
    Map<String, Settings> settings =
        projects.all().stream().collect(Collectors.toMap(Settings::project, Function.identity()));
    Map<String, List<Pick>> picks = new LinkedHashMap<>();
    for (Settings project : projects.selected()) {
      picks.put(project.project(), filtered(project, filter, tests, bonds));
    }
    picks.values().removeIf(List::isEmpty);
    // Those that others need run whole, in each shard that needs them.
    picks.keySet().removeAll(projects.supportOf(picks.keySet()));

    Optional<WorkerInfo.Shard> shard = configuration.run().find(RunSettings.SHARD);
    String hash = null;
    if (shard.isPresent()) {
      List<Unit> units = new ArrayList<>();
      picks.forEach(
          (name, chosen) ->
              units.addAll(unitsOf(requireNonNull(settings.get(name)), chosen, bonds)));
      hash = keepShard(shard.get(), units, timings, picks);
    }

    Set<String> support = projects.supportOf(picks.keySet());
    support.forEach(
        name ->
            picks.put(
                name,
                tests.stream()
                    .filter(new ProjectFilter(requireNonNull(settings.get(name)))::accepts)
                    .map(Pick::whole)
                    .toList()));
    List<Part> parts = new ArrayList<>();
    for (String name : projects.inOrder(picks.keySet())) {
      Settings project = requireNonNull(settings.get(name));
      List<Pick> chosen = requireNonNull(picks.get(name));
      int repeats =
          (support.contains(name) ? configuration.projectAsDeclared(name) : project)
              .get(RunSettings.REPEAT_EACH);
      if (!chosen.isEmpty()) {
        parts.add(
            new Part(
                project,
                timings.map(known -> longestClassFirst(name, chosen, known)).orElse(chosen),
                repeats));
      }
    }
    return new Selection(parts, hash);
  }

  /** How many results the run has at least: a parameterized test counts once. */
  public int size() {
    return parts.stream()
        .mapToInt(
            part ->
                part.repeats() * part.picks().stream().mapToInt(pick -> pick.ids().size()).sum())
        .sum();
  }

  private static List<Pick> filtered(
      Settings project, RunFilter filter, List<TestIdentity> tests, Bonds bonds) {
    List<TestIdentity> own = tests.stream().filter(new ProjectFilter(project)::accepts).toList();
    List<Pick> picks =
        own.stream().flatMap(test -> filter.apply(project.project(), test).stream()).toList();
    if (!project.get(RunSettings.LAST_FAILED)) {
      return picks;
    }
    // A story that failed is told again from its start.
    Set<Class<?>> stories =
        picks.stream()
            .flatMap(pick -> bonds.serialClassOf(pick.test()).stream())
            .collect(Collectors.toSet());
    return own.stream()
        .flatMap(
            test ->
                bonds.serialClassOf(test).filter(stories::contains).isPresent()
                    ? Stream.of(Pick.whole(test))
                    : filter.apply(project.project(), test).stream())
        .toList();
  }

  private static List<Unit> unitsOf(Settings project, List<Pick> picks, Bonds bonds) {
    boolean splits = project.get(RunSettings.FULLY_PARALLEL);
    return grouped(
            picks,
            pick ->
                splits && !bonds.sharesWorker(pick.test()) ? pick : pick.test().classes().get(0))
        .map(together -> new Unit(project.project(), together))
        .toList();
  }

  /** Leaves only this shard's tests in {@code picks}, and returns a hash of the whole deal. */
  private static String keepShard(
      WorkerInfo.Shard shard,
      List<Unit> units,
      Optional<Timings> timings,
      Map<String, List<Pick>> picks) {
    int[] dealt =
        timings.isPresent()
            ? Shards.byDuration(
                units.stream()
                    .mapToLong(unit -> timings.get().of(unit.project(), unit.picks()))
                    .toArray(),
                shard.total())
            : Shards.byCount(
                units.stream().mapToLong(unit -> unit.picks().size()).toArray(), shard.total());
    picks.clear();
    StringBuilder deal = new StringBuilder();
    for (int i = 0; i < dealt.length; i++) {
      Unit unit = units.get(i);
      deal.append(dealt[i]).append(' ').append(unit.project()).append('\n');
      unit.picks().forEach(pick -> deal.append(pick.ids()).append('\n'));
      if (dealt[i] == shard.index()) {
        picks.computeIfAbsent(unit.project(), unused -> new ArrayList<>()).addAll(unit.picks());
      }
    }
    return FileNames.hash(deal.toString(), 16);
  }

  private static List<Pick> longestClassFirst(String project, List<Pick> picks, Timings timings) {
    return grouped(picks, pick -> pick.test().classes().get(0))
        .map(ofClass -> Map.entry(ofClass, timings.of(project, ofClass)))
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .flatMap(entry -> entry.getKey().stream())
        .toList();
  }

  private static Stream<List<Pick>> grouped(List<Pick> picks, Function<Pick, Object> key) {
    return picks.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream();
  }
}
