package dev.stagecraft.internal.system;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.opentest4j.MultipleFailuresError;

/** Looks into users' exceptions, and lets them pass through our code unwrapped. */
public final class Throwables {
  private static final int MOST_CAUSES = 20;

  private Throwables() {}

  /**
   * Throws {@code failure}, checked or not. Declared to return so that a caller can write {@code
   * throw}.
   */
  public static RuntimeException sneak(Throwable failure) {
    return Throwables.<RuntimeException>throwAs(failure);
  }

  /** The failure, then its causes. They may form a loop, so there is a limit. */
  public static Stream<Throwable> withCauses(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(MOST_CAUSES);
  }

  /** Throws the only failure as it is, or several as one. */
  public static void throwAll(List<Throwable> failures) {
    if (!failures.isEmpty()) {
      throw sneak(combined(failures));
    }
  }

  /** The only failure as it is, or several as one. */
  public static Throwable combined(List<Throwable> failures) {
    if (failures.size() == 1) {
      return failures.get(0);
    }
    MultipleFailuresError all = new MultipleFailuresError(null, failures);
    failures.forEach(all::addSuppressed);
    return all;
  }

  @SuppressWarnings("unchecked")
  private static <T extends Throwable> RuntimeException throwAs(Throwable failure) throws T {
    throw (T) failure;
  }
}
