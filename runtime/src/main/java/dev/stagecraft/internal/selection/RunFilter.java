package dev.stagecraft.internal.selection;

import static java.util.Objects.requireNonNull;

import dev.stagecraft.internal.attempt.TestIdentity;
import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.text.Log;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** What the command line narrows a run to. Dependency and teardown projects ignore it. */
public final class RunFilter {
  private final Settings run;
  private final Wanted wanted;
  private final TestPatterns patterns;
  private final TagExpressions groups;
  private final Optional<LastFailed> lastFailed;

  /** Accepts what the settings select and {@code wanted} accepts. */
  public RunFilter(Settings run, Wanted wanted) {
    this.wanted = wanted;
    this.run = run;
    this.patterns = new TestPatterns(run.get(RunSettings.TEST));
    this.groups =
        new TagExpressions(run.get(RunSettings.GROUPS), run.get(RunSettings.EXCLUDED_GROUPS));
    this.lastFailed = run.get(RunSettings.LAST_FAILED) ? LastFailed.read(run) : Optional.empty();
    if (run.get(RunSettings.LAST_FAILED) && lastFailed.isEmpty()) {
      Log.info("No earlier run is recorded, so lastFailed selects every test.");
    }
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
  public Optional<Pick> apply(String project, TestIdentity test) {
    if (!patterns.accepts(test)
        || !groups.test(test.tags())
        || !wanted.includes(test)
        || run.find(RunSettings.GREP)
            .filter(grep -> !grep.matcher(describe(project, test)).find())
            .isPresent()
        || run.find(RunSettings.GREP_INVERT)
            .filter(grep -> grep.matcher(describe(project, test)).find())
            .isPresent()) {
      return Optional.empty();
    }
    if (lastFailed.isPresent()) {
      return Optional.of(new Pick(test, lastFailed.get().idsOf(project, test)))
          .filter(pick -> !pick.ids().isEmpty());
    }
    List<Integer> invocations = patterns.invocationsOf(test);
    boolean single =
        !invocations.isEmpty()
            && test.uniqueId().contains("[test-template:")
            && !test.uniqueId().contains("class-template:");
    return Optional.of(
        single
            ? new Pick(
                test,
                invocations.stream()
                    .map(index -> UniqueIds.invocation(test.uniqueId(), index))
                    .toList())
            : Pick.whole(test));
  }

  private static String describe(String project, TestIdentity test) {
    StringJoiner text =
        new StringJoiner(" ")
            .add(project)
            .add(test.testClass().getName())
            .add(requireNonNull(test.method()).getName())
            .add(test.title());
    test.tags().stream().sorted().forEach(tag -> text.add("@" + tag));
    return text.toString().strip();
  }
}
