package dev.stagecraft.internal.jupiter;

import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.fixtures.ErrorSink;
import dev.stagecraft.internal.fixtures.Lease;
import dev.stagecraft.internal.system.Throwables;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The state that an outermost test class shares with its nested classes and tests. */
final class ClassRun implements StoredResource {
  final Host host;
  private final boolean pinned;
  private final Set<Class<?>> brokenSerials = ConcurrentHashMap.newKeySet();
  private @Nullable Lease lease;
  private boolean holdsWorkerFixtures;
  private boolean replacementDue;

  private ClassRun(ExtensionContext context) {
    this.host = PlainHost.of(context);
    this.pinned = FixtureLocks.pins(TestClassModel.of(context));
  }

  static ClassRun of(ExtensionContext context) {
    ClassRun known = context.getStore(NAMESPACE).get(ClassRun.class, ClassRun.class);
    if (known != null) {
      return known;
    }
    ExtensionContext outermost = outermost(context);
    return StoredResource.in(
        outermost.getStore(NAMESPACE), ClassRun.class, () -> new ClassRun(outermost));
  }

  /** The context of the outermost class that has {@code @Fixtures}. */
  static ExtensionContext outermost(ExtensionContext context) {
    ExtensionContext outermost = context;
    for (ExtensionContext at = context; at != null; at = at.getParent().orElse(null)) {
      if (at.getTestClass().filter(TestClassModel::hasFixtures).isPresent()) {
        outermost = at;
      }
    }
    return outermost;
  }

  /** Returns the class's lease, or a new one if its tests may run anywhere. */
  Lease lease(Settings project) {
    if (!pinned) {
      return host.runScope().lease(project);
    }
    if (lease == null) {
      lease = host.runScope().lease(project);
    }
    return lease;
  }

  void release(Lease used) {
    if (!pinned) {
      used.close();
    }
  }

  /** Notes that a hook got fixtures which the class may keep in its fields. */
  void keepWorker() {
    holdsWorkerFixtures = pinned;
  }

  /**
   * Replaces a worker: at the class's end if that may hold its fixtures and they still work.
   *
   * @param dead whether its browser or driver is gone
   */
  void replaceWorker(Lease used, boolean dead, ErrorSink errors) {
    replacementDue = holdsWorkerFixtures && !dead;
    if (!replacementDue) {
      used.replaceWorker(errors);
    }
  }

  /** Keeps the remaining tests of a failed test's serial class from running. */
  void failed(List<Class<?>> classes) {
    SourceOrder.serialClassOf(classes).ifPresent(brokenSerials::add);
  }

  boolean isBroken(ExtensionContext context) {
    return !brokenSerials.isEmpty()
        && TestClassModel.of(context).classes().stream().anyMatch(brokenSerials::contains);
  }

  @Override
  public void close() {
    List<Throwable> errors = new ArrayList<>();
    try (Lease held = lease) {
      lease = null;
      if (held != null) {
        held.endClass((failure, during) -> errors.add(failure));
        if (replacementDue) {
          held.replaceWorker((failure, during) -> errors.add(failure));
        }
      }
    }
    Throwables.throwAll(errors);
  }
}
