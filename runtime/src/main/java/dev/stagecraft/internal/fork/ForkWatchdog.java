package dev.stagecraft.internal.fork;

import static java.util.stream.Collectors.joining;

import dev.stagecraft.internal.attempt.StuckHandler;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.results.TestErrors;
import dev.stagecraft.internal.runner.Runner;
import dev.stagecraft.internal.system.Daemons;
import dev.stagecraft.internal.system.Processes;
import dev.stagecraft.internal.text.Log;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Handles the ways in which a forked JVM can end early: a signal, the supervisor's death, a test
 * that calls {@code System.exit}, and a test that ignores its timeout.
 */
final class ForkWatchdog implements AutoCloseable {
  /** How long teardown may take after a signal. */
  private static final Duration AFTER_SIGNAL = Duration.ofSeconds(60);

  /** How long it may take once the supervisor is gone and nobody could end this JVM. */
  private static final Duration AFTER_SUPERVISOR = Duration.ofSeconds(6);

  private final Fork fork;
  private final Runner runner;
  private final Settings settings;
  private final CountDownLatch finished = new CountDownLatch(1);
  private final FileChannel fromSupervisor = new FileInputStream(FileDescriptor.in).getChannel();

  private ForkWatchdog(Fork fork, Runner runner, Settings settings) {
    this.fork = fork;
    this.runner = runner;
    this.settings = settings;
  }

  static ForkWatchdog watching(Fork fork, Runner runner, Settings settings) {
    ForkWatchdog watchdog = new ForkWatchdog(fork, runner, settings);
    runner.provide(
        StuckHandler.class, (attempt, thread, timeout) -> watchdog.stuck(thread, timeout));
    Runtime.getRuntime().addShutdownHook(new Thread(watchdog::shuttingDown, "stagecraft-shutdown"));
    System.setIn(InputStream.nullInputStream());
    Daemons.start("supervisor-input", watchdog::listen);
    return watchdog;
  }

  @Override
  public void close() {
    finished.countDown();
    // Another library's shutdown hook may hang.
    Daemons.after(AFTER_SIGNAL, "exit-watchdog", fork::halt);
    // On another thread, as on Windows closing waits for the read to end.
    Daemons.start("supervisor-input-close", this::stopListening);
  }

  /** A JVM puts off its exit by 300 ms while a thread is blocked in a read. */
  private void stopListening() {
    try {
      fromSupervisor.close();
    } catch (IOException e) {
      // The exit then takes that much longer.
    }
  }

  /**
   * The supervisor writes to ask for a stop, which Windows has no signal for; its death closes the
   * pipe.
   */
  private void listen() {
    try {
      while (fromSupervisor.read(ByteBuffer.allocate(1)) >= 0) {
        runner.interrupt("The build was interrupted");
      }
    } catch (ClosedChannelException e) {
      return;
    } catch (IOException e) {
      Log.warn("Lost the connection to the build: " + e.getMessage());
    }
    Daemons.after(AFTER_SUPERVISOR, "orphan-watchdog", fork::halt);
    runner.interrupt("The build has ended");
  }

  private void shuttingDown() {
    if (finished.getCount() == 0) {
      return;
    }
    for (Map.Entry<Thread, StackTraceElement[]> thread : Thread.getAllStackTraces().entrySet()) {
      List<StackTraceElement> caller =
          Arrays.stream(thread.getValue()).dropWhile(frame -> !isExit(frame)).toList();
      if (!caller.isEmpty()) {
        IllegalStateException exit =
            new IllegalStateException(
                "System.exit was called, which ended the test JVM. Throw an exception instead.");
        exit.setStackTrace(caller.toArray(StackTraceElement[]::new));
        runner.blame(thread.getKey(), TestErrors.of(exit, List.of(), settings));
        Processes.killTree(ProcessHandle.current());
        return;
      }
    }
    runner.interrupt("The run was interrupted");
    try {
      if (!finished.await(AFTER_SIGNAL.toMillis(), TimeUnit.MILLISECONDS)) {
        fork.halt();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void stuck(Thread thread, Throwable timeout) {
    IllegalStateException stuck =
        new IllegalStateException(
            timeout.getMessage()
                + " The test ignored every interrupt, so its JVM was ended. Its threads were:\n"
                + threadDump(thread));
    stuck.setStackTrace(thread.getStackTrace());
    runner.blame(thread, TestErrors.of(stuck, List.of(), settings));
    fork.halt();
  }

  /** The stuck thread first, then the others that may hold what it waits for. */
  private static String threadDump(Thread stuck) {
    return Arrays.stream(ManagementFactory.getThreadMXBean().dumpAllThreads(true, true))
        .filter(
            info ->
                info.getThreadName().equals(stuck.getName())
                    || !info.isDaemon()
                    || info.getLockedMonitors().length + info.getLockedSynchronizers().length > 0)
        .sorted(Comparator.comparing(info -> !info.getThreadName().equals(stuck.getName())))
        .map(ThreadInfo::toString)
        .collect(joining())
        .stripTrailing();
  }

  static boolean isExit(StackTraceElement frame) {
    return frame.getClassName().equals(Runtime.class.getName())
        && frame.getMethodName().equals("exit");
  }
}
