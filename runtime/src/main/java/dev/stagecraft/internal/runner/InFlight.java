package dev.stagecraft.internal.runner;

import dev.stagecraft.report.TestError;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * Knows which class or test each thread is running, so that a JVM's death can be laid at its door.
 */
public final class InFlight {
  private final RecoveryLog recoveryLog;
  private final Map<Thread, Deque<Node>> nodes = new HashMap<>();

  InFlight(RecoveryLog recoveryLog) {
    this.recoveryLog = recoveryLog;
  }

  /** Notes that what {@code thread} runs is about to end this JVM. Nothing is recorded after it. */
  public synchronized void blame(Thread thread, TestError error) {
    Deque<Node> running = nodes.get(thread);
    if (running != null) {
      recoveryLog.blame(running.element(), error);
    } else {
      recoveryLog.error(error);
    }
    recoveryLog.seal();
  }

  synchronized void started(Node node) {
    nodes.computeIfAbsent(Thread.currentThread(), unused -> new ArrayDeque<>()).push(node);
    recoveryLog.started(node);
  }

  synchronized void finished(Node node) {
    Deque<Node> running = nodes.get(Thread.currentThread());
    if (running != null && running.remove(node) && running.isEmpty()) {
      nodes.remove(Thread.currentThread());
    }
    recoveryLog.finished(node);
  }
}
