package dev.stagecraft.internal.selection;

import dev.stagecraft.internal.config.Configuration;
import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.testcase.SelectedTest;
import dev.stagecraft.internal.testcase.TestCase;
import dev.stagecraft.internal.testcase.TestId;
import dev.stagecraft.internal.text.Log;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What the command line narrows a run to. Dependency and teardown projects ignore it. */
public final class RunFilter {
  private final Settings run;
  private final TestFilter wanted;
  private final TestPatterns patterns;
  private final TagSyntax tagSyntax;
  private final Predicate<Set<String>> groups;
  private final Optional<LastFailed> lastFailed;
  private final Optional<TestList> listed;
  private final Optional<TestList> leftOut;

  /** Accepts what the settings select and {@code wanted} accepts. */
  public RunFilter(Settings run, TestFilter wanted, TagSyntax tagSyntax) {
    this.tagSyntax = tagSyntax;
    this.wanted = wanted;
    this.run = run;
    this.patterns = new TestPatterns(run.get(RunSettings.TEST));
    this.groups =
        tagSyntax.matcher(run.get(RunSettings.GROUPS), run.get(RunSettings.EXCLUDED_GROUPS));
    this.listed = run.find(RunSettings.TEST_LIST).map(run::resolve).map(TestList::new);
    this.leftOut = run.find(RunSettings.TEST_LIST_INVERT).map(run::resolve).map(TestList::new);
    this.lastFailed = run.get(RunSettings.LAST_FAILED) ? LastFailed.read(run) : Optional.empty();
    if (run.get(RunSettings.LAST_FAILED) && lastFailed.isEmpty()) {
      Log.info("No earlier run is recorded, so lastFailed selects every test.");
    }
  }

  /** Whether the settings select every test of every project. */
  public static boolean selectsEverything(Configuration configuration) {
    Settings run = configuration.run();
    return new Projects(configuration).selected().size() == configuration.projects().size()
        && run.find(RunSettings.ONLY_CHANGED).orElse("").isEmpty()
        && Stream.of(RunSettings.TEST, RunSettings.GROUPS, RunSettings.EXCLUDED_GROUPS)
            .allMatch(list -> run.get(list).isEmpty())
        && Stream.of(
                RunSettings.GREP,
                RunSettings.GREP_INVERT,
                RunSettings.SHARD,
                RunSettings.TEST_LIST,
                RunSettings.TEST_LIST_INVERT)
            .allMatch(setting -> run.find(setting).isEmpty())
        && !run.get(RunSettings.LAST_FAILED)
        && !run.get(RunSettings.NO_DEPS);
  }

  /** Which tests belong to a project, whatever the command line says. */
  public ProjectFilter ofProject(Settings project) {
    return new ProjectFilter(project, tagSyntax);
  }

  /** Whether a class, with those nested in it, may hold a selected test. */
  public boolean mayAccept(String className) {
    return patterns.mayAccept(className) && wanted.mayInclude(className);
  }

  /** Whether a test's class, method and tags are enough to tell if it is selected. */
  public boolean ignoresTitlesAndIds() {
    return lastFailed.isEmpty()
        && run.find(RunSettings.GREP).isEmpty()
        && run.find(RunSettings.GREP_INVERT).isEmpty();
  }

  /** Returns the part of a test that a project is to run, if any. */
  public Optional<SelectedTest> apply(String project, TestCase test) {
    if (!patterns.accepts(test)
        || !groups.test(test.tags())
        || listed.filter(list -> !list.contains(project, test)).isPresent()
        || leftOut.filter(list -> list.contains(project, test)).isPresent()
        || !wanted.includes(project, test)
        || run.find(RunSettings.GREP)
            .filter(grep -> !grep.matcher(describe(project, test)).find())
            .isPresent()
        || run.find(RunSettings.GREP_INVERT)
            .filter(grep -> grep.matcher(describe(project, test)).find())
            .isPresent()) {
      return Optional.empty();
    }
    if (lastFailed.isPresent()) {
      return Optional.of(new SelectedTest(test, lastFailed.get().idsOf(project, test)))
          .filter(selected -> !selected.ids().isEmpty());
    }
    List<TestId> rows =
        patterns.invocationsOf(test).stream().flatMap(index -> test.row(index).stream()).toList();
    return Optional.of(rows.isEmpty() ? SelectedTest.whole(test) : new SelectedTest(test, rows));
  }

  /** Warns about lines of the test list that name no test, if every test was discovered. */
  void checkTestList(List<Settings> projects, List<TestCase> discovered) {
    if (wanted.equals(TestFilter.ALL) && run.get(RunSettings.TEST).isEmpty()) {
      listed.ifPresent(
          list ->
              list.warnAboutUnknown(projects.stream().map(Settings::project).toList(), discovered));
    }
  }

  private static String describe(String project, TestCase test) {
    StringJoiner text =
        new StringJoiner(" ")
            .add(project)
            .add(test.className())
            .add(test.method())
            .add(test.title());
    test.tags().stream().sorted().forEach(tag -> text.add("@" + tag));
    return text.toString().strip();
  }
}
