package dev.stagecraft.internal.runner;

import dev.stagecraft.Config;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.AttemptPlan;
import dev.stagecraft.internal.attempt.TestIdentity;
import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.fixtures.RunScope;
import dev.stagecraft.internal.jupiter.Host;
import dev.stagecraft.internal.results.AttemptRecords;
import dev.stagecraft.internal.selection.UniqueIds;
import dev.stagecraft.report.TestAttempt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/**
 * Hosts the extension for one launcher execution, and keeps its attempts until JUnit reports them.
 */
final class RoundHost implements Host {
  /** What is kept of a finished attempt. */
  record Finished(TestAttempt record, List<Throwable> errors, boolean retryable) {}

  private final Run run;
  private final RoundBook book;
  private final Set<String> doneEarlier;
  private final Set<String> keptFromRunning = ConcurrentHashMap.newKeySet();
  private final Map<String, Finished> tests = new ConcurrentHashMap<>();
  private final Map<String, List<Finished>> hooksByClass = new HashMap<>();

  /** Makes a host that leaves out the invocations among {@code doneEarlier}. */
  RoundHost(Run run, RoundBook book, Set<String> doneEarlier) {
    this.run = run;
    this.book = book;
    this.doneEarlier = doneEarlier;
  }

  @Override
  public RunScope runScope() {
    return run.runScope();
  }

  @Override
  public AttemptPlan plan(TestIdentity test) {
    return new AttemptPlan(
        test, book.project, book.key.retry(), book.key.repeatIndex(), run.runScope().services());
  }

  @Override
  public boolean leasesByClass() {
    return !book.project.get(RunSettings.FULLY_PARALLEL);
  }

  @Override
  public Optional<String> veto(String uniqueId) {
    if (ranInEarlierJvm(uniqueId)) {
      return Optional.of("It ran before the JVM died");
    }
    Optional<String> stop = run.brake().reason();
    stop.ifPresent(reason -> keptFromRunning.add(uniqueId));
    return stop;
  }

  @Override
  public void keptFromRunning(String uniqueId) {
    keptFromRunning.add(uniqueId);
  }

  @Override
  public void started(Attempt attempt) {
    run.brake().started(attempt);
  }

  @Override
  public void finished(Attempt attempt) {
    run.brake().finished(attempt);
    Config.PreserveOutput preserve = attempt.settings().get(RunSettings.PRESERVE_OUTPUT);
    if (preserve == Config.PreserveOutput.NEVER
        || (preserve == Config.PreserveOutput.FAILURES_ONLY && !attempt.verdict().failed())) {
      attempt.outputs().discard();
    }
    Finished finished =
        new Finished(AttemptRecords.of(attempt), attempt.errors(), attempt.verdict().retryable());
    String id = attempt.test().uniqueId();
    if (attempt.test().method() != null) {
      tests.put(id, finished);
      return;
    }
    synchronized (this) {
      hooksByClass
          .computeIfAbsent(UniqueIds.outermostClassOf(id), unused -> new ArrayList<>())
          .add(finished);
    }
  }

  /** Selecting a parameterized test brings all its invocations along, also those that are done. */
  boolean ranInEarlierJvm(String id) {
    return doneEarlier.contains(id) && UniqueIds.isInvocation(id);
  }

  /** Whether a node was skipped for a reason that is not its own. */
  boolean wasKeptFromRunning(String id) {
    return keptFromRunning.contains(id);
  }

  Optional<Finished> takeTest(String id) {
    return Optional.ofNullable(tests.remove(id));
  }

  /** Takes, in order, the attempts at the hooks of a node's outermost class that match. */
  synchronized List<Finished> takeHooks(String id, Predicate<Finished> wanted) {
    List<Finished> hooks =
        hooksByClass.getOrDefault(UniqueIds.outermostClassOf(id), new ArrayList<>());
    List<Finished> taken = hooks.stream().filter(wanted).toList();
    hooks.removeIf(wanted);
    return taken;
  }
}
