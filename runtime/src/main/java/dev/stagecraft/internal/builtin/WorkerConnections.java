package dev.stagecraft.internal.builtin;

import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.AttemptObserver;
import dev.stagecraft.internal.attempt.Budget;
import dev.stagecraft.internal.attempt.Services;
import dev.stagecraft.internal.attempt.Work;
import dev.stagecraft.internal.protocol.ConnectionListener;
import dev.stagecraft.internal.protocol.DriverConnection;
import dev.stagecraft.internal.protocol.PlaywrightErrors;
import dev.stagecraft.internal.protocol.ProtocolCall;
import java.time.Duration;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Consumer;

/**
 * A worker's connections to its driver and to remote browsers. It keeps what happens on them with
 * the test that caused it.
 */
final class WorkerConnections implements AttemptObserver, ConnectionListener {
  private final Services worker;
  private final Set<DriverConnection> connections = new CopyOnWriteArraySet<>();
  private final List<ConnectionListener> listeners;

  /** The running attempt first; beneath a dynamic test, its factory. */
  private final Deque<Attempt> running = new ConcurrentLinkedDeque<>();

  private volatile Thread runningOn = Thread.currentThread();

  private WorkerConnections(Attempt attempt) {
    this.worker = attempt.workerContext().workerServices();
    this.listeners = List.of(this, new ActionSteps(), OpenContexts.of(attempt));
    running.push(attempt);
  }

  static WorkerConnections of(Attempt attempt) {
    return attempt
        .workerContext()
        .workerServices()
        .get(WorkerConnections.class, () -> new WorkerConnections(attempt));
  }

  /** Follows the connection of one of Playwright's objects from now on. */
  void follow(Object playwrightObject) {
    DriverConnection.of(playwrightObject)
        .filter(connections::add)
        .ifPresent(connection -> connection.setListeners(listeners));
  }

  /**
   * Runs work of our own to its end, whatever the test's handlers throw meanwhile. The first such
   * failure fails a test that had none.
   */
  void despiteHandlers(Attempt attempt, Runnable work) {
    Consumer<Throwable> failures =
        failure -> {
          if (attempt.errors().isEmpty() && !PlaywrightErrors.saysClosed(failure)) {
            attempt.addError(failure);
          }
        };
    Runnable diverted = work;
    for (DriverConnection connection : connections) {
      Runnable inner = diverted;
      diverted = () -> connection.divertHandlerFailures(failures, inner);
    }
    diverted.run();
  }

  @Override
  public void attemptStarted(Attempt attempt) {
    Optional.ofNullable(running.peek()).ifPresent(this::assignNewHandlersTo);
    running.push(attempt);
    runningOn = Thread.currentThread();
  }

  @Override
  public void wideSetUpStarted(Attempt attempt) {
    assignNewHandlersTo(attempt);
  }

  @Override
  public void wideSetUpFinished(Attempt attempt) {
    connections.forEach(connection -> connection.handlers().guardNew(LeftoverHandlers.SHARED));
  }

  @Override
  public void attemptFinished(Attempt attempt) {
    OpenContexts.of(attempt).deliverQueuedEvents(attempt);
    assignNewHandlersTo(attempt);
    attempt.services().find(LeftoverHandlers.class).ifPresent(LeftoverHandlers::testEnded);
    running.remove(attempt);
  }

  /** Refuses a test of another worker, which would corrupt the connection for both. */
  @Override
  public void checkCaller() {
    if (Thread.currentThread().equals(runningOn)) {
      return;
    }
    Attempt owner = running.peek();
    Attempt caller = Attempt.current().orElse(null);
    if (owner != null
        && caller != null
        && !worker.equals(caller.workerContext().workerServices())) {
      throw new IllegalStateException(MisuseHints.pageOfRunningTest(owner));
    }
  }

  @Override
  public void sending(ProtocolCall call) {
    if (call.isPause()) {
      Attempt.current()
          .ifPresent(
              attempt ->
                  call.waitWithin(
                      wait ->
                          attempt
                              .time()
                              .spend(new Budget("Pause", Duration.ZERO), Work.of(wait::run))));
    }
  }

  @Override
  public void closing(DriverConnection connection) {
    connections.remove(connection);
  }

  /** What a class's hook adds is meant for all of the class's tests. */
  private void assignNewHandlersTo(Attempt attempt) {
    connections.forEach(
        connection ->
            connection
                .handlers()
                .guardNew(
                    attempt.test().isHook()
                        ? LeftoverHandlers.SHARED
                        : LeftoverHandlers.of(attempt)));
  }
}
