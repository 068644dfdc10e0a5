package dev.stagecraft.internal.builtin;

import com.microsoft.playwright.APIRequestContext;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.PlaywrightException;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.driver.ContextObserver;
import dev.stagecraft.internal.system.Throwables;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.regex.Pattern;

/** Explains Playwright's messages for a page that was shared between threads or between tests. */
final class MisuseHints implements ContextObserver {
  private static final Pattern GARBLED =
      Pattern.compile(
          "Object doesn't exist|Cannot find (parent )?object|Cannot find command to respond|Unknown new child");
  private static final Pattern CLOSED =
      Pattern.compile("has been closed|connection closed|context disposed");

  static final String SECOND_THREAD =
      "Playwright was used from two threads at once, which it does not allow. Use a Page, and all that comes from it, only on its test's thread.";
  static final String KEPT_PAGE =
      "Nothing was closed during this test, so this Page or context is probably that of an earlier one, kept in a static field. Each test gets its own: ask for it as a parameter.";

  private boolean closedSomething;

  /** Looks at the errors of an attempt whose body has ended, on a worker whose health is known. */
  static void explain(Attempt attempt, WorkerHealth health) {
    boolean closedSomething =
        attempt
            .services()
            .find(MisuseHints.class)
            .filter(hints -> hints.closedSomething)
            .isPresent();
    List<Throwable> errors = attempt.errors().stream().flatMap(Throwables::withCauses).toList();
    if (errors.stream().anyMatch(MisuseHints::showsRace)) {
      health.spoil(SECOND_THREAD);
    } else if (!closedSomething
        && health.trouble().isEmpty()
        && errors.stream().anyMatch(MisuseHints::saysClosed)) {
      attempt.verdict().explain(KEPT_PAGE);
    }
  }

  @Override
  public void opened(BrowserContext context) {
    context.onClose(closed -> closedSomething = true);
    context.onPage(page -> page.onClose(closed -> closedSomething = true));
  }

  @Override
  public void closing(APIRequestContext context) {
    closedSomething = true;
  }

  static boolean saysClosed(Throwable error) {
    return says(error, CLOSED);
  }

  private static boolean showsRace(Throwable error) {
    boolean corrupted =
        error instanceof ConcurrentModificationException || error instanceof NullPointerException;
    return says(error, GARBLED)
        || (corrupted
            && Arrays.stream(error.getStackTrace())
                .limit(3)
                .anyMatch(frame -> frame.getClassName().endsWith("playwright.impl.Connection")));
  }

  private static boolean says(Throwable error, Pattern pattern) {
    return error instanceof PlaywrightException
        && pattern.matcher(String.valueOf(error.getMessage())).find();
  }
}
