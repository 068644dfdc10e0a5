package dev.stagecraft.internal.system;

import java.util.List;

/** Ends process trees. */
public final class Processes {
  private Processes() {}

  /** Kills a process and all its descendants. */
  public static void killTree(ProcessHandle root) {
    // Listed first: orphans are no longer its descendants.
    List<ProcessHandle> descendants = root.descendants().toList();
    if (!root.equals(ProcessHandle.current())) {
      root.destroyForcibly();
    }
    descendants.forEach(ProcessHandle::destroyForcibly);
  }
}
