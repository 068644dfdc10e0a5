package dev.stagecraft.internal.attempt;

import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** An attempt's service behind {@link dev.stagecraft.CurrentTest#fixture}. */
public interface FixtureLookUp {
  /** That of the test that runs on this thread. */
  static FixtureLookUp current() {
    return Attempt.require()
        .services()
        .find(FixtureLookUp.class)
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "A fixture cannot be looked up in the teardown of one that outlives tests. Ask for it as a parameter of that fixture."));
  }

  <T> T byType(Class<T> type);

  <T> T byName(String name, Class<T> type);

  /**
   * Returns what a {@code Supplier} field stands for in this test.
   *
   * @param otherwise the name to use if the test's class does not have the field
   */
  @Nullable Object forField(Field field, String otherwise);
}
