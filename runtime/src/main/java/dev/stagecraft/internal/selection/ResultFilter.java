package dev.stagecraft.internal.selection;

import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.testcase.TestCase;
import dev.stagecraft.internal.testcase.TestId;
import dev.stagecraft.report.TestResult;
import java.util.List;
import java.util.function.Predicate;

/** Applies the settings {@code test} and {@code projects} to stored results. */
public final class ResultFilter {
  private record StoredTest(
      TestId id, String title, List<String> classNames, List<String> classPath, String method)
      implements TestCase {}

  private final TestPatterns patterns;
  private final List<Predicate<String>> projects;

  public ResultFilter(Settings run) {
    this.patterns = new TestPatterns(run.get(RunSettings.TEST));
    this.projects = run.get(RunSettings.PROJECTS).stream().map(Projects::namePattern).toList();
  }

  public boolean accepts(TestResult result) {
    TestCase test =
        new StoredTest(
            TestId.of(result),
            result.title(),
            List.of(result.className()),
            List.of(),
            result.method());
    List<Integer> rows = patterns.invocationsOf(test);
    return patterns.accepts(test)
        && (rows.isEmpty() || test.id().row().filter(rows::contains).isPresent())
        && (projects.isEmpty() || projects.stream().anyMatch(name -> name.test(result.project())));
  }
}
