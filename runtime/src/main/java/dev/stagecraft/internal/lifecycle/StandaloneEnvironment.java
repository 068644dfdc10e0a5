package dev.stagecraft.internal.lifecycle;

import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.AttemptPlan;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.fixtures.FixtureGraph;
import dev.stagecraft.internal.fixtures.Lease;
import dev.stagecraft.internal.fixtures.RunScope;
import dev.stagecraft.internal.results.AttemptRecords;
import dev.stagecraft.internal.schedule.LockTable;
import dev.stagecraft.internal.selection.TagSyntax;
import dev.stagecraft.internal.testcase.TestCase;
import dev.stagecraft.internal.testcase.TestId;
import dev.stagecraft.internal.text.Log;
import dev.stagecraft.report.TestAttempt;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;

/**
 * For tests that an IDE or a build's runner starts: each in one project, with no retries of ours.
 */
public final class StandaloneEnvironment implements ExecutionEnvironment, AutoCloseable {
  /** How many workers a framework's tests may have. */
  public enum Workers {
    /** As many as the setting says; Jupiter has more threads than it runs tests. */
    AS_CONFIGURED,
    /** One for each of the framework's threads. */
    ONE_FOR_EACH_THREAD
  }

  private final StandaloneRun run;
  private final Workers workers;
  private final Map<TestId, List<Attempt>> unreported = new ConcurrentHashMap<>();

  /**
   * Loads the configuration that lies beside a test class, and starts the web servers.
   *
   * @param graphs those of all test classes
   */
  public StandaloneEnvironment(
      Class<?> testClass, Supplier<List<FixtureGraph>> graphs, TagSyntax tags, Workers workers) {
    this.run = StandaloneRun.join(testClass, graphs, tags, workers);
    this.workers = workers;
  }

  @Override
  public RunScope runScope() {
    return run.runScope;
  }

  @Override
  public AttemptPlan plan(TestCase test) {
    Settings project = run.projectOf(test);
    // The runner's reruns count as retries, so that they get their own artifacts.
    return new AttemptPlan(
        test, project, run.report.failuresOf(test, project), 0, run.runScope.services());
  }

  @Override
  public Lease lease(AttemptPlan plan, boolean forClass) {
    return workers == Workers.AS_CONFIGURED
        ? runScope().lease(plan.settings(), 0)
        : runScope().leaseAtOnce(plan.settings());
  }

  @Override
  public void attemptFinished(Attempt attempt) {
    unreported
        .computeIfAbsent(attempt.test().id(), unused -> new CopyOnWriteArrayList<>())
        .add(attempt);
    if (attempt.verdict().failed() && !attempt.outputs().attachments().isEmpty()) {
      Log.info("The artifacts of \"" + attempt.title() + "\" are in " + attempt.outputPath());
    }
  }

  /**
   * Puts a test in the report, with the attempts that have finished under its id.
   *
   * @param thrown what the framework reports: a failure, or a {@link TestAbortedException}
   * @param isTest false for hooks and the like, which are reported only once they have failed
   */
  public void report(TestCase test, @Nullable Throwable thrown, boolean isTest) {
    AttemptPlan plan = plan(test);
    List<Attempt> attempts = Objects.requireNonNullElse(unreported.remove(test.id()), List.of());
    TestAttempt record =
        AttemptRecords.of(
            attempts, thrown, plan.settings(), plan.retry(), System.currentTimeMillis());
    if (isTest || record.failed() || plan.retry() > 0) {
      run.report.add(test, plan.settings(), record);
    }
  }

  /** Fails the run at its end. */
  public void addError(Throwable failure) {
    run.errors.add(failure);
  }

  LockTable locks() {
    return run.locks;
  }

  /**
   * Ends workers, run-scoped fixtures and web servers, writes the report, and throws what failed.
   */
  @Override
  public void close() {
    run.leave(workers);
  }
}
