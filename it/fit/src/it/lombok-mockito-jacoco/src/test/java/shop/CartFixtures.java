package shop;

import dev.stagecraft.Fixture;
import dev.stagecraft.Scope;
import lombok.experimental.UtilityClass;

/** Only Lombok makes this method static. */
@UtilityClass
class CartFixtures {
  @Fixture(scope = Scope.WORKER)
  int items() {
    return 3;
  }
}
