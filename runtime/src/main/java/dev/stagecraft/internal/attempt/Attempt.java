package dev.stagecraft.internal.attempt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.stagecraft.CurrentTest;
import dev.stagecraft.Teardown;
import dev.stagecraft.TestStatus;
import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.system.Throwables;
import dev.stagecraft.internal.testcase.TestCase;
import dev.stagecraft.internal.text.Durations;
import dev.stagecraft.internal.text.Log;
import dev.stagecraft.report.TestStep;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

/** One run of a test, or of a class's hook. Users see it as {@link CurrentTest}. */
public final class Attempt implements CurrentTest {
  private static final ThreadLocal<Attempt> CURRENT = new ThreadLocal<>();

  /** The test of a thread while other code than ours has called: an extension or a listener. */
  private static final ThreadLocal<Supplier<Attempt>> BOUND = new ThreadLocal<>();

  /** What clean-up gets once its budget is spent, so that every teardown has its chance. */
  private static final Duration LAST_CHANCE = Duration.ofSeconds(5);

  private volatile AttemptPlan plan;
  private final WorkerContext workerContext;
  private final long startTime = System.currentTimeMillis();
  private final Verdict verdict = new Verdict();
  private final Steps steps = new Steps();
  private final Services services = new Services();
  private final CappedOutput stdout = new CappedOutput();
  private final CappedOutput stderr = new CappedOutput();
  private final Outputs outputs;
  private final TimeoutManager time;
  private final Budget mainBudget;
  private @Nullable Budget cleanupBudget;
  private @Nullable RunStopped stop;
  private boolean slow;

  /** Makes an attempt whose code spends {@code budget}, unless timeouts are off for debugging. */
  public Attempt(AttemptPlan plan, WorkerContext workerContext, Budget budget) {
    this.plan = plan;
    this.workerContext = workerContext;
    this.mainBudget = budget;
    this.outputs = new Outputs(() -> this.plan);
    this.time =
        new TimeoutManager(
            !Debugging.suspendsTimeouts(plan.settings()), steps::activity, this::reportStuck);
  }

  /** The attempt whose code is running on this thread. */
  public static Optional<Attempt> current() {
    return Optional.ofNullable(CURRENT.get());
  }

  /**
   * Lets {@link #require} find a test on this thread between the pieces of its code too.
   *
   * @return what undoes it, to be run on the same thread
   */
  public static Runnable bindToThread(Supplier<Attempt> attempt) {
    Supplier<Attempt> outer = BOUND.get();
    BOUND.set(attempt);
    return () -> BOUND.set(outer);
  }

  public static Attempt require() {
    return current()
        .or(() -> Optional.ofNullable(BOUND.get()).map(Supplier::get))
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "No Stagecraft test is running on the thread \""
                        + Thread.currentThread().getName()
                        + "\". Put @Fixtures on the test class, and call this from the test's own thread."));
  }

  /**
   * Runs the user's code as this attempt's: before {@link #beginCleanup()} on the test's budget,
   * then on that for clean-up.
   */
  public <T extends @Nullable Object> T run(Work<T> work) {
    return run(runningBudget(), work);
  }

  /**
   * Like {@link #run(Work)}, for code that a framework calls itself.
   *
   * @return what ends it on the same thread, and throws {@link TimeoutFailure} if time ran out
   */
  public Runnable enter() {
    throwIfStopped();
    Attempt outer = CURRENT.get();
    CURRENT.set(this);
    Runnable stopClock = time.start(runningBudget());
    return () -> {
      CURRENT.set(outer);
      stopClock.run();
    };
  }

  /** Runs code as this attempt's, on the given budget. */
  public <T extends @Nullable Object> T run(Budget budget, Work<T> work) {
    Attempt outer = CURRENT.get();
    CURRENT.set(this);
    try {
      return time.spend(
          budget,
          () -> {
            throwIfStopped();
            return work.run();
          });
    } finally {
      CURRENT.set(outer);
    }
  }

  /** Runs clean-up on the given budget, or on a short fresh one if that is spent. */
  public <T extends @Nullable Object> T runCleanup(Budget budget, Work<T> work) {
    return run(orLastChance(budget), work);
  }

  private Budget runningBudget() {
    return cleanupBudget == null ? mainBudget : orLastChance(cleanupBudget);
  }

  private static Budget orLastChance(Budget budget) {
    return budget.exceeded() ? new Budget("Teardown", LAST_CHANCE) : budget;
  }

  /**
   * Starts the budget that {@code @AfterEach} hooks and teardown share; returns false if it had
   * begun.
   */
  public synchronized boolean beginCleanup() {
    if (cleanupBudget != null) {
      return false;
    }
    Duration project = settings().get(RunSettings.TIMEOUT);
    Duration own = mainBudget.limit();
    Duration limit =
        project.isZero() || own.isZero() ? Duration.ZERO : Collections.max(List.of(project, own));
    cleanupBudget = new Budget(mainBudget.owner, limit);
    return true;
  }

  public synchronized boolean isCleaningUp() {
    return cleanupBudget != null;
  }

  /** Ends the running test from another thread. Clean-up is left to finish. */
  public synchronized void interrupt(String reason) {
    if (cleanupBudget == null && stop == null) {
      stop = new RunStopped(reason);
      time.abort(stop);
    }
  }

  /** Records an error without throwing it: the test goes on, and fails. */
  public void addError(Throwable failure) {
    steps.blameRunning(failure);
    verdict.add(failure);
  }

  /**
   * Waits while Playwright's events and routes are dispatched. An interrupt ends it with an
   * exception.
   */
  public void pause(Duration duration) {
    long deadline = System.nanoTime() + duration.toNanos();
    for (EventPump pump : workerContext.workerServices().all(EventPump.class)) {
      if (pump.pump(Duration.ofNanos(deadline - System.nanoTime()))) {
        return;
      }
    }
    try {
      TimeUnit.NANOSECONDS.sleep(deadline - System.nanoTime());
    } catch (InterruptedException e) {
      throw Throwables.sneak(e);
    }
  }

  /** The services that observe this attempt: its worker's, then its own. */
  public List<AttemptObserver> observers() {
    return Stream.of(workerContext.workerServices(), services)
        .flatMap(owner -> owner.all(AttemptObserver.class).stream())
        .toList();
  }

  /**
   * What a parameter gets. That of a factory stands for whichever of its dynamic tests is running.
   */
  public CurrentTest asParameter() {
    if (test().factory().isEmpty()) {
      return this;
    }
    return (CurrentTest)
        Proxy.newProxyInstance(
            CurrentTest.class.getClassLoader(),
            new Class<?>[] {CurrentTest.class},
            (proxy, method, arguments) -> {
              try {
                return method.invoke(current().orElse(this), arguments);
              } catch (InvocationTargetException e) {
                throw requireNonNull(e.getCause());
              }
            });
  }

  /** Corrects which test this is, as a row's arguments may show only after it has begun. */
  public void identify(TestCase test) {
    plan =
        new AttemptPlan(
            test, plan.settings(), plan.retry(), plan.repeatIndex(), plan.runServices());
  }

  public TestCase test() {
    return plan.test();
  }

  public Settings settings() {
    return plan.settings();
  }

  /** What lives as long as this attempt. */
  public Services services() {
    return services;
  }

  /** What lives as long as the run. */
  public Services runServices() {
    return plan.runServices();
  }

  public WorkerContext workerContext() {
    return workerContext;
  }

  public Verdict verdict() {
    return verdict;
  }

  public Steps steps() {
    return steps;
  }

  public Outputs outputs() {
    return outputs;
  }

  public TimeoutManager time() {
    return time;
  }

  public CappedOutput stdout() {
    return stdout;
  }

  public CappedOutput stderr() {
    return stderr;
  }

  public long startTime() {
    return startTime;
  }

  @Override
  public String title() {
    return test().title();
  }

  @Override
  public Set<String> tags() {
    return test().tags();
  }

  @Override
  public String project() {
    return settings().project();
  }

  @Override
  public int retry() {
    return plan.retry();
  }

  @Override
  public int repeatIndex() {
    return plan.repeatIndex();
  }

  @Override
  public TestStatus status() {
    return verdict.status();
  }

  @Override
  public TestStatus expectedStatus() {
    return verdict.expected();
  }

  @Override
  public List<Throwable> errors() {
    return verdict.errors();
  }

  @Override
  public Duration duration() {
    return time.spent(mainBudget)
        .plus(cleanupBudget == null ? Duration.ZERO : time.spent(cleanupBudget));
  }

  @Override
  public Path outputPath(String... segments) {
    return outputs.path(segments);
  }

  @Override
  public void attach(String name, Path file) {
    outputs.attachCopy(name, file);
  }

  @Override
  public void attach(String name, String text) {
    attach(name, text.getBytes(UTF_8), "text/plain");
  }

  @Override
  public void attach(String name, byte[] content, String contentType) {
    outputs.attachContent(name, content, contentType);
  }

  @Override
  public void annotate(String type, String description) {
    verdict.annotate(type, description);
  }

  @Override
  public void step(String title, Teardown.Action body) {
    observedStep(title, Work.of(body::run));
  }

  @Override
  public <T extends @Nullable Object> T step(String title, Callable<T> body) {
    return observedStep(title, body::call);
  }

  @Override
  public void step(String title, Duration timeout, Teardown.Action body) {
    // A manager of its own, so that the test's budget keeps running.
    TimeoutManager stepTime =
        new TimeoutManager(
            !Debugging.suspendsTimeouts(settings()), steps::activity, this::reportStuck);
    step(
        title,
        () -> {
          try {
            stepTime.spend(
                new Budget("Step", Durations.checkedTimeout(timeout)), Work.of(body::run));
          } catch (TimeoutFailure e) {
            AssertionFailedError failure = new AssertionFailedError(e.getMessage());
            failure.setStackTrace(e.getStackTrace());
            throw failure;
          }
        });
  }

  @Override
  public void skip(String reason) {
    abort("skip", reason);
  }

  @Override
  public void fixme(String reason) {
    abort("fixme", reason);
  }

  @Override
  public void fail(String reason) {
    verdict.expectFailure(reason);
  }

  @Override
  public void slow(String reason) {
    if (!slow) {
      slow = true;
      annotate("slow", reason);
      time.changeLimit(millis -> millis * 3, mainBudget);
    }
  }

  @Override
  public void setTimeout(Duration timeout) {
    long limit = Durations.checkedTimeout(timeout).toMillis();
    time.changeLimit(millis -> limit, mainBudget);
  }

  private <T extends @Nullable Object> T observedStep(String title, Work<T> body) {
    return steps.run(
        title,
        TestStep.Kind.STEP,
        false,
        () -> {
          observers().forEach(observer -> observer.stepStarted(title));
          try {
            return body.run();
          } finally {
            observers().forEach(AttemptObserver::stepFinished);
          }
        });
  }

  private void abort(String type, String reason) {
    verdict.skip(type, reason);
    throw new TestAbortedException(reason);
  }

  private synchronized void throwIfStopped() {
    if (stop != null && cleanupBudget == null) {
      throw stop;
    }
  }

  private void reportStuck(Thread thread, Throwable timeout) {
    runServices()
        .find(StuckHandler.class)
        .ifPresentOrElse(
            handler -> handler.stuck(this, thread, timeout),
            () ->
                Log.warn(
                    "\""
                        + title()
                        + "\" ignores its timeout, at "
                        + Arrays.toString(thread.getStackTrace())));
  }
}
