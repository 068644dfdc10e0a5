package dev.stagecraft.internal.jupiter;

import java.util.Optional;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.LifecycleMethodExecutionExceptionHandler;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;

/**
 * Does from callbacks what {@link StagecraftExtension} does around a test's methods, where Quarkus
 * keeps those from it. It is registered after that extension, and so runs within it.
 */
public final class QuarkusCallbacks
    implements BeforeEachCallback,
        TestExecutionExceptionHandler,
        LifecycleMethodExecutionExceptionHandler,
        AfterTestExecutionCallback,
        AfterEachCallback {
  @Override
  public void beforeEach(ExtensionContext context) {
    attemptOf(context).ifPresent(JupiterAttempt::enter);
  }

  @Override
  public void handleBeforeEachMethodExecutionException(ExtensionContext context, Throwable failure)
      throws Throwable {
    // The @AfterEach methods come next, with no callback before them.
    try {
      attemptOf(context).ifPresent(run -> run.leaveWith(failure));
      throw failure;
    } finally {
      attemptOf(context).ifPresent(JupiterAttempt::enterCleanup);
    }
  }

  @Override
  public void handleTestExecutionException(ExtensionContext context, Throwable failure)
      throws Throwable {
    attemptOf(context).orElseThrow(() -> failure).leaveWith(failure);
  }

  @Override
  public void afterTestExecution(ExtensionContext context) {
    attemptOf(context)
        .ifPresent(
            run -> {
              run.leave();
              run.endBody(context);
              run.enterCleanup();
            });
  }

  @Override
  public void afterEach(ExtensionContext context) {
    attemptOf(context).ifPresent(JupiterAttempt::leave);
  }

  private static Optional<JupiterAttempt> attemptOf(ExtensionContext context) {
    return JupiterAttempt.find(context)
        .filter(run -> QuarkusTests.hidesInvocations(run.test().classes()));
  }
}
