package dev.stagecraft.internal.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.CurrentTest;
import dev.stagecraft.Fixture;
import dev.stagecraft.Fixtures;
import dev.stagecraft.Injected;
import dev.stagecraft.internal.jupiter.TestClassModel;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Not part of {@link CatalogueTest}, whose nested classes would then all reach a look-up. */
class FieldCatalogueTest {
  static class Shop {
    @Fixture
    String account() {
      return "";
    }

    @Fixture
    int count() {
      return 0;
    }
  }

  static class Orphans {
    @Fixture
    void orphan() {}
  }

  static class Helper {
    static int count() {
      return CurrentTest.get().fixture("count", int.class);
    }
  }

  @Fixtures(Shop.class)
  static class Cart {
    @Injected Supplier<String> account;

    @Test
    void test() {
      Helper.count();
    }
  }

  @Test
  void aFieldIsAUserAndALookUpLeavesOpenWhatIsUnused() {
    Catalogue catalogue =
        new Catalogue(List.of(TestClassModel.of(List.of(Cart.class))), List.of(Orphans.class));

    assertThat(catalogue.toMarkdown().replace("FieldCatalogueTest.", ""))
        .contains("| `account` | `String` | test |  |  | `Cart` (1) |");
    assertThat(catalogue.toText().replace("FieldCatalogueTest.", ""))
        .endsWith(
            """
            No test uses: Orphans.orphan

            No test uses, unless by a look-up: Shop.count
            """);
  }
}
