package dev.stagecraft.internal.allure;

import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.StepListener;
import dev.stagecraft.internal.attempt.StepNode;
import dev.stagecraft.internal.io.IoFailures;
import dev.stagecraft.internal.results.StepRecords;
import dev.stagecraft.internal.text.Log;
import dev.stagecraft.report.TestAttachment;
import dev.stagecraft.report.TestStep;
import io.qameta.allure.Allure;
import io.qameta.allure.AllureLifecycle;
import io.qameta.allure.model.Stage;
import io.qameta.allure.model.Status;
import io.qameta.allure.model.StatusDetails;
import io.qameta.allure.model.StepResult;
import io.qameta.allure.util.ResultsUtils;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Copies one attempt's steps and files to the result that Allure has open. Steps are copied as they
 * happen, so that they nest with those of {@code @Step}.
 *
 * <p>Only a user's step is started and stopped as Allure's own are. The rest are added whole:
 * suites have listeners that take a screenshot after each step, which is itself an action.
 */
final class AllureAttempt implements StepListener {
  /** As many as our own report keeps. */
  private static final int LIMIT = 1000;

  /**
   * A running step.
   *
   * @param copy null if it is left out
   * @param parent what Allure was running when the step began, or the step's own id if Allure runs
   *     it
   */
  private record RunningStep(StepNode step, @Nullable StepResult copy, String parent) {}

  private final Attempt attempt;
  private final StepRecords records;
  private final Deque<RunningStep> running = new ArrayDeque<>();
  private AllureResultListener.@Nullable OpenResult open;
  private int copied;
  private boolean inAllure;

  AllureAttempt(Attempt attempt) {
    this.attempt = attempt;
    this.records = new StepRecords(attempt.settings());
  }

  void start() {
    // A factory's attempt has no result; its dynamic tests have attempts of their own.
    if (attempt.test().factory().filter(attempt.test().id()::equals).isEmpty()) {
      open = AllureResultListener.OPEN.get();
      attempt.steps().listen(this);
    }
  }

  @Override
  public void stepBegan(StepNode step) {
    // Allure shows hooks itself, if its extension is on.
    if (step.kind() != TestStep.Kind.HOOK) {
      withResult(result -> begin(step, result));
    }
  }

  @Override
  public void stepEnded(StepNode step) {
    if (!running.isEmpty() && running.element().step.equals(step)) {
      withResult(result -> end(running.pop()));
    }
  }

  void finish() {
    withResult(result -> attempt.outputs().attachments().forEach(this::attach));
  }

  private void begin(StepNode step, AllureResultListener.OpenResult test) {
    AllureLifecycle allure = Allure.getLifecycle();
    String parent = allure.getCurrentTestCaseOrStep().orElse("");
    RunningStep outer = running.peek();
    boolean leftOut = step.boxed() || parent.isEmpty() || (outer != null && outer.copy == null);
    if (leftOut || (++copied > LIMIT && step.kind() != TestStep.Kind.STEP)) {
      running.push(new RunningStep(step, null, parent));
      return;
    }
    StepResult copy = new StepResult().setName(nameOf(records.of(step))).setStart(step.startTime());
    if (step.kind() == TestStep.Kind.STEP) {
      String id = UUID.randomUUID().toString();
      running.push(new RunningStep(step, copy, id));
      allure.startStep(id, copy);
      return;
    }
    running.push(new RunningStep(step, copy, parent));
    if (outer != null && outer.copy != null && outer.parent.equals(parent)) {
      outer.copy.getSteps().add(copy);
    } else if (parent.equals(test.result.getUuid())) {
      test.result.getSteps().add(copy);
    } else if (allure.getCurrentTestCase().equals(Optional.of(parent))) {
      allure.updateFixture(parent, hook -> hook.getSteps().add(copy));
    } else {
      allure.updateStep(parent, theirs -> theirs.getSteps().add(copy));
    }
  }

  private void end(RunningStep ended) {
    StepResult copy = ended.copy;
    if (copy == null) {
      return;
    }
    TestStep record = records.of(ended.step);
    copy.setName(nameOf(record))
        .setStage(Stage.FINISHED)
        .setStop(record.startTime() + record.durationMs())
        .setStatus(
            ended
                .step
                .error()
                .map(error -> ResultsUtils.getStatus(error).orElse(Status.BROKEN))
                .orElse(Status.PASSED));
    if (record.error() != null) {
      copy.setStatusDetails(new StatusDetails().setMessage(record.error()));
    }
    if (record.kind() == TestStep.Kind.STEP) {
      Allure.getLifecycle().stopStep(ended.parent);
    }
  }

  private void attach(TestAttachment attachment) {
    Path file = attempt.settings().reportDir().resolve(attachment.path());
    String fileName = String.valueOf(file.getFileName());
    try (InputStream content = Files.newInputStream(file)) {
      Allure.getLifecycle()
          .addAttachment(
              attachment.name(),
              attachment.contentType(),
              fileName.substring(fileName.lastIndexOf('.') + 1),
              content);
    } catch (IOException e) {
      Log.warn("Cannot copy %s to Allure's results: %s.".formatted(file, IoFailures.describe(e)));
    }
  }

  /** What a listener of Allure's does meanwhile is not a step of the test. */
  private void withResult(Consumer<AllureResultListener.OpenResult> action) {
    // A constructor's fixtures are built before Allure opens the result.
    AllureResultListener.OpenResult result = open == null ? AllureResultListener.OPEN.get() : open;
    open = result;
    // Under TestNG, Allure writes the result before the attempt ends.
    if (result != null && !result.written && !inAllure) {
      result.attempt = attempt;
      inAllure = true;
      try {
        AllureBridge.guarded(() -> action.accept(result));
      } finally {
        inAllure = false;
      }
    }
  }

  private static String nameOf(TestStep step) {
    return switch (step.kind()) {
      case SETUP -> "Set up " + step.title();
      case TEARDOWN -> "Tear down " + step.title();
      case HOOK, STEP, ACTION, ASSERTION -> step.title();
    };
  }
}
