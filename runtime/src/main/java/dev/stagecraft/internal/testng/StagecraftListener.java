package dev.stagecraft.internal.testng;

import static java.util.Objects.requireNonNull;

import dev.stagecraft.internal.jupiter.SharedEnvironment;
import dev.stagecraft.internal.jupiter.TestClassModel;
import dev.stagecraft.internal.testcase.TestId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;
import org.testng.IClassListener;
import org.testng.IConfigurationListener;
import org.testng.IExecutionListener;
import org.testng.IInvokedMethod;
import org.testng.IInvokedMethodListener;
import org.testng.ITestClass;
import org.testng.ITestContext;
import org.testng.ITestListener;
import org.testng.ITestNGMethod;
import org.testng.ITestResult;
import org.testng.SkipException;
import org.testng.TestNGException;
import org.testng.TestRunner;
import org.testng.internal.RuntimeBehavior;

/** TestNG loads this as a service. It leaves classes without {@code @Fixtures} alone. */
public final class StagecraftListener
    implements IExecutionListener,
        ITestListener,
        IClassListener,
        IConfigurationListener,
        IInvokedMethodListener {
  /** What a thread is doing. TestNG runs a test, its hooks and its retries on one. */
  private static final class OnThread {
    @Nullable TestNgAttempt open;
    @Nullable TestNgClass latestClass;
    @Nullable TestNgTestCase retried;
    @Nullable ITestNGMethod testOfHook;
    int toldListeners;
  }

  private final ThreadLocal<OnThread> threads = ThreadLocal.withInitial(OnThread::new);
  private final Map<Object, TestNgClass> classes =
      Collections.synchronizedMap(new IdentityHashMap<>());
  private final Map<TestId, Integer> runs = new ConcurrentHashMap<>();
  private final List<TestRunner> starting = new ArrayList<>();

  @Override
  public synchronized void onStart(ITestContext context) {
    if (Stream.of(context.getAllTestMethods()).anyMatch(StagecraftListener::isOurs)) {
      starting.add((TestRunner) context);
    }
  }

  /**
   * Other listeners need the page in {@code onTestFailure}, and TestNG's versions call them in
   * different orders. So one of ours goes at each end of the list, before any test can use that.
   */
  @Override
  public synchronized void onBeforeClass(ITestClass testClass) {
    for (TestRunner runner : starting) {
      runner.getTestListeners().add(0, new ResultListener(this::told));
      runner.getTestListeners().add(new ResultListener(this::told));
    }
    starting.clear();
  }

  @Override
  public void beforeConfiguration(ITestResult hook, ITestNGMethod test) {
    threads.get().testOfHook = test;
  }

  @Override
  public void beforeInvocation(IInvokedMethod invoked, ITestResult result) {
    ITestNGMethod method = result.getMethod();
    OnThread thread = threads.get();
    if (!isOurs(method) || result.getStatus() == ITestResult.SKIP) {
      return;
    }
    if (method.isTest()) {
      TestNgAttempt open = attemptAt(method, result);
      open.attempt.attempt().identify(thread.retried != null ? thread.retried : identify(result));
      open.enterBody(result);
    } else if (method.isBeforeMethodConfiguration()) {
      attemptAt(requireNonNull(thread.testOfHook), result).enterHook(result);
    } else if (!method.isAfterMethodConfiguration()) {
      TestNgAttempt hook = attemptAt(method, result);
      hook.attempt.setUpFailure().ifPresent(failure -> failClassHook(hook, failure));
      hook.enterHook(result);
    } else if (thread.open != null) {
      thread.open.enterHook(result);
    }
  }

  @Override
  public void afterInvocation(IInvokedMethod invoked, ITestResult result) {
    TestNgAttempt open = threads.get().open;
    if (open == null || !isOurs(result.getMethod())) {
      return;
    }
    if (result.getMethod().isTest()) {
      open.leaveBody(result);
    } else {
      open.leaveHook(result);
      if (open.test().isHook()) {
        finish();
      }
    }
  }

  @Override
  public void onConfigurationSuccess(ITestResult hook) {
    OnThread thread = threads.get();
    if (thread.open != null && thread.open.hookEnded(hook)) {
      finish();
    }
    if (hook.getMethod().isAfterClassConfiguration() && isOurs(hook.getMethod())) {
      Optional.ofNullable(thread.latestClass).ifPresent(TestNgClass::oneEndingLess);
    }
  }

  @Override
  public void onConfigurationFailure(ITestResult hook) {
    onConfigurationSuccess(hook);
  }

  @Override
  public void onConfigurationSkip(ITestResult hook) {
    onConfigurationSuccess(hook);
  }

  @Override
  public void onAfterClass(ITestClass testClass) {
    finish();
    if (TestClassModel.hasFixtures(testClass.getRealClass())) {
      Optional.ofNullable(threads.get().latestClass).ifPresent(TestNgClass::oneEndingLess);
    }
  }

  @Override
  public void onExecutionFinish() {
    // The discovery of JUnit's engine for TestNG is an execution too.
    if (!RuntimeBehavior.isDryRun()) {
      classes.values().forEach(TestNgClass::close);
      classes.clear();
      runs.clear();
      SharedEnvironment.close();
    }
  }

  /** Called once from each end of the list of listeners. */
  private void told(ITestResult result) {
    OnThread thread = threads.get();
    if (!isOurs(result.getMethod())
        || thread.toldListeners < 0
        || ++thread.toldListeners % 2 == 1) {
      return;
    }
    TestNgAttempt open = thread.open;
    thread.retried = open != null && result.wasRetried() ? open.test() : null;
    if (open == null) {
      // It was skipped, or its data provider has failed.
      classOf(result).environment.report(identify(result), TestNgAttempt.thrownBy(result), true);
    } else if (open.told(result)) {
      finish();
    }
  }

  /** The thread's attempt at a method, which begins unless it has. */
  private TestNgAttempt attemptAt(ITestNGMethod method, ITestResult result) {
    OnThread thread = threads.get();
    if (thread.open == null
        || thread.open.isTold()
        || !thread.open.test().testMethod().equals(method)) {
      finish();
      TestNgClass testClass = classOf(result);
      thread.open =
          new TestNgAttempt(
              testClass,
              method.isTest() && thread.retried != null
                  ? thread.retried
                  : provisional(testClass, method));
    }
    return thread.open;
  }

  /** TestNG shows a test's row only after its hooks, which need an output folder of their own. */
  private TestNgTestCase provisional(TestNgClass testClass, ITestNGMethod method) {
    TestNgTestCase test = testClass.testCase(method);
    return method.isTest()
        ? test.started(runs.merge(test.id().child("starts", ""), 1, Integer::sum))
        : test;
  }

  /** Tells a test from the other rows and runs of its method. */
  private TestNgTestCase identify(ITestResult result) {
    TestNgTestCase test = classOf(result).testCase(result.getMethod());
    if (result.getMethod().isDataDriven() && result.getParameters().length > 0) {
      test =
          test.row(
              ((org.testng.internal.TestResult) result).getParameterIndex() + 1,
              result.getParameters());
    }
    return test.run(runs.merge(test.id(), 1, Integer::sum));
  }

  private void failClassHook(TestNgAttempt hook, Throwable failure) {
    hook.attempt.leave(failure);
    finish();
    throw failure instanceof TestAbortedException
        ? new SkipException(failure.getMessage())
        : new TestNGException(failure);
  }

  private void finish() {
    OnThread thread = threads.get();
    TestNgAttempt open = thread.open;
    thread.open = null;
    if (open != null) {
      // A failed teardown has the listeners told again.
      thread.toldListeners = -1;
      open.finish();
      thread.toldListeners = 0;
    }
  }

  private TestNgClass classOf(ITestResult result) {
    ITestNGMethod method = result.getMethod();
    TestNgClass testClass =
        classes.computeIfAbsent(
            method.getInstance(),
            instance -> new TestNgClass(instance, method.getTestClass(), result.getTestContext()));
    threads.get().latestClass = testClass;
    return testClass;
  }

  private static boolean isOurs(ITestNGMethod method) {
    return !RuntimeBehavior.isDryRun()
        && method.getTestClass() != null
        && TestClassModel.hasFixtures(method.getTestClass().getRealClass());
  }

  /** Passes on a test's result, whatever it is. */
  private record ResultListener(Consumer<ITestResult> told) implements ITestListener {
    @Override
    public void onTestSuccess(ITestResult result) {
      told.accept(result);
    }

    @Override
    public void onTestFailure(ITestResult result) {
      told.accept(result);
    }

    @Override
    public void onTestSkipped(ITestResult result) {
      told.accept(result);
    }

    @Override
    public void onTestFailedButWithinSuccessPercentage(ITestResult result) {
      told.accept(result);
    }
  }
}
