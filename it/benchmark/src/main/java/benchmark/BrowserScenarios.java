package benchmark;

import benchmark.Results.Contender;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleSupplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The scenarios whose peers are Playwright's own runners and its comparator. */
final class BrowserScenarios implements AutoCloseable {
  private static final String OURS = "Stagecraft";
  private static final String NODE = "@playwright/test";
  private static final String USE_PLAYWRIGHT = "@UsePlaywright";
  private static final String COMPARISON = "(\\d+) pixels, first (\\S+) ms, median (\\S+) ms";

  private final Workbench bench;
  private final Results results;
  private final BrowserSuite suite;

  BrowserScenarios(Workbench bench, Results results) throws IOException {
    this.bench = bench;
    this.results = results;
    this.suite = new BrowserSuite(bench);
  }

  void green() {
    int tests = suite.tests();
    results.compare(
        tests + " tests, all green",
        new Contender(OURS, passing(suite.stagecraft("test"), tests)),
        new Contender(NODE, passing(node(), tests), 1.0),
        new Contender(USE_PLAYWRIGHT, passingInSurefire(suite.usePlaywright(), tests), 0.82),
        new Contender("the bare loop", passing(suite.bareLoop(), tests)));
  }

  void steps() {
    int tests = suite.tests();
    Command ours = suite.stagecraft("test");
    results.compare(
        tests + " tests, all green",
        new Contender(OURS, passing(ours, tests)),
        new Contender(
            OURS + " without automatic steps",
            passing(ours.and("-DargLine=-Dstagecraft.automaticSteps=false"), tests),
            1.02));
  }

  void failing() {
    results.compare(
        suite.tests() + " tests, a fifth failing",
        new Contender(OURS, failingAFifth(suite.stagecraft("test"))),
        new Contender(NODE, failingAFifth(node()), 0.65));
  }

  void reuse() {
    int tests = suite.tests();
    results.compare(
        tests + " tests, reuseContext",
        new Contender(
            OURS,
            passing(suite.stagecraft("test").and("-Dplaywright.use.reuseContext=true"), tests)),
        new Contender(
            NODE + ", reuseContext", passing(node().with("BENCHMARK_REUSE", "1"), tests), 0.85));
  }

  void cold() {
    results.compare(
        "One test, cold",
        new Contender(OURS, passing(BrowserSuite.oneTest(suite.stagecraft("test")), 1)),
        new Contender(
            USE_PLAYWRIGHT,
            passingInSurefire(BrowserSuite.oneTest(suite.usePlaywright()), 1),
            0.85));
  }

  void watch() throws IOException {
    Command node = node().and("list1.spec.js", "--grep", "buys1");
    Command command = BrowserSuite.oneTest(suite.stagecraft("watch"));
    try (WatchSession watch =
        new WatchSession(command, command.folder().resolve("src/test/java/suite/List1Test.java"))) {
      watch.awaitFirstRun();
      results.compare(
          "One test, from save to result",
          new Contender(OURS, watch::saveAndAwaitResult),
          new Contender(NODE + ", cold", passing(node, 1), 0.5));
    } finally {
      // The edits are undone, and the next scenario must not pay for compiling that.
      bench.maven(command.folder(), "test-compile").run();
    }
  }

  void ui() throws IOException {
    Command command =
        BrowserSuite.oneTest(suite.stagecraft("ui"))
            .and("-Dplaywright.port=0", "-Dplaywright.open=false");
    try (UiClicks page = new UiClicks(command)) {
      Contender ours = new Contender(OURS, page::runAndAwaitResult);
      double seconds =
          Results.median(
              results.measure("One test, from click to result", List.of(ours)).get(ours));
      results.note(
          "One test under playwright:ui, with its trace, from click to result: %s; target 1 s, %s."
              .formatted(Results.time(seconds), seconds < 1 ? "met" : "MISSED"));
    }
  }

  void images() {
    Command theirs = suite.node("node", "compare.js");
    suite.node("node", "screenshots.js").run();
    // With the flags that the goal gives its JVM.
    String classpath = bench.classpath(suite.stagecraft("test").folder());
    Command ours =
        new Command(
            theirs.folder(),
            "java",
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-XX:NewSize=32m",
            "-cp",
            classpath,
            "suite.CompareImages");
    for (int height : new int[] {720, 3600}) {
      String before = "before-" + height + ".png";
      String after = "after-" + height + ".png";
      compareImages(
          "1280x" + height + ", differing",
          ours.and(before, after),
          theirs.and(before, after),
          0.33);
      compareImages(
          "1280x" + height + ", identical",
          ours.and(before, before),
          theirs.and(before, before),
          0.05);
    }
  }

  @Override
  public void close() {
    suite.close();
  }

  private void compareImages(String title, Command ours, Command theirs, double target) {
    Set<String> counts = new TreeSet<>();
    List<Double> ourFirsts = new ArrayList<>();
    List<Double> theirFirsts = new ArrayList<>();
    results.compare(
        "Images, " + title,
        new Contender(OURS, () -> comparison(ours, counts, ourFirsts)),
        new Contender(
            "Playwright's comparator", () -> comparison(theirs, counts, theirFirsts), target));
    if (counts.size() != 1) {
      throw new IllegalStateException("The comparators count differently: " + counts);
    }
    results.note(
        "- Images, %s: both count %s pixels. A process's first comparison takes %s against %s."
            .formatted(
                title,
                counts.iterator().next(),
                Results.time(Results.median(ourFirsts)),
                Results.time(Results.median(theirFirsts))));
  }

  private static double comparison(Command command, Set<String> counts, List<Double> firsts) {
    MatchResult line =
        Pattern.compile(COMPARISON)
            .matcher(command.run(COMPARISON).output())
            .results()
            .findFirst()
            .orElseThrow();
    counts.add(line.group(1));
    firsts.add(Double.parseDouble(line.group(2)) / 1000);
    return Double.parseDouble(line.group(3)) / 1000;
  }

  private Command node() {
    return suite.node("npx", "playwright", "test");
  }

  private DoubleSupplier failingAFifth(Command command) {
    int failing = suite.classes();
    String[] proof = {"\\b" + failing + " failed", "\\b" + (suite.tests() - failing) + " passed"};
    return () -> command.with("BENCHMARK_FAILING", "3").run(false, proof).seconds();
  }

  static DoubleSupplier passing(Command command, int tests) {
    return () -> command.run("\\b" + tests + " passed").seconds();
  }

  static DoubleSupplier passingInSurefire(Command command, int tests) {
    return () ->
        command.run("Tests run: " + tests + ", Failures: 0, Errors: 0, Skipped: 0\\R").seconds();
  }
}
