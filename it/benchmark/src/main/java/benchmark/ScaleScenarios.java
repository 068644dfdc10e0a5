package benchmark;

import static java.util.stream.Collectors.joining;

import benchmark.Results.Contender;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The scenarios without a browser: what the processor and the runner themselves cost. */
final class ScaleScenarios {
  private static final String OURS = "Stagecraft";
  private static final String SMALL_HEAP = "-DargLine=-Xmx256m";

  private final Workbench bench;
  private final Results results;

  ScaleScenarios(Workbench bench, Results results) {
    this.bench = bench;
    this.results = results;
  }

  void processor() {
    int sets = bench.choices().scaled(50);
    Command javac = javac(sets);
    results.compare(
        "Compiling %s fixtures and %s tests".formatted(10 * sets, 40 * sets),
        new Contender(OURS, processing(javac)),
        new Contender("javac -proc:none", () -> compile(javac.and("-proc:none"))),
        new Contender(
            "a processor that writes empty classes",
            generating(
                javac.and(
                    "-processorpath",
                    System.getProperty("java.class.path"),
                    "-processor",
                    EmptyCompanions.class.getName())),
            1.2));
  }

  void browserless() {
    int classes = bench.choices().scaled(100);
    Path plain = bench.jupiterProject("plain-jupiter");
    GeneratedSuite.writeTests(plain, classes, 100, false);
    bench.maven(plain, "test", "-Dtest=Text0Test").run();
    results.compare(
        100 * classes + " tests without a browser, in 256 MB",
        new Contender(OURS, running(classes, 100, SMALL_HEAP)),
        new Contender(
            "plain Jupiter",
            BrowserScenarios.passingInSurefire(
                bench.maven(plain, "test", SMALL_HEAP), 100 * classes),
            2.0));
  }

  /**
   * Three projects on four workers. Their tests only sleep, so the best schedule is known: the
   * three 6-second classes at once, and the 4.5 seconds of the other tests on the fourth worker.
   */
  void projects() {
    Path project = bench.stagecraftProject("projects");
    Command run =
        bench
            .maven(project, "playwright:test", "-Dplaywright.workers=4")
            .and(
                Stream.of("a", "b", "c")
                    .map(name -> "-Dplaywright.project." + name + ".use.locale=en-US")
                    .toArray(String[]::new));
    results.compare(
        "Three projects side by side, without Maven's start",
        new Contender(OURS, () -> runTime(run.and("-Dplaywright.parallelProjects"))),
        new Contender("a perfect schedule", () -> 6, 1.25),
        new Contender("one after another", () -> runTime(run)));
  }

  /** The length of a run as its report gives it. */
  private static double runTime(Command run) {
    BrowserScenarios.passing(run, 21).getAsDouble();
    String json = Workbench.read(run.folder().resolve("target/playwright-reports/results.json"));
    return Pattern.compile("\"durationMs\": ?(\\d+)")
            .matcher(json)
            .results()
            .mapToLong(match -> Long.parseLong(match.group(1)))
            .max()
            .orElseThrow()
        / 1000.0;
  }

  /** The smaller sizes are large already, or starting the JVM would hide a square law. */
  void growth() {
    int sets = bench.choices().scaled(50);
    results.compare(
        "Compiling %s fixtures and %s tests".formatted(100 * sets, 400 * sets),
        new Contender(OURS, processing(javac(10 * sets))),
        new Contender("a tenth as many", processing(javac(sets)), 10));
    int classes = bench.choices().scaled(50);
    results.compare(
        1000 * classes + " tests without a browser",
        new Contender(OURS, running(10 * classes, 100)),
        new Contender("a tenth as many", running(classes, 100), 10));
    int tests = bench.choices().scaled(500);
    results.compare(
        10 * tests + " tests in one class",
        new Contender(OURS, running(1, 10 * tests)),
        new Contender("a tenth as many", running(1, tests), 10));
  }

  private DoubleSupplier running(int classes, int testsPerClass, String... arguments) {
    Path project = bench.stagecraftProject("tests-" + classes + "x" + testsPerClass);
    GeneratedSuite.writeTests(project, classes, testsPerClass, true);
    bench.maven(project, "playwright:test", "-Dtest=Text0Test#appends0").run();
    return BrowserScenarios.passing(
        bench.maven(project, "playwright:test").and(arguments), testsPerClass * classes);
  }

  private Command javac(int sets) {
    Path project = bench.stagecraftProject("fixtures-" + sets);
    String classpath = bench.classpath(project);
    GeneratedSuite.writeFixtures(project, sets);
    Workbench.write(
        project.resolve("sources.txt"),
        Workbench.filesUnder(project.resolve("src")).stream()
            .filter(Files::isRegularFile)
            .map(file -> project.relativize(file).toString())
            .collect(joining("\n")));
    return new Command(project, "javac", "-cp", classpath, "-d", "classes", "@sources.txt");
  }

  private DoubleSupplier processing(Command javac) {
    return generating(javac.and("-processorpath", bench.processorPath()));
  }

  private static DoubleSupplier generating(Command command) {
    return () -> {
      double seconds = compile(command);
      if (Workbench.filesUnder(command.folder().resolve("classes")).stream()
          .noneMatch(file -> file.toString().endsWith(".java"))) {
        throw new IllegalStateException(
            "The processor generated nothing in " + command.folder() + ".");
      }
      return seconds;
    };
  }

  private static double compile(Command javac) {
    Workbench.delete(javac.folder().resolve("classes"));
    return javac.run().seconds();
  }
}
