package shop;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.stagecraft.CurrentTest;
import dev.stagecraft.Fixtures;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Fixtures
class RowsTest {
  private static final AtomicInteger READINGS = new AtomicInteger();

  /** In another order each time. */
  static List<String> items() {
    List<String> items = new ArrayList<>(List.of("tea", "jam", "oil", "egg", "ham"));
    Collections.rotate(items, READINGS.getAndIncrement());
    return items;
  }

  private static void check(String item) {
    assertFalse(item.equals("jam") && CurrentTest.get().retry() == 0);
  }

  @ParameterizedTest(name = "row {0}")
  @MethodSource("items")
  void rows(String item) {
    check(item);
  }

  @TestFactory
  Stream<DynamicTest> made() {
    return Stream.of("tea", "jam").map(item -> dynamicTest("made " + item, () -> check(item)));
  }

  @Test
  @Disabled
  void off() {}
}
