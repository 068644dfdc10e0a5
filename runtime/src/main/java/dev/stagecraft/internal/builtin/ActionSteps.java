package dev.stagecraft.internal.builtin;

import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.StepNode;
import dev.stagecraft.internal.attempt.Steps;
import dev.stagecraft.internal.expect.LocatorText;
import dev.stagecraft.internal.protocol.ApiCall;
import dev.stagecraft.internal.protocol.ConnectionListener;
import dev.stagecraft.internal.protocol.ProtocolCall;
import dev.stagecraft.report.TestStep;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes a step of each call of Playwright's that the user's code makes on a test's thread. */
final class ActionSteps implements ConnectionListener {
  /**
   * The step of a method that takes several calls: it finds an element, uses it and releases it.
   */
  private @Nullable StepNode holdingElement;

  @Override
  public void sending(ProtocolCall call) {
    if (Steps.AUTOMATIC) {
      Attempt.current().ifPresent(attempt -> sending(call, attempt));
    }
  }

  private void sending(ProtocolCall call, Attempt attempt) {
    Steps steps = attempt.steps();
    StepNode holding = holdingElement;
    if (holding != null && ApiCall.releasesElement(call)) {
      holdingElement = null;
      steps.end(holding);
      return;
    }
    Optional<ApiCall> api = ApiCall.behind(call, PlaywrightProxies.class);
    if (api.isPresent()) {
      record(call, api.get(), steps);
    }
    if (call.isAssertion()) {
      attempt.services().find(Traces.class).ifPresent(traces -> traces.assertionSent(call));
    }
  }

  private void record(ProtocolCall call, ApiCall api, Steps steps) {
    // A method that makes further calls while its step runs, as waitForURL does.
    Optional<StepNode> running =
        steps
            .innermost()
            .filter(
                step ->
                    step.kind() == TestStep.Kind.ACTION && step.callers().equals(api.callers()));
    if (running.isPresent()) {
      call.onEnd(failure -> failure.ifPresent(running.get()::fail));
      return;
    }
    StepNode step =
        steps.begin(
            api.title(call, LocatorText::ofSelector),
            api.isAssertion() ? TestStep.Kind.ASSERTION : TestStep.Kind.ACTION,
            api.callers());
    call.onEnd(
        failure -> {
          failure.ifPresent(step::fail);
          if (failure.isEmpty() && api.holdsElement(call)) {
            holdingElement = step;
          } else {
            steps.end(step);
          }
        });
  }
}
