package benchmark;

import java.nio.file.Path;
import java.util.List;

/** Runs the chosen scenarios and prints our time over each peer's, beside the target. */
public final class Benchmark {
  private Benchmark() {}

  /** Takes the repository's folder, then the options. */
  public static void main(String[] arguments) throws Exception {
    Choices choices;
    try {
      choices = Choices.parse(List.of(arguments).subList(1, arguments.length));
    } catch (IllegalArgumentException e) {
      System.err.println(e.getMessage());
      System.exit(List.of(arguments).contains("--help") ? 0 : 2);
      return;
    }
    Workbench bench = new Workbench(Path.of(arguments[0]), choices);
    Results results = new Results(choices, bench.folder().resolve("results.md"));
    bench.install();
    boolean broken = false;
    try (BrowserScenarios browser = new BrowserScenarios(bench, results)) {
      ScaleScenarios scale = new ScaleScenarios(bench, results);
      for (Scenario scenario : choices.scenarios()) {
        try {
          switch (scenario) {
            case REALISTIC -> new RealisticScenario(bench, results).run();
            case GREEN -> browser.green();
            case STEPS -> browser.steps();
            case FAILING -> browser.failing();
            case REUSE -> browser.reuse();
            case COLD -> browser.cold();
            case WATCH -> browser.watch();
            case UI -> browser.ui();
            case IMAGES -> browser.images();
            case PROCESSOR -> scale.processor();
            case BROWSERLESS -> scale.browserless();
            case PROJECTS -> scale.projects();
            case GROWTH -> scale.growth();
          }
        } catch (IllegalStateException e) {
          broken = true;
          results.note("The scenario " + scenario + " broke: " + e.getMessage());
        }
      }
    }
    System.out.println(System.lineSeparator() + results);
    System.exit(broken ? 1 : 0);
  }
}
