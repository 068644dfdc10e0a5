package dev.stagecraft.compile;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.Scope;
import dev.stagecraft.internal.io.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

/** Compares the processor's verdict on random graphs with a naive model of the rules. */
class GraphPropertiesTest {
  private static final int SIZE = 6;
  private static final Pattern CYCLE = Pattern.compile("\\[FixtureCycle] ([^,]+),.*");

  /** A fixture named after its index. */
  record Spec(int index, Scope scope, Set<Integer> needs) {
    String source() {
      return "@Fixture(scope = Scope.%s) int f%d(%s) { return 0; }"
          .formatted(
              scope, index, needs.stream().map(each -> "int f" + each).collect(joining(", ")));
    }
  }

  @Provide
  Arbitrary<List<List<Spec>>> graphs() {
    Arbitrary<Scope> scopes = Arbitraries.of(Scope.class);
    Arbitrary<Set<Integer>> needs = Arbitraries.integers().between(0, SIZE - 1).set().ofMaxSize(2);
    return Combinators.combine(scopes.list().ofSize(SIZE), needs.list().ofSize(SIZE))
        .as(
            (scope, need) ->
                IntStream.range(0, SIZE)
                    .mapToObj(i -> new Spec(i, scope.get(i), without(need.get(i), i)))
                    .toList())
        .list()
        .ofSize(10);
  }

  /** Each graph is spread over overrides of one base, so only the merge has all its edges. */
  @Property(tries = 15, seed = "1", shrinking = ShrinkingMode.OFF)
  void cyclesAndScopeMismatchesAreFoundExactly(@ForAll("graphs") List<List<Spec>> graphs)
      throws IOException {
    Path folder = Files.createTempDirectory("graphs");
    try {
      List<String> sources =
          IntStream.range(0, graphs.size()).mapToObj(i -> source(i, graphs.get(i))).toList();
      Compiled compiled = new Javac(folder).options("-Xmaxerrs", "1000").compile(sources);
      for (int i = 0; i < graphs.size(); i++) {
        Javac.Source file = compiled.sources().get(i);
        check(
            graphs.get(i),
            compiled
                .errors()
                .filter(error -> error.getSource() == file)
                .map(error -> error.getMessage(Locale.ROOT))
                .toList());
      }
    } finally {
      Folders.delete(folder);
    }
  }

  private static void check(List<Spec> graph, List<String> errors) {
    long mismatches =
        graph.stream()
            .flatMap(
                spec ->
                    spec.needs().stream()
                        .filter(need -> graph.get(need).scope().compareTo(spec.scope()) < 0))
            .count();
    Set<List<Integer>> printedEdges = new HashSet<>();
    List<Matcher> cycles = errors.stream().map(CYCLE::matcher).filter(Matcher::matches).toList();
    for (Matcher cycle : cycles) {
      List<Integer> route =
          Stream.of(cycle.group(1).split(" -> "))
              .map(name -> Integer.valueOf(name.substring(1)))
              .toList();
      assertThat(route).endsWith(route.get(0));
      for (int i = 1; i < route.size(); i++) {
        assertThat(graph.get(route.get(i - 1)).needs()).contains(route.get(i));
        printedEdges.add(route.subList(i - 1, i + 1));
      }
    }
    assertThat(errors)
        .filteredOn(error -> error.startsWith("[ScopeMismatch]"))
        .hasSize((int) mismatches);
    assertThat(errors).hasSize((int) mismatches + cycles.size());
    assertThat(canBeOrdered(graph, printedEdges)).as("no cycle is left beside %s", errors).isTrue();
  }

  private static boolean canBeOrdered(List<Spec> graph, Set<List<Integer>> ignoredEdges) {
    Set<Integer> built = new HashSet<>();
    for (int pass = 0; pass < SIZE; pass++) {
      for (Spec spec : graph) {
        if (spec.needs().stream()
            .allMatch(
                need ->
                    built.contains(need) || ignoredEdges.contains(List.of(spec.index(), need)))) {
          built.add(spec.index());
        }
      }
    }
    return built.size() == SIZE;
  }

  private static String source(int number, List<Spec> graph) {
    return """
        package graph%d;
        class Base { %s }
        @Fixtures(Base.class) class Left { %s }
        @Fixtures(Base.class) class Right { %s }
        @Fixtures({Left.class, Right.class}) class MergeTest { @Test void t() {} }
        """
        .formatted(
            number,
            graph.stream()
                .map(spec -> new Spec(spec.index(), spec.scope(), Set.of()).source())
                .collect(joining()),
            graph.subList(0, SIZE / 2).stream().map(Spec::source).collect(joining()),
            graph.subList(SIZE / 2, SIZE).stream().map(Spec::source).collect(joining()));
  }

  private static Set<Integer> without(Set<Integer> indexes, int own) {
    return indexes.stream().filter(index -> index != own).collect(Collectors.toSet());
  }
}
