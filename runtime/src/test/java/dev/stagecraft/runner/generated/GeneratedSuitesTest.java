package dev.stagecraft.runner.generated;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.compile.Compiled;
import dev.stagecraft.compile.Javac;
import dev.stagecraft.internal.io.Folders;
import dev.stagecraft.internal.runner.Runner;
import dev.stagecraft.report.RunResult;
import dev.stagecraft.report.TestResult;
import dev.stagecraft.report.TestResult.Outcome;
import dev.stagecraft.runner.generated.GeneratedClass.Habit;
import dev.stagecraft.runner.generated.GeneratedClass.Place;
import dev.stagecraft.runner.generated.GeneratedClass.Shape;
import dev.stagecraft.testing.SampleRun;
import dev.stagecraft.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
import net.jqwik.api.constraints.IntRange;

/** Compiles and runs suites with a fault in each class, and holds the results against a model. */
class GeneratedSuitesTest {
  @Provide
  Arbitrary<List<GeneratedClass>> suites() {
    Arbitrary<Integer> upToThree = Arbitraries.of(1, 2, 3);
    return Combinators.combine(
            Arbitraries.of(Shape.class),
            upToThree,
            Arbitraries.of(Place.class),
            Arbitraries.of(Habit.class),
            upToThree)
        .as(GeneratedClass::new)
        .list()
        .ofMinSize(1)
        .ofMaxSize(8);
  }

  @Property(seed = "14", tries = 30, shrinking = ShrinkingMode.OFF)
  void everyTestEndsAsTheModelSaysAndAllReportsAgree(
      @ForAll("suites") List<GeneratedClass> suite,
      @ForAll @IntRange(max = 2) int retries,
      @ForAll @IntRange(min = 1, max = 2) int projects,
      @ForAll @IntRange(min = 1, max = 2) int shards,
      @ForAll @IntRange(min = 1, max = 3) int workers,
      @ForAll boolean sideBySide,
      @ForAll boolean isolated)
      throws Exception {
    Map<String, String> settings = new HashMap<>(Map.of("workers", "" + workers));
    settings.put("parallelProjects", "" + sideBySide);
    settings.put("retryStrategy", isolated ? "isolated" : "immediate");
    check(suite, retries, projects, shards, settings);
  }

  @Property(seed = "14")
  void everyShapeEndsAsTheModelSaysWhereverItsFaultIs(@ForAll Shape shape) throws Exception {
    List<GeneratedClass> suite = new ArrayList<>();
    for (Place place : Place.values()) {
      for (Habit habit : EnumSet.range(Habit.ALWAYS, Habit.AFTER_ANOTHER)) {
        suite.add(new GeneratedClass(shape, 3, place, habit, habit == Habit.ALWAYS ? 1 : 3));
      }
    }
    check(suite, 1, 1, 1, Map.of());
  }

  private static void check(
      List<GeneratedClass> suite,
      int retries,
      int projects,
      int shards,
      Map<String, String> settings)
      throws Exception {
    Path folder = Files.createTempDirectory("generated-suite");
    try {
      Map<String, GeneratedClass> named = new LinkedHashMap<>();
      suite.forEach(
          spec ->
              named.put(
                  "%s_%s_%s_%d".formatted(spec.shape(), spec.place(), spec.habit(), named.size()),
                  spec));
      Faults.prepare(named);
      Compiled compiled =
          new Javac(folder)
              .compile(named.keySet().stream().map(name -> named.get(name).source(name)).toList())
              .assertClean();
      List<Class<?>> classes = new ArrayList<>();
      for (String name : named.keySet()) {
        classes.add(compiled.load("shop." + name));
      }

      List<String> expected = new ArrayList<>();
      List<String> actual = new ArrayList<>();
      StringBuilder output = new StringBuilder();
      named.forEach(
          (name, spec) ->
              IntStream.range(0, projects)
                  .forEach(
                      project ->
                          new ExpectedOutcomes(spec, retries)
                              .outcomes.forEach(
                                  (title, outcome) ->
                                      expected.add(
                                          "p" + project + " " + name + " " + title + " "
                                              + outcome))));
      for (int shard = 1; shard <= shards; shard++) {
        Path base = Files.createDirectory(folder.resolve("shard" + shard));
        Samples samples =
            Samples.of(classes.toArray(Class<?>[]::new))
                .in(base)
                .set("retries", "" + retries)
                .set("shard", shard + "/" + shards);
        settings.forEach(samples::set);
        IntStream.range(0, projects)
            .forEach(project -> samples.set("project.p" + project + ".use.locale", "l" + project));
        SampleRun run = samples.run();
        output.append(run.output());

        List<TestResult> tests = run.result().tests();
        tests.forEach(
            test ->
                actual.add(
                    String.join(
                        " ",
                        test.project(),
                        classOf(test),
                        Faults.titleIn(test.title()),
                        test.outcome().name())));
        boolean errorOutside =
            tests.stream()
                .anyMatch(
                    test ->
                        new ExpectedOutcomes(named.get(classOf(test)), retries).errorOutsideTests);
        assertThat(!run.result().errors().isEmpty()).as(run.output()).isEqualTo(errorOutside);
        assertReportsAgree(run, base, errorOutside);
      }
      // What is left on each side is the difference, which is short enough to read.
      expected.removeIf(actual::remove);
      assertThat(actual).as(output.toString()).isEqualTo(expected);
    } finally {
      Folders.delete(folder);
    }
  }

  private static void assertReportsAgree(SampleRun run, Path base, boolean errorOutside)
      throws IOException {
    Map<Outcome, Long> counts =
        run.result().tests().stream()
            .collect(Collectors.groupingBy(TestResult::outcome, Collectors.counting()));
    boolean red =
        errorOutside || counts.containsKey(Outcome.FAILED) || counts.containsKey(Outcome.SKIPPED);
    assertThat(run.ending()).isEqualTo(red ? Runner.Ending.FAILED : Runner.Ending.PASSED);
    assertThat(run.result().status())
        .isEqualTo(red ? RunResult.Status.FAILED : RunResult.Status.PASSED);

    Map<Outcome, Long> printed = new HashMap<>();
    Pattern.compile("(?m)^  (\\d+) (passed|failed|flaky|did not run)$")
        .matcher(run.output())
        .results()
        .forEach(
            line ->
                printed.put(
                    line.group(2).startsWith("did")
                        ? Outcome.SKIPPED
                        : Outcome.valueOf(line.group(2).toUpperCase(Locale.ROOT)),
                    Long.valueOf(line.group(1))));
    assertThat(printed).as(run.output()).isEqualTo(counts);

    Map<Outcome, Long> inXml = new HashMap<>();
    try (Stream<Path> files = Files.walk(base)) {
      for (Path file :
          files.filter(each -> each.getFileName().toString().startsWith("TEST-shop.")).toList()) {
        Stream.of(Files.readString(file).split("<testcase "))
            .skip(1)
            .forEach(test -> inXml.merge(outcomeIn(test), 1L, Long::sum));
      }
    }
    assertThat(inXml).isEqualTo(counts);
  }

  private static Outcome outcomeIn(String xml) {
    if (xml.contains("<failure") || xml.contains("<error")) {
      return Outcome.FAILED;
    }
    return xml.contains("<flaky")
        ? Outcome.FLAKY
        : xml.contains("<skipped") ? Outcome.SKIPPED : Outcome.PASSED;
  }

  private static String classOf(TestResult test) {
    return test.className().replaceAll("^shop\\.|\\$.*", "");
  }
}
