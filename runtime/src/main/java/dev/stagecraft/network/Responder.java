package dev.stagecraft.network;

import static java.util.Objects.requireNonNull;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.TimeoutError;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.config.ExpectSettings;
import dev.stagecraft.internal.network.BatchResponse;
import dev.stagecraft.internal.network.GraphQlRequest;
import dev.stagecraft.internal.network.PageTimer;
import dev.stagecraft.internal.network.PendingEvents;
import dev.stagecraft.internal.network.UrlPattern;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Takes a context's requests through its mocks.
 *
 * <p>Any Playwright call that waits dispatches further requests inside itself. So whatever may wait
 * is queued as a task, and tasks run one after another, never one inside the next.
 */
final class Responder {
  /**
   * Both pipes to the driver are bounded, so sending many replies without reading would block
   * forever.
   */
  private static final int TASKS_BETWEEN_READS = 100;

  /**
   * A page may ask faster than functions answer, so they pause now and then to let the test run.
   */
  private static final Duration LONGEST_STRETCH = Duration.ofMillis(500);

  private static final Duration PAUSE_FOR_TEST = Duration.ofMillis(50);

  /** A request that the mock at {@code index} has taken. */
  private record Exchange(NetworkCall call, int index, Reply reply) {}

  private record DelayedExchange(long dueNanos, Exchange exchange) {}

  private final BrowserContext context;
  private final Attempt attempt;
  private final PendingEvents pendingEvents;
  private final RequestLog requestLog = new RequestLog();
  private final List<RouteMock> mocks = new ArrayList<>();
  private final List<AutoCloseable> registrations = new ArrayList<>();
  private final Set<Route> offered = Collections.newSetFromMap(new WeakHashMap<>());
  private final Deque<Exchange> tasks = new ArrayDeque<>();
  private final List<Exchange> held = new ArrayList<>();
  private final Queue<DelayedExchange> delayed =
      new PriorityQueue<>((a, b) -> Long.signum(a.dueNanos() - b.dueNanos()));
  private @Nullable PageTimer timer;
  private @Nullable DelayedExchange timerIsSetFor;
  private boolean working;
  private boolean paused;
  private boolean bodyFinished;
  private boolean stopped;

  Responder(BrowserContext context, Attempt attempt) {
    this.context = context;
    this.attempt = attempt;
    this.pendingEvents = new PendingEvents(context);
    Consumer<com.microsoft.playwright.Request> listener = requestLog::add;
    context.onRequest(listener);
    registrations.add(() -> context.offRequest(listener));
  }

  RouteMock add(@Nullable String method, UrlPattern url) {
    RouteMock mock = new RouteMock(this, method, url);
    mocks.add(mock);
    // The driver applies a pattern itself, so that other requests are not sent to this JVM.
    // But it knows only JavaScript's patterns.
    registrations.add(
        url.glob()
            ? context.route(url.regex(), this::handle)
            : context.route(url::matches, this::handle));
    return mock;
  }

  List<RouteMock> mocks() {
    return mocks;
  }

  RequestLog requestLog() {
    return requestLog;
  }

  /** Makes the timer now, so that the first delayed request does not wait for it. */
  void prepareForDelays() {
    timer();
  }

  void release(RouteMock mock) {
    Predicate<Exchange> its = exchange -> mocks.get(exchange.index()).equals(mock);
    tasks.addAll(held.stream().filter(its).toList());
    held.removeIf(its);
    work();
  }

  /** Waits, for as long as an assertion would, until a condition holds; returns whether it does. */
  boolean await(BooleanSupplier condition) {
    double timeout = (double) attempt.settings().get(ExpectSettings.TIMEOUT).toMillis();
    try {
      context.waitForCondition(
          condition, new BrowserContext.WaitForConditionOptions().setTimeout(timeout));
      return true;
    } catch (TimeoutError e) {
      return false;
    }
  }

  /**
   * Takes the requests that have been made but not yet dispatched, so that a count is up to date.
   */
  void catchUp() {
    if (!context.isClosed()) {
      pendingEvents.dispatch();
    }
  }

  void bodyFinished() {
    bodyFinished = true;
  }

  /** Fails the requests that are waiting, and from now on all that would have to wait. */
  void stop() {
    stopped = true;
    tasks.addAll(held);
    held.clear();
    delayed.forEach(entry -> tasks.add(entry.exchange()));
    delayed.clear();
    tasks.forEach(exchange -> exchange.call().abort());
    tasks.clear();
  }

  /** Removes the routes, the listener and the timer. */
  void remove() throws Exception {
    if (timer != null) {
      timer.close();
    }
    if (!context.isClosed()) {
      for (AutoCloseable registration : registrations) {
        registration.close();
      }
    }
  }

  /** Whether a failure only says that the page, or the test's time, has ended. */
  static boolean isEnding(Throwable failure) {
    return isInterrupt(failure)
        || (failure instanceof PlaywrightException
            && Pattern.compile("has been closed|[Dd]isposed|TargetClosedError")
                .matcher(String.valueOf(failure.getMessage()))
                .find());
  }

  static boolean isInterrupt(Throwable failure) {
    return failure instanceof InterruptedException
        || failure.getCause() instanceof InterruptedException;
  }

  private void handle(Route route) {
    // Each mock has a route, but the first that is called offers the request to all.
    if (!offered.add(route)) {
      route.fallback();
      return;
    }
    NetworkCall call = new NetworkCall(route);
    guarded(() -> offer(call, mocks.size() - 1), route::abort);
    pendingEvents.routeHandled();
    work();
  }

  private void offer(NetworkCall call, int newest) {
    for (int index = newest; index >= 0; index--) {
      RouteMock mock = mocks.get(index);
      if (mock.splits(call)) {
        offerBatch(call, index);
        return;
      } else if (mock.matches(call)) {
        start(new Exchange(mock.take(call), index, mock.nextReply()));
        return;
      }
    }
    if (call.isPartOfBatch()) {
      keep(tasks, new Exchange(call, -1, Reply.from(NetworkCall::fetch)), call);
    } else {
      call.passOn();
    }
  }

  /** Gives the mock at {@code index} its operations, and older mocks a batch of the rest. */
  private void offerBatch(NetworkCall call, int index) {
    RouteMock mock = mocks.get(index);
    GraphQlRequest batch = call.graphQL();
    BatchResponse response = new BatchResponse(call.target(), batch.batchSize());
    List<Exchange> taken = new ArrayList<>();
    List<Integer> rest = new ArrayList<>();
    for (int i = 0; i < batch.batchSize(); i++) {
      NetworkCall operation = call.withBody(batch.bodyOf(i), response.targetFor(List.of(i)));
      Exchange exchange =
          mock.matches(operation)
              ? new Exchange(mock.take(operation), index, mock.nextReply())
              : null;
      // An operation that is only watched stays in its batch.
      if (exchange == null
          || (exchange.reply().passesOnAtOnce()
              && exchange.call().equals(operation)
              && !mock.isHeld())) {
        rest.add(i);
      } else {
        taken.add(exchange);
      }
    }
    if (taken.isEmpty()) {
      offer(call, index - 1);
      return;
    }
    taken.forEach(exchange -> guarded(() -> start(exchange), exchange.call()::abort));
    if (!rest.isEmpty()) {
      NetworkCall others = call.withBody(batch.bodyOf(rest), response.targetFor(rest));
      guarded(() -> offer(others, index - 1), others::abort);
    }
  }

  private void start(Exchange exchange) {
    if (mocks.get(exchange.index()).isHeld()) {
      keep(held, exchange, exchange.call());
    } else {
      act(exchange);
    }
  }

  /** Does what takes no waiting, and queues the rest. */
  private void act(Exchange exchange) {
    NetworkCall call = exchange.call();
    Reply reply = exchange.reply();
    if (!reply.delay.isZero()) {
      Exchange later = new Exchange(call, exchange.index(), reply.delay(Duration.ZERO));
      keep(delayed, new DelayedExchange(System.nanoTime() + reply.delay.toNanos(), later), call);
    } else if (reply.action instanceof Reply.Respond respond) {
      call.target().respond(respond.answer());
    } else if (reply.action instanceof Reply.Abort abort) {
      call.target().abort(abort.errorCode());
    } else if (reply.action instanceof Reply.PassOn) {
      offer(call, exchange.index() - 1);
    } else {
      keep(tasks, exchange, call);
    }
  }

  private <T> void keep(Collection<T> waiting, T item, NetworkCall call) {
    if (stopped) {
      call.abort();
    } else {
      waiting.add(item);
    }
  }

  private void work() {
    if (working || paused || pendingEvents.isOnHelperThread()) {
      return;
    }
    working = true;
    try {
      long deadline = System.nanoTime() + LONGEST_STRETCH.toNanos();
      for (int done = 1; !tasks.isEmpty() || setTimer(); done++) {
        if (!tasks.isEmpty() && System.nanoTime() - deadline > 0) {
          pause();
          return;
        }
        Exchange task = tasks.poll();
        if (task != null) {
          guarded(() -> act(decided(task)), task.call()::abort);
        }
        if (done % TASKS_BETWEEN_READS == 0) {
          pendingEvents.dispatch();
        }
      }
    } finally {
      working = false;
    }
  }

  private Exchange decided(Exchange task) {
    if (!(task.reply().action instanceof Reply.Decide decide && task.reply().delay.isZero())) {
      return task;
    }
    Reply reply = decide.function().apply(task.call());
    requireNonNull(
        reply, "A mock's function returned null; Reply.passOn() leaves a request alone.");
    return new Exchange(task.call(), task.index(), reply);
  }

  /** The timer may fire before setting it has returned, when no work can start. */
  private void pause() {
    do {
      paused = true;
      timer().fireIn(PAUSE_FOR_TEST);
    } while (!paused);
  }

  /** Sets the timer for the next delayed reply; returns false if there was no need. */
  private boolean setTimer() {
    DelayedExchange next = delayed.peek();
    if (next == null || next.equals(timerIsSetFor)) {
      return false;
    }
    timerIsSetFor = next;
    timer().fireIn(Duration.ofNanos(next.dueNanos() - System.nanoTime()));
    return true;
  }

  private void timerFired() {
    timerIsSetFor = null;
    paused = false;
    while (!delayed.isEmpty() && delayed.element().dueNanos() - System.nanoTime() <= 0) {
      tasks.add(delayed.remove().exchange());
    }
    work();
  }

  private PageTimer timer() {
    if (timer == null) {
      timer = new PageTimer(requireNonNull(context.browser()), this::timerFired);
    }
    return timer;
  }

  /**
   * An exception must not escape into the unrelated Playwright call that the test happens to be in.
   */
  void guarded(Runnable step, Runnable onFailure) {
    try {
      step.run();
    } catch (Exception | AssertionError failure) {
      if (isInterrupt(failure) || attempt.time().ending()) {
        throw failure;
      }
      if (!bodyFinished && !isEnding(failure)) {
        attempt.addError(failure);
      }
      onFailure.run();
    }
  }
}
