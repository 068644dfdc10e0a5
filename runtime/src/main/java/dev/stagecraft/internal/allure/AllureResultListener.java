package dev.stagecraft.internal.allure;

import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.io.Folders;
import io.qameta.allure.listener.TestLifecycleListener;
import io.qameta.allure.model.Label;
import io.qameta.allure.model.Parameter;
import io.qameta.allure.model.TestResult;
import io.qameta.allure.util.PropertiesUtils;
import io.qameta.allure.util.ResultsUtils;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives each result its identity. Allure takes results with one history id for retries of one test,
 * and makes that id from JUnit's, which is the same in every project. Allure loads this service.
 */
public final class AllureResultListener implements TestLifecycleListener {
  private static final String JUNIT_ID = "junit.platform.uniqueid";

  /** The result that Allure has open, and our attempt at its test. */
  static final class OpenResult {
    final TestResult result;
    @Nullable Attempt attempt;
    boolean written;

    OpenResult(TestResult result) {
      this.result = result;
    }
  }

  /** Allure's own is inherited by new threads, which may go on to run other tests. */
  static final ThreadLocal<OpenResult> OPEN = new ThreadLocal<>();

  /** Called by Allure. */
  public AllureResultListener() {}

  @Override
  public void afterTestStart(TestResult result) {
    OPEN.set(new OpenResult(result));
  }

  @Override
  public void beforeTestWrite(TestResult result) {
    OpenResult open = OPEN.get();
    OPEN.remove();
    if (open != null) {
      open.written = true;
    }
    Attempt attempt =
        open != null && open.result.getUuid().equals(result.getUuid()) ? open.attempt : null;
    AllureBridge.guarded(
        () -> {
          if (attempt != null) {
            followRow(result, attempt.test().id().text());
            tellApart(result, new AllureBridge.Copy(attempt.project(), attempt.repeatIndex()));
          } else if (AllureBridge.PASS.get() != null) {
            tellApart(result, AllureBridge.PASS.get());
          }
        });
  }

  /** Allure has no way to withdraw a result, and this one would hide the row's real one. */
  @Override
  public void afterTestWrite(TestResult result) {
    if (result.getStatusDetails() != null
        && AllureBridge.LEFT_OUT.equals(result.getStatusDetails().getMessage())) {
      AllureBridge.guarded(
          () -> {
            String folder =
                PropertiesUtils.loadAllureProperties()
                    .getProperty("allure.results.directory", "allure-results");
            Folders.delete(Path.of(folder, result.getUuid() + "-result.json"));
          });
    }
  }

  /** A retried row keeps its first id, although its source may now give it in another place. */
  private static void followRow(TestResult result, String id) {
    result.getLabels().stream()
        .filter(label -> JUNIT_ID.equals(label.getName()))
        .map(Label::getValue)
        .filter(position -> !position.equals(id) && id.startsWith("[engine:junit-jupiter]"))
        .findFirst()
        .ifPresent(
            position -> {
              result.setHistoryId(ResultsUtils.md5(id));
              if (position.equals(result.getTestCaseId())) {
                result.setTestCaseId(id);
              }
              result.getParameters().stream()
                  .filter(parameter -> position.equals(parameter.getValue()))
                  .forEach(parameter -> parameter.setValue(id));
            });
  }

  /** A run without projects keeps its ids, and with them its history from before Stagecraft. */
  private static void tellApart(TestResult result, AllureBridge.Copy copy) {
    if (!copy.project().isEmpty()) {
      addParameter(result, "project", copy.project());
    }
    if (copy.repeatIndex() > 0) {
      addParameter(result, "repeatIndex", String.valueOf(copy.repeatIndex()));
    }
  }

  private static void addParameter(TestResult result, String name, String value) {
    List<Parameter> parameters = new ArrayList<>(result.getParameters());
    parameters.add(new Parameter().setName(name).setValue(value));
    result.setParameters(parameters);
    if (result.getHistoryId() != null) {
      result.setHistoryId(ResultsUtils.md5(result.getHistoryId() + "\n" + name + "=" + value));
    }
  }
}
