package shop;

import lombok.Value;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

class ItemTest {
  @Value
  static class Item {
    String name;
  }

  @Test
  void compilesOnlyWhileLombokRuns() {
    Assertions.assertEquals("milk", new Item("milk").getName());
  }
}
