package dev.stagecraft.internal.system;

import java.time.Duration;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;

/** Starts threads that do not keep the JVM alive. */
public final class Daemons {
  private Daemons() {}

  public static Thread start(String name, Runnable task) {
    Thread thread = named(name).newThread(task);
    thread.start();
    return thread;
  }

  /** For an executor. */
  public static ThreadFactory named(String name) {
    return task -> {
      Thread thread = new Thread(task, "stagecraft-" + name);
      thread.setDaemon(true);
      return thread;
    };
  }

  /** Runs {@code task} after a delay, unless the returned thread is interrupted first. */
  public static Thread after(Duration delay, String name, Runnable task) {
    return start(
        name,
        () -> {
          try {
            TimeUnit.MILLISECONDS.sleep(delay.toMillis());
          } catch (InterruptedException calledOff) {
            return;
          }
          task.run();
        });
  }
}
