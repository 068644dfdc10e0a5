package dev.stagecraft.internal.engine;

import dev.stagecraft.WorkerInfo;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.AttemptPlan;
import dev.stagecraft.internal.attempt.Budget;
import dev.stagecraft.internal.attempt.Debugging;
import dev.stagecraft.internal.attempt.Services;
import dev.stagecraft.internal.config.OptionValue;
import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.system.Throwables;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What lives as long as a run: its workers, its run-scoped fixtures and its services. */
public final class Stage implements AutoCloseable {
  private record Text(Declared option, String text) {}

  final Store store = new Store();
  final WorkerPool pool;
  final WorkerInfo.Shard shard;
  final ErrorSink errors;

  /** Global set-up that has failed is not tried again for each test. */
  final Map<Store.Key, Throwable> failedSetUps = new ConcurrentHashMap<>();

  private final Services services = new Services();
  private final Map<Text, Optional<Object>> parsed = new ConcurrentHashMap<>();
  private final int workers;

  /**
   * Makes a stage on which nothing is built yet.
   *
   * @param firstWorkerIndex above 0 when the run goes on from a JVM that died
   * @param errors takes the errors that belong to no test, from any thread
   */
  public Stage(Settings run, int firstWorkerIndex, ErrorSink errors) {
    this.pool = new WorkerPool(firstWorkerIndex);
    this.shard = run.find(RunSettings.SHARD).orElse(new WorkerInfo.Shard(1, 1));
    this.workers = Debugging.inspector(run) ? 1 : run.get(RunSettings.WORKERS);
    this.errors = errors;
  }

  public Services services() {
    return services;
  }

  /** How many tests of a project may run at once. */
  public int workersFor(Settings project) {
    return Math.min(workers, project.get(RunSettings.WORKERS));
  }

  /** Waits for a free worker. */
  public Lease lease(Settings project) {
    try {
      return new Lease(this, pool.take(workersFor(project)));
    } catch (InterruptedException e) {
      throw Throwables.sneak(e);
    }
  }

  /**
   * Builds worker fixtures on another thread, ahead of the tests. The first test in that seat waits
   * for it, and meets any error itself.
   */
  public void prepare(
      int seat, FixtureGraph graph, AttemptPlan plan, Consumer<FixtureSession> build) {
    FixtureSession session =
        new Lease(this, seat).begin(graph, plan, new Budget("Fixture", Duration.ZERO));
    Worker worker = pool.workerAt(seat);
    worker.prepared = on(worker, () -> build.accept(session)).handle((done, failure) -> true);
  }

  /** Tears down the worker fixtures that know which project they served. */
  public void endProject() {
    onEachWorker(
        worker -> tearDown(worker, worker.store.remove(instance -> instance.projectBound), errors));
  }

  /** Ends the workers, then the run-scoped fixtures. */
  @Override
  public void close() {
    onEachWorker(worker -> tearDown(worker, worker.store.remove(instance -> true), errors));
    tearDown(new Worker(-1, -1), store.remove(instance -> true), errors);
  }

  /** Reads an option's text once, as a value without {@code equals} must stay the same object. */
  @Nullable Object valueOf(Definition option, OptionValue given) {
    Declared declared = option.declared();
    if (!(given instanceof OptionValue.Text text)) {
      return given.read(declared.name, declared::optionType);
    }
    return parsed
        .computeIfAbsent(
            new Text(declared, text.text()),
            unused -> Optional.ofNullable(text.read(declared.name, declared::optionType)))
        .orElse(null);
  }

  /** Tears wide instances down, each in an attempt of its own. */
  void tearDown(Worker worker, List<Instance> instances, ErrorSink sink) {
    for (Instance instance : instances) {
      if (instance.origin != null && !instance.undo.isEmpty()) {
        FixtureSession session = FixtureSession.afterTests(this, worker, instance.origin);
        Attempt attempt = session.attempt();
        instance.tearDown(attempt);
        session.finish();
        attempt
            .errors()
            .forEach(failure -> sink.accept(failure, attempt.steps().originOf(failure)));
      }
    }
  }

  /** Browsers are slow to close, so workers end side by side. */
  private void onEachWorker(Consumer<Worker> action) {
    List<Worker> idle = pool.idle();
    idle.forEach(worker -> worker.prepared.join());
    idle.stream()
        .map(worker -> on(worker, () -> action.accept(worker)))
        .toList()
        .forEach(CompletableFuture::join);
  }

  private static CompletableFuture<?> on(Worker worker, Runnable action) {
    return CompletableFuture.runAsync(
        action, task -> new Thread(task, "stagecraft-worker-" + worker.index).start());
  }
}
