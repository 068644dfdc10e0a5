package dev.stagecraft.internal.protocol;

import dev.stagecraft.internal.text.Log;
import java.lang.reflect.InaccessibleObjectException;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A use of Playwright's internals, which switches off for the rest of the run when they are not as
 * expected.
 */
enum InternalFeature {
  PROCESS("a driver that hangs cannot be killed"),
  MESSAGES(
      "actions are not steps, a context that a test closes is missing from the trace, a handler that a test leaves behind can fail another, and reuseContext has no effect"),
  HANDLERS("a handler that a test leaves behind can fail another"),
  REUSE("reuseContext has no effect");

  /** Code that reads or writes Playwright's internals, and calls nothing of the user's. */
  @FunctionalInterface
  interface Access<T> {
    T run() throws ReflectiveOperationException;
  }

  private static final Set<InternalFeature> OFF = ConcurrentHashMap.newKeySet();

  private final String loss;

  InternalFeature(String loss) {
    this.loss = loss;
  }

  /** Returns the result of {@code access}, or nothing if this feature is off or now has to be. */
  <T> Optional<T> use(Access<T> access) {
    if (OFF.contains(this)) {
      return Optional.empty();
    }
    try {
      return Optional.of(access.run());
    } catch (ReflectiveOperationException
        | ClassCastException
        | InaccessibleObjectException
        | LinkageError e) {
      if (OFF.add(this)) {
        Log.warn(
            "This version of Playwright differs from the one that Stagecraft was built for (%s). The tests run, but %s. Use the Playwright that stagecraft-runtime brings, or a newer Stagecraft."
                .formatted(e, loss));
      }
      return Optional.empty();
    }
  }
}
