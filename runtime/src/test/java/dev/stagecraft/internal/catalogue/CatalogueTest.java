package dev.stagecraft.internal.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import dev.stagecraft.Auto;
import dev.stagecraft.Fixture;
import dev.stagecraft.Fixtures;
import dev.stagecraft.Option;
import dev.stagecraft.Scope;
import dev.stagecraft.Teardown;
import dev.stagecraft.Use;
import dev.stagecraft.internal.jupiter.TestClassModel;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class CatalogueTest {
  static class Shop {
    /** What a list starts with, such as {@code a|b}. Not <script>, nor *bold*. */
    @Option
    String item() {
      return "milk";
    }

    @Fixture(scope = Scope.WORKER)
    List<String> account(Browser browser) {
      throw new AssertionError("ran");
    }

    @Fixture
    Page page(Page page, List<String> account, String item) {
      return page;
    }

    @Fixture
    @Auto
    void log(Teardown teardown) {}

    @Fixture
    int onlyForForgotten() {
      return 0;
    }

    @Fixture
    void forgotten(int onlyForForgotten) {}
  }

  static class Orphans {
    @Fixture
    @Auto
    void orphan() {}
  }

  @Fixtures(Shop.class)
  static class Cart {
    @BeforeEach
    void open(Page page) {}

    @Test
    void pays(Page page) {}

    @Nested
    @Use(name = "item", value = "tea")
    class Empty {
      @Test
      void isEmpty(String item) {}
    }
  }

  private final Catalogue catalogue =
      new Catalogue(
          TestClassModel.of(List.of(Cart.class)).withNested().toList(),
          List.of(Orphans.class, Shop.class));

  @Test
  void theTextShowsEachDefinitionWithWhatItNeeds() {
    assertThat(catalogue.toText())
        .contains("  page: Page (test) -> context\n")
        .endsWith(
            """
            dev.stagecraft.internal.catalogue.CatalogueTest$Orphans
              orphan: void (test, auto)

            dev.stagecraft.internal.catalogue.CatalogueTest$Shop
              item: String (option)
              account: List<String> (worker) -> browser
              page: Page (test; overrides built-in page) -> page, account, item
              log: void (test, auto)
              onlyForForgotten: int (test)
              forgotten: void (test) -> onlyForForgotten

            No test uses: CatalogueTest.Orphans.orphan, CatalogueTest.Shop.onlyForForgotten, CatalogueTest.Shop.forgotten
            """);
  }

  @Test
  void theTablesGiveJavadocAsTextWithOverridesAndUsers() {
    assertThat(catalogue.toMarkdown().replace("CatalogueTest.", "").lines())
        .contains(
            "| `item` | `String` | option | What a list starts with, such as `a\\|b`. Not &lt;script>, nor \\*bold\\*. |  | `Shop.page`, `Cart.Empty` (1) |",
            "| `page` | `Page` | test |  | `built-in page` | `Cart` (2), `Cart.Empty` (1) |",
            "- `Shop.forgotten`")
        .anyMatch(
            line ->
                line.startsWith("| `headless` | `boolean` | option | Whether the browser runs"));
  }

  @Test
  void thePictureHasAnArrowForEachNeedAndOverride() {
    String markdown = catalogue.toMarkdown();
    String override = idOf("page<br>CatalogueTest.Shop", markdown);

    assertThat(markdown.lines())
        .contains(
            "  " + override + " --> " + idOf("account<br>", markdown),
            "  " + override + " -.-> " + idOf("page<br>built in", markdown))
        .noneMatch(line -> line.contains("headless<br>"));
  }

  private static String idOf(String label, String markdown) {
    return markdown
        .lines()
        .filter(line -> line.contains("[\"" + label))
        .findFirst()
        .orElseThrow()
        .strip()
        .split("\\[")[0];
  }
}
