package shop;

import java.util.function.IntSupplier;
import lombok.Value;

@Value
public class Cart {
  IntSupplier prices;

  int total(int items) {
    return items * prices.getAsInt();
  }
}
