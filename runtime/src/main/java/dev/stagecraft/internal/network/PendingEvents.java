package dev.stagecraft.internal.network;

import static java.util.Objects.requireNonNull;

import com.microsoft.playwright.BrowserContext;
import dev.stagecraft.internal.system.Throwables;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/**
 * Dispatches the events that Playwright has waiting.
 *
 * <p>After each route handler its client makes a call that waits for the driver, and so dispatches
 * the next route inside it: a burst of requests goes a level deeper with each, until the stack
 * overflows. Once the stack is deep, a thread with a large stack takes the rest while the test's
 * thread waits.
 */
public final class PendingEvents {
  private static final int DEEP_FRAMES = 1_000;

  /** Address space only, until it is used; it holds some 200,000 requests. */
  private static final long LARGE_STACK_BYTES = 256L << 20;

  private static final Duration LONGEST_STRETCH = Duration.ofSeconds(1);

  private final BrowserContext context;
  private long arrivals;
  private boolean onHelperThread;

  public PendingEvents(BrowserContext context) {
    this.context = context;
  }

  /** Call at the end of each route handler. */
  public void routeHandled() {
    arrivals++;
    if (!onHelperThread
        && StackWalker.getInstance()
            .walk(frames -> frames.skip(DEEP_FRAMES).findAny())
            .isPresent()) {
      onHelperThread = true;
      try {
        onLargeStack(this::dispatchUntilNoneArrive);
      } finally {
        onHelperThread = false;
      }
    }
  }

  /** Whether the running code is on the helper thread, where no test is current. */
  public boolean isOnHelperThread() {
    return onHelperThread;
  }

  /** Dispatches all that the driver has sent so far, by making a call that changes nothing. */
  public void dispatch() {
    context.cookies("http://localhost");
  }

  private void dispatchUntilNoneArrive() {
    long deadline = System.nanoTime() + LONGEST_STRETCH.toNanos();
    long before;
    do {
      before = arrivals;
      dispatch();
    } while (arrivals != before && System.nanoTime() - deadline < 0);
  }

  private static void onLargeStack(Runnable work) {
    FutureTask<Void> task = new FutureTask<>(work, null);
    Thread thread = new Thread(null, task, "stagecraft-routes", LARGE_STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    boolean interrupted = false;
    try {
      while (true) {
        try {
          task.get();
          return;
        } catch (InterruptedException e) {
          // The two must never be in Playwright at once, so pass the interrupt on and keep waiting.
          interrupted = true;
          thread.interrupt();
        } catch (ExecutionException e) {
          throw Throwables.sneak(requireNonNull(e.getCause()));
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
