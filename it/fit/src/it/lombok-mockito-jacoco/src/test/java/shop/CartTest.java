package shop;

import dev.stagecraft.Fixture;
import dev.stagecraft.Fixtures;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import lombok.RequiredArgsConstructor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.Mock;
import org.mockito.Mockito;
import org.mockito.junit.jupiter.MockitoExtension;

@Fixtures(CartFixtures.class)
@ExtendWith(MockitoExtension.class)
@RequiredArgsConstructor
class CartTest {
  private final int items;

  @Mock IntSupplier prices;

  @Fixture
  Cart cart() {
    Mockito.when(prices.getAsInt()).thenReturn(5);
    return new Cart(prices);
  }

  @Test
  void addsUp(Cart cart, @Mock IntConsumer till) {
    till.accept(cart.total(items));

    Mockito.verify(till).accept(15);
  }
}
