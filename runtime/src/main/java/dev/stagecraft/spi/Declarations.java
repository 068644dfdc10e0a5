package dev.stagecraft.spi;

import org.jspecify.annotations.Nullable;

/**
 * What one class declares, implemented by its generated companion. The companion stands in the same
 * package and is named after the class: {@code Outer.Inner} has {@code Outer_Inner_Stagecraft}.
 *
 * <p>A companion holds only its own class's fixtures. Sets are merged at run time, so recompiling
 * one class is enough to change what it declares.
 */
public interface Declarations {
  /** Lists the class's options and fixtures, in source order. */
  default void declare(Declarer declarer) {}

  /** Makes an instance of a fixture class whose own or inherited fixtures are instance methods. */
  default Object newInstance() throws Throwable {
    throw new UnsupportedOperationException(getClass().getName() + " has no instance to make");
  }

  /**
   * Calls the method that declares a fixture or option.
   *
   * @param name the declared name
   * @param instance the receiver, null for a static method
   * @param inputs a value for each name in {@link Declarer.Definition#needs}
   * @return the method's result, null if it is {@code void}
   */
  default @Nullable Object create(String name, @Nullable Object instance, @Nullable Object[] inputs)
      throws Throwable {
    throw new IllegalArgumentException(getClass().getName() + " does not declare " + name);
  }
}
