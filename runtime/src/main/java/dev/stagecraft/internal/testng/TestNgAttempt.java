package dev.stagecraft.internal.testng;

import dev.stagecraft.TestStatus;
import dev.stagecraft.internal.attempt.Verdict;
import dev.stagecraft.internal.lifecycle.CallbackAttempt;
import dev.stagecraft.internal.system.Throwables;
import dev.stagecraft.report.TestAnnotation;
import dev.stagecraft.report.TestStep;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;
import org.testng.ITestContext;
import org.testng.ITestListener;
import org.testng.ITestNGMethod;
import org.testng.ITestResult;
import org.testng.SkipException;
import org.testng.TestRunner;
import org.testng.annotations.AfterMethod;
import org.testng.internal.ConstructorOrMethod;

/**
 * One attempt at a test, from its first {@code @BeforeMethod} to its last {@code @AfterMethod}. It
 * keeps the attempt's verdict and TestNG's result in step.
 */
final class TestNgAttempt {
  final TestNgClass testClass;
  final CallbackAttempt attempt;
  private final Set<ConstructorOrMethod> afterMethods = new HashSet<>();
  private @Nullable ITestResult result;
  private boolean hookFailed;

  TestNgAttempt(TestNgClass testClass, TestNgTestCase test) {
    this.testClass = testClass;
    this.attempt = testClass.begin(test);
    ITestNGMethod method = test.testMethod();
    if (method.isTest()) {
      Stream.of(method.getTestClass().getAfterTestMethods())
          .filter(after -> followsEveryRunOf(after, method))
          .forEach(after -> afterMethods.add(after.getConstructorOrMethod()));
    }
  }

  /** TestNG's exception for a skip, as the rest of Stagecraft knows it. */
  static @Nullable Throwable thrownBy(ITestResult ended) {
    Throwable thrown = ended.getThrowable();
    if (ended.getStatus() == ITestResult.SUCCESS) {
      return null;
    } else if (ended.wasRetried() || ended.getStatus() != ITestResult.SKIP) {
      return thrown instanceof SkipException skip && skip.isSkip()
          ? new TestAbortedException(skip.getMessage())
          : thrown;
    }
    return new TestAbortedException(thrown == null ? "Skipped by TestNG" : thrown.getMessage());
  }

  TestNgTestCase test() {
    return (TestNgTestCase) attempt.attempt().test();
  }

  /**
   * A configuration method begins. Without its fixtures it is skipped, which fails no other test.
   */
  void enterHook(ITestResult hook) {
    ITestNGMethod method = hook.getMethod();
    testClass.takeOverTimeout(method);
    if (method.isAfterMethodConfiguration()) {
      attempt.endBody();
    }
    if (attempt.setUpFailure().isPresent()) {
      hook.setStatus(ITestResult.SKIP);
    } else {
      attempt.enter(method.getMethodName(), TestStep.Kind.HOOK);
    }
  }

  /** The body begins, unless its fixtures have failed. */
  void enterBody(ITestResult body) {
    if (attempt.setUpFailure().isPresent()) {
      // Not by an exception, which would keep other listeners from being told.
      body.setStatus(ITestResult.SKIP);
    } else {
      attempt.enter();
    }
  }

  /** Corrects TestNG's result, before its listeners and its retry analyzer see it. */
  void leaveBody(ITestResult body) {
    // TestNG has reported the failed hook, and skips the test.
    boolean prevented = hookFailed;
    attempt.leave(attempt.setUpFailure().isPresent() || prevented ? null : thrownBy(body));
    attempt.endBody();
    Verdict verdict = attempt.attempt().verdict();
    List<Throwable> failures = verdict.failures();
    attempt.takeFailures();
    if (prevented) {
      return;
    }
    if (!failures.isEmpty()) {
      fail(body, failures);
    } else if (verdict.status() == TestStatus.SKIPPED) {
      body.setStatus(ITestResult.SKIP);
      body.setThrowable(
          body.getThrowable() instanceof SkipException skip
              ? skip
              : new SkipException(reasonOf(verdict)));
    } else if (verdict.status() == TestStatus.FAILED) {
      // It has failed as expected.
      body.setStatus(ITestResult.SUCCESS);
      body.setThrowable(null);
    }
  }

  boolean isTold() {
    return result != null;
  }

  /** Notes that all listeners have been told the result. Returns whether nothing more follows. */
  boolean told(ITestResult told) {
    result = told;
    return afterMethods.isEmpty();
  }

  /** Notes the end of a configuration method. Returns whether nothing more follows. */
  boolean hookEnded(ITestResult hook) {
    afterMethods.remove(hook.getMethod().getConstructorOrMethod());
    return result != null && afterMethods.isEmpty();
  }

  void leaveHook(ITestResult hook) {
    boolean ran = attempt.setUpFailure().isEmpty() && hook.getStatus() != ITestResult.SKIP;
    hookFailed |= ran && hook.getStatus() == ITestResult.FAILURE;
    attempt.leave(ran ? thrownBy(hook) : null);
  }

  /** Tears down and reports. */
  void finish() {
    testClass.finish(attempt);
    List<Throwable> late = attempt.takeFailures();
    ITestResult ended = result;
    Throwable thrown = ended == null ? null : thrownBy(ended);
    testClass.environment.report(test(), thrown, ended != null);
    if (ended == null) {
      late.forEach(testClass.environment::addError);
    } else if (ended.getStatus() == ITestResult.FAILURE || ended.wasRetried()) {
      late.forEach(ended.getThrowable()::addSuppressed);
    } else if (!late.isEmpty()) {
      failLate(ended, late);
    }
  }

  /**
   * TestNG reports a test before its {@code @AfterMethod}s, which still need the fixtures. So when
   * a teardown fails, the result is corrected and reported again.
   */
  private static void failLate(ITestResult ended, List<Throwable> failures) {
    ITestContext context = ended.getTestContext();
    boolean collected =
        context.getPassedTests().getAllResults().contains(ended)
            || context.getSkippedTests().getAllResults().contains(ended);
    context.getPassedTests().removeResult(ended);
    context.getSkippedTests().removeResult(ended);
    fail(ended, failures);
    if (collected) {
      context.getFailedTests().addResult(ended);
    }
    for (ITestListener listener : List.copyOf(((TestRunner) context).getTestListeners())) {
      try {
        listener.onTestFailure(ended);
      } catch (RuntimeException pageIsClosed) {
        ended.getThrowable().addSuppressed(pageIsClosed);
      }
    }
  }

  private static void fail(ITestResult result, List<Throwable> failures) {
    result.setStatus(ITestResult.FAILURE);
    result.setThrowable(Throwables.combined(failures));
  }

  private static String reasonOf(Verdict verdict) {
    return verdict.annotations().stream()
        .map(TestAnnotation::description)
        .reduce("", (earlier, later) -> later);
  }

  /** One that runs only after a method's last invocation comes when the attempt has ended. */
  private static boolean followsEveryRunOf(ITestNGMethod after, ITestNGMethod test) {
    AfterMethod declared =
        after.getConstructorOrMethod().getMethod().getAnnotation(AfterMethod.class);
    return after.getEnabled()
        && (declared == null
            || (!declared.lastTimeOnly()
                && (declared.onlyForGroups().length == 0
                    || !Collections.disjoint(
                        List.of(declared.onlyForGroups()), List.of(test.getGroups())))));
  }
}
