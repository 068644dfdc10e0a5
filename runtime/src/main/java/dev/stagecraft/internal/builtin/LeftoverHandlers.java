package dev.stagecraft.internal.builtin;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.Route;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.protocol.HandlerGuards;
import dev.stagecraft.internal.results.TestErrors;
import dev.stagecraft.internal.system.Throwables;
import dev.stagecraft.internal.text.Log;
import dev.stagecraft.internal.text.Texts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The handlers that one test added to objects that outlive it. They go on working after the test,
 * but what they throw then is a warning, and fails no other test.
 */
final class LeftoverHandlers implements HandlerGuards.FailurePolicy {
  /** For the handlers of wider fixtures and class hooks, which fail whichever test is running. */
  static final HandlerGuards.FailurePolicy SHARED =
      (failure, event) -> {
        throw Throwables.sneak(failure);
      };

  private final String test;
  private final Settings settings;
  private boolean ended;
  private boolean warned;

  private LeftoverHandlers(Attempt attempt) {
    this.test = attempt.title();
    this.settings = attempt.settings();
  }

  static LeftoverHandlers of(Attempt attempt) {
    return attempt.services().get(LeftoverHandlers.class, () -> new LeftoverHandlers(attempt));
  }

  void testEnded() {
    ended = true;
  }

  @Override
  public void failed(Throwable failure, @Nullable Object event) {
    if (!ended) {
      throw Throwables.sneak(failure);
    }
    if (!warned) {
      warned = true;
      Log.warn(
          "A handler that the test \"%s\" left behind threw after that test had ended, which fails no test: %s%nRemove it in that test. If it should check later tests too, add it in @BeforeAll or in a wider fixture."
              .formatted(
                  test, Texts.firstLine(TestErrors.of(failure, List.of(), settings).stack())));
    }
    release(event);
  }

  /** The page would otherwise wait for ever for the handler's answer. */
  private static void release(@Nullable Object event) {
    try {
      if (event instanceof Route route) {
        route.abort();
      } else if (event instanceof Dialog dialog) {
        dialog.dismiss();
      }
    } catch (PlaywrightException e) {
      // The handler had answered before it threw.
    }
  }
}
