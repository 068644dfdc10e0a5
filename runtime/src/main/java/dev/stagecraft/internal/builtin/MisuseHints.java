package dev.stagecraft.internal.builtin;

import com.microsoft.playwright.APIRequestContext;
import com.microsoft.playwright.BrowserContext;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.driver.ContextObserver;
import dev.stagecraft.internal.protocol.PlaywrightErrors;
import dev.stagecraft.internal.system.Throwables;
import java.util.List;
import java.util.Optional;

/** Explains Playwright's messages for an object that was shared between threads or tests. */
public final class MisuseHints implements ContextObserver {
  private static final String RECIPE =
      "Each test gets its own Page: take it as a parameter, from a field `@Injected Page page`, or from `CurrentTest.get().fixture(Page.class)`. See docs/migrating.md.";
  private static final String SECOND_THREAD =
      "Playwright was used from two threads at once, which it does not allow. Use a Page, and all that comes from it, only on its test's thread.";
  private static final String KEPT_PAGE =
      "Nothing was closed during this test, so this Page or context is probably that of an earlier one, kept in a static field. "
          + RECIPE;
  private static final String OWN_PLAYWRIGHT =
      "This Playwright was made by the tests themselves, probably in a base class's @BeforeAll and into a static field. Classes that run at once on several workers share that field, so they use and close each other's Playwright. Delete that set-up. "
          + RECIPE;

  private boolean closedSomething;

  /** Adds the likely cause to the errors of an attempt that has ended, if they show a misuse. */
  public static void explain(Attempt attempt) {
    List<Throwable> errors = attempt.errors().stream().flatMap(Throwables::withCauses).toList();
    Optional<WorkerHealth> health = WorkerHealth.of(attempt);
    if (health.flatMap(WorkerHealth::trouble).isPresent()) {
      return;
    }
    // Our own connection is open, so one that is closed is another.
    if (errors.stream().anyMatch(PlaywrightErrors::saysConnectionClosed)
        || errors.stream().anyMatch(PlaywrightErrors::showsRace)) {
      attempt.verdict().explain(OWN_PLAYWRIGHT);
    }
  }

  /** Looks at the errors of an attempt whose body has ended, on a worker with our Playwright. */
  static void explainBody(Attempt attempt, WorkerHealth health) {
    // Present only if the attempt had one of our contexts.
    Optional<MisuseHints> hints = attempt.services().find(MisuseHints.class);
    boolean closedSomething = hints.filter(found -> found.closedSomething).isPresent();
    List<Throwable> errors = attempt.errors().stream().flatMap(Throwables::withCauses).toList();
    if (errors.stream().anyMatch(PlaywrightErrors::showsRace)) {
      health.markUnusable(hints.isPresent() ? SECOND_THREAD : OWN_PLAYWRIGHT);
    } else if (!closedSomething
        && health.trouble().isEmpty()
        && errors.stream().anyMatch(PlaywrightErrors::saysClosed)
        && errors.stream().noneMatch(PlaywrightErrors::saysConnectionClosed)) {
      attempt.verdict().explain(KEPT_PAGE);
    }
  }

  static String pageOfRunningTest(Attempt owner) {
    return "This Page, context or browser belongs to another worker, which is running \"%s\". It was probably kept in a static field, which tests that run at once overwrite. %s"
        .formatted(owner.title(), RECIPE);
  }

  @Override
  public void opened(BrowserContext context) {
    context.onPageClose(page -> closedSomething = true);
  }

  @Override
  public void closing(BrowserContext context) {
    closedSomething = true;
  }

  @Override
  public void closing(APIRequestContext context) {
    closedSomething = true;
  }
}
