package dev.stagecraft.internal.jupiter;

import dev.stagecraft.internal.text.Log;
import java.lang.reflect.Constructor;
import java.lang.reflect.InaccessibleObjectException;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Keeps Jupiter from enforcing a test's {@code @Timeout}. The attempt does that, and unlike Jupiter
 * follows {@code @Slow}, {@code setTimeout} and pauses.
 *
 * <p>Jupiter has no API for this, so the limit that it has put in the test's store is replaced. If
 * a later version keeps it elsewhere, both limits hold.
 */
final class JupiterTimeouts {
  private static final String KEY = "testable_method_timeout_from_annotation";

  private JupiterTimeouts() {}

  static void takeOver(ExtensionContext context, JupiterTestCase test) {
    ExtensionContext.Store store =
        context.getStore(ExtensionContext.Namespace.create(Timeout.class));
    Object limit = store.get(KEY);
    Optional<Timeout> timeout = test.innermost(Timeout.class);
    if (limit == null || timeout.isEmpty()) {
      return;
    }
    // Only Jupiter can abandon a test on a thread of its own, so there it keeps a limit.
    long value =
        timeout.get().threadMode() == Timeout.ThreadMode.SEPARATE_THREAD
            ? timeout.get().value() * (test.slow().isPresent() ? 3 : 1)
            : timeout.get().unit().convert(365, TimeUnit.DAYS);
    try {
      Constructor<?> constructor =
          limit.getClass().getDeclaredConstructor(long.class, TimeUnit.class);
      constructor.setAccessible(true);
      store.put(KEY, constructor.newInstance(value, timeout.get().unit()));
    } catch (ReflectiveOperationException | InaccessibleObjectException e) {
      Log.warn("With this version of JUnit, @Slow and setTimeout cannot extend a @Timeout: " + e);
    }
  }
}
