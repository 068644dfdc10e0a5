package dev.stagecraft.internal.runner;

import static java.util.Objects.requireNonNull;

import dev.stagecraft.internal.attempt.TestIdentity;
import dev.stagecraft.internal.config.Configuration;
import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.fixtures.Companion;
import dev.stagecraft.internal.jupiter.SourceOrder;
import dev.stagecraft.internal.jupiter.TestClassModel;
import dev.stagecraft.internal.report.ResultsJson;
import dev.stagecraft.internal.selection.Pick;
import dev.stagecraft.internal.selection.Selection;
import dev.stagecraft.internal.selection.Timings;
import dev.stagecraft.internal.text.Log;
import dev.stagecraft.internal.text.Texts;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.platform.launcher.Launcher;

/** The discovered tests, and those of them that are going to run. */
record Plan(List<TestIdentity> tests, Selection selection) {
  private static final Selection.Bonds BONDS =
      new Selection.Bonds() {
        @Override
        public boolean sharesWorker(TestIdentity test) {
          Class<?> outermost = test.classes().get(0);
          return Companion.of(outermost).isEmpty()
              || TestClassModel.of(List.of(outermost)).needsOneWorker();
        }

        @Override
        public Optional<Class<?>> serialClassOf(TestIdentity test) {
          return SourceOrder.serialClassOf(test.classes());
        }
      };

  static Plan of(Configuration configuration, Candidates candidates, Launcher launcher) {
    List<TestIdentity> tests = JupiterRequests.discover(launcher, candidates.classes());
    return new Plan(
        tests,
        Selection.of(
            configuration, candidates.filter(), tests, BONDS, timings(configuration.run())));
  }

  /** Whether every test of every project is selected. */
  static boolean isUnfiltered(Settings run) {
    return Stream.of(
                RunSettings.TEST,
                RunSettings.GROUPS,
                RunSettings.EXCLUDED_GROUPS,
                RunSettings.PROJECTS)
            .allMatch(list -> run.get(list).isEmpty())
        && Stream.of(RunSettings.GREP, RunSettings.GREP_INVERT, RunSettings.SHARD)
            .allMatch(setting -> run.find(setting).isEmpty())
        && !run.get(RunSettings.LAST_FAILED)
        && !run.get(RunSettings.NO_DEPS);
  }

  void list(PrintStream console) {
    for (Selection.Part part : selection.parts()) {
      String project =
          part.project().project().isEmpty() ? "" : "[" + part.project().project() + "] ";
      for (Pick pick : part.picks()) {
        console.println(
            "  "
                + project
                + pick.test().testClass().getName()
                + "#"
                + requireNonNull(pick.test().method()).getName());
      }
    }
    int total = selection.parts().stream().mapToInt(part -> part.picks().size()).sum();
    console.println("Total: " + Texts.count(total, "test"));
  }

  private static Optional<Timings> timings(Settings run) {
    Optional<Path> file = run.find(RunSettings.TIMINGS).map(run::resolve);
    if (file.filter(Files::notExists).isPresent()) {
      // As on a pipeline's first run. If only some shards lack it, merging their reports fails.
      Log.warn("There are no timings at " + file.get() + ", so tests are arranged by count.");
      return Optional.empty();
    }
    return file.map(found -> new Timings(ResultsJson.read(found).tests()));
  }
}
