package dev.stagecraft.internal.attempt;

import org.opentest4j.TestAbortedException;

/** Ends an attempt because the run is stopping. It is no fault of the test. */
public final class RunStopped extends TestAbortedException {
  private static final long serialVersionUID = 1;

  public RunStopped(String reason) {
    super(reason);
  }
}
