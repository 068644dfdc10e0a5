package benchmark;

import static java.util.stream.Collectors.joining;

import benchmark.Results.Contender;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A suite like a team's: a heavy page, a login, two projects, mocks, the clock and a retry. */
final class RealisticScenario {
  private static final List<Integer> CLASS_SIZES = List.of(1, 2, 3, 3, 5, 10);
  private static final int PROJECTS = 2;

  /** Code in a template that only some tests have. */
  private static final Pattern OPTIONAL = Pattern.compile("@IF_(\\w+)\\[([^\\]]*)]");

  private final Workbench bench;
  private final Results results;
  private final List<Integer> sizes;
  private final Map<Contender, Command> commands = new LinkedHashMap<>();

  RealisticScenario(Workbench bench, Results results) {
    this.bench = bench;
    this.results = results;
    this.sizes = CLASS_SIZES.stream().map(bench.choices()::scaled).toList();
  }

  void run() throws IOException {
    try (SwaggerSite site = new SwaggerSite(bench)) {
      Command stagecraft = stagecraft(site);
      Command node = node(site);
      Contender ours = contender("Stagecraft", stagecraft);
      Contender oursReusing =
          contender(
              "Stagecraft, reuseContext and reuseHttpCache",
              stagecraft.and(
                  "-Dplaywright.use.reuseContext=true", "-Dplaywright.use.reuseHttpCache=true"));
      Contender oursTracing =
          contender(
              "Stagecraft, tracing", stagecraft.and("-Dplaywright.use.trace=retain-on-failure"));
      Contender theirs = contender("@playwright/test", node);
      Contender theirsReusing =
          contender("@playwright/test, reuseContext", node.with("BENCHMARK_REUSE", "1"));
      Contender theirsTracing =
          contender("@playwright/test, tracing", node.and("--trace=retain-on-failure"));

      String title = "Realistic, " + tests() + " tests";
      Map<Contender, List<Double>> times = results.measure(title, List.copyOf(commands.keySet()));
      String reusing = title + ", reuseContext and reuseHttpCache";
      results.addRow(title, times.get(ours), theirs.name(), times.get(theirs), 1.0);
      results.addRow(reusing, times.get(oursReusing), theirs.name(), times.get(theirs), 0.65);
      results.addRow(
          reusing, times.get(oursReusing), theirsReusing.name(), times.get(theirsReusing), 0.8);
      results.addRow(
          title + ", tracing",
          times.get(oursTracing),
          theirsTracing.name(),
          times.get(theirsTracing),
          1.0);
      if (PeakMemory.canBeMeasured()) {
        commands.forEach((contender, command) -> noteMemory(contender.name(), command));
      } else {
        results.note("- Peak memory is measured only on Linux.");
      }
    }
  }

  /** In a run of its own, as sampling takes time from the run. */
  private void noteMemory(String name, Command command) {
    long bytes = PeakMemory.ofChildrenDuring(() -> command.run(proof()));
    results.note(
        "- Realistic, peak memory of the process tree: %s, %d MB.".formatted(name, bytes >> 20));
  }

  private Contender contender(String name, Command command) {
    Contender contender = new Contender(name, () -> command.run(proof()).seconds());
    commands.put(contender, command);
    return contender;
  }

  private String[] proof() {
    return new String[] {"\\b1 flaky", "\\b" + (tests() - 1) + " passed"};
  }

  private int tests() {
    return PROJECTS * sizes.stream().mapToInt(Integer::intValue).sum();
  }

  private Command stagecraft(SwaggerSite site) {
    System.out.println("Preparing realistic-stagecraft");
    Path project = bench.stagecraftProject("realistic-stagecraft");
    writeTests(project, "src/test/java/suite/Api%sTest.java", site);
    Command command =
        bench
            .maven(
                project,
                "playwright:test",
                "-Dplaywright.workers=2",
                "-Dplaywright.use.executablePath=" + bench.browser())
            .with("BENCHMARK_URL", site.url());
    command.and("-Dtest=Api1Test").run();
    return command;
  }

  private Command node(SwaggerSite site) {
    System.out.println("Preparing realistic-node");
    Path project = bench.project("realistic-node");
    writeTests(project, "tests/api%s.spec.js", site);
    Command npm = new Command(project, "npm", "install", "--no-package-lock");
    npm.with("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1").run();
    Command command =
        new Command(project, "npx", "playwright", "test")
            .with("BENCHMARK_URL", site.url())
            .with("BENCHMARK_BROWSER", bench.browser());
    // Listing fills its cache of transformed tests, as compiling does for us.
    command.and("--list").run();
    return command;
  }

  private void writeTests(Path project, String fileName, SwaggerSite site) {
    Workbench.write(project.resolve("login.json"), site.login());
    String template = Workbench.read(project.resolve("class.txt"));
    int first = 1;
    for (int i = 0; i < sizes.size(); i++) {
      int[] numbers = IntStream.range(first, first + sizes.get(i)).toArray();
      first += numbers.length;
      String source =
          BrowserSuite.TEST
              .matcher(template)
              .replaceFirst(
                  test ->
                      Matcher.quoteReplacement(
                          IntStream.of(numbers)
                              .mapToObj(n -> test(test.group(1), n))
                              .collect(joining("\n"))));
      Workbench.write(
          project.resolve(fileName.formatted(i + 1)), source.replace("@CLASS@", "" + (i + 1)));
    }
  }

  /** Every fourth test mocks the API, every sixth sets the clock, and the fifth is flaky. */
  private static String test(String template, int number) {
    Map<String, Boolean> has =
        Map.of("MOCK", number % 4 == 0, "CLOCK", number % 6 == 3, "FLAKY", number == 5);
    return OPTIONAL
        .matcher(template)
        .replaceAll(part -> has.get(part.group(1)) ? Matcher.quoteReplacement(part.group(2)) : "")
        .replace("@TEST@", "" + number)
        .replace("@ANSWER@", has.get("MOCK") ? "Mocked lamp" : "Desk lamp");
  }
}
