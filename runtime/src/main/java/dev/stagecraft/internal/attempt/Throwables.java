package dev.stagecraft.internal.attempt;

import java.util.List;
import org.opentest4j.MultipleFailuresError;

/** Lets users' exceptions pass through our code unwrapped. */
public final class Throwables {
  private Throwables() {}

  /**
   * Throws {@code failure}, checked or not. Declared to return so that a caller can write {@code
   * throw}.
   */
  public static RuntimeException sneak(Throwable failure) {
    return Throwables.<RuntimeException>throwAs(failure);
  }

  /** Throws the only failure as it is, or several as one. */
  public static void throwAll(List<Throwable> failures) {
    if (failures.size() == 1) {
      throw sneak(failures.get(0));
    }
    if (!failures.isEmpty()) {
      MultipleFailuresError all = new MultipleFailuresError(null, failures);
      failures.forEach(all::addSuppressed);
      throw all;
    }
  }

  @SuppressWarnings("unchecked")
  private static <T extends Throwable> RuntimeException throwAs(Throwable failure) throws T {
    throw (T) failure;
  }
}
