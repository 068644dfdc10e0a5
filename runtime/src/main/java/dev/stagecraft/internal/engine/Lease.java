package dev.stagecraft.internal.engine;

import dev.stagecraft.Scope;
import dev.stagecraft.internal.attempt.AttemptPlan;
import dev.stagecraft.internal.attempt.Budget;
import java.util.function.Predicate;

/** The use of one seat and its worker, for a class or for a single test. */
public final class Lease implements AutoCloseable {
  final Stage stage;
  final Store classStore = new Store();
  private final int seat;

  Lease(Stage stage, int seat) {
    this.stage = stage;
    this.seat = seat;
  }

  /** Starts an attempt on this lease's worker. */
  public FixtureSession begin(FixtureGraph graph, AttemptPlan plan, Budget budget) {
    Worker worker = stage.pool.workerAt(seat);
    worker.prepared.join();
    if (!worker.project.equals(plan.settings().project())) {
      evict(worker, instance -> instance.projectBound, stage.errors);
      worker.project = plan.settings().project();
    }
    return new FixtureSession(this, worker, new FixtureSession.Origin(graph, plan), budget);
  }

  /** Tears down the class-scoped fixtures. */
  public void endClass(ErrorSink errors) {
    stage.tearDown(stage.pool.workerAt(seat), classStore.remove(instance -> true), errors);
  }

  /**
   * Ends the worker, with the class-scoped fixtures that use it. The next attempt gets a new one.
   */
  public void replaceWorker(ErrorSink errors) {
    evict(stage.pool.workerAt(seat), instance -> instance.scope == Scope.WORKER, errors);
    stage.pool.retire(seat);
  }

  @Override
  public void close() {
    stage.pool.release(seat);
  }

  /** Tears down the class and worker fixtures that match, after those that depend on them. */
  void evict(Worker worker, Predicate<Instance> match, ErrorSink errors) {
    stage.tearDown(worker, classStore.remove(match), errors);
    stage.tearDown(worker, worker.store.remove(match), errors);
  }
}
