package dev.stagecraft.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ParameterMatchingTest extends CompilerTestBase {
  @Test
  void byNameBeatsTheNameWhichBeatsTheType() throws Exception {
    Compiled compiled =
        compiles(
            """
            @Fixtures class CartTest {
              record Account() {}
              @Fixture static Account buyer() { return null; }
              @Fixture static Account seller() { return null; }
              @Fixture static ArrayList<String> items() { return null; }
              @Test void t(@ByName("seller") Account buyer, Account seller, Page any, List<? extends CharSequence> items,
                  Boolean headless, CurrentTest a, WorkerInfo b, Teardown c) {}
            }
            """);

    assertThat(compiled.declared("CartTest"))
        .last()
        .asString()
        .endsWith(
            "), seller, seller, page, items, headless, @CurrentTest, @WorkerInfo, @Teardown)");
  }

  @Test
  void aCompanionListsInheritedMembersFirstAndAllInSourceOrder() throws Exception {
    Compiled compiled =
        compiles(
            """
            interface Smoke { @Test default void loads(Page page) {} }
            abstract class Base {
              @BeforeEach void open(Page page) {}
              @Test void replaced() {}
              @Nested class Shared { @Test void inherited(Browser browser) {} }
            }
            @Fixtures @Retention(RetentionPolicy.RUNTIME) @interface EndToEnd {}
            @EndToEnd class CartTest extends Base implements Smoke {
              CartTest(Browser browser) {}
              @Test void z() {}
              @Override @Test void replaced() {}
              @Nested class Empty { Empty(Page page) {} @RepeatedTest(2) void a(RepetitionInfo info) {} }
              @Fixtures static class Alone { @TestFactory List<DynamicTest> b(Page page) { return null; } }
            }
            """);

    assertThat(compiled.declared("CartTest"))
        .containsExactly(
            "parameters(Base#open(Page), page)",
            "parameters(Smoke#loads(Page), page)",
            "parameters(CartTest#<init>(Browser), browser)",
            "parameters(CartTest#z())",
            "parameters(CartTest#replaced())",
            "parameters(Base$Shared#<init>())",
            "parameters(Base$Shared#inherited(Browser), browser)");
    assertThat(compiled.declared("CartTest_Empty"))
        .containsExactly(
            "parameters(CartTest$Empty#<init>(Page), page)",
            "parameters(CartTest$Empty#a(RepetitionInfo), @External)");
    assertThat(compiled.declared("CartTest_Alone"))
        .contains("parameters(CartTest$Alone#b(Page), page)");
  }

  @Test
  void whatSomethingElseSuppliesIsLeftAlone() throws Exception {
    Compiled compiled =
        compiles(
            """
            class Other implements Extension {}
            @Fixtures class CartTest {
              @Test void marked(@External Page page, @TempDir Path executablePath, TestInfo info) {}
              @Test void nullable(@org.jspecify.annotations.Nullable String baseURL) {}
              @Test @ExtendWith(Other.class) void extended(Thread unknown, Page page) {}
              @ParameterizedTest @MethodSource void arguments(ViewportSize viewport, Browser any, String locale, Page page, @ByName("locale") String language) {}
            }
            @Fixtures class RegisteredTest {
              @RegisterExtension static final Other OTHER = new Other();
              @Nested class Inner { @BeforeEach void open(Thread unknown) {} }
            }
            @Fixtures @ParameterizedClass @ValueSource(strings = "de") class LocalizedTest {
              LocalizedTest(String locale, Page page) {}
              @Test void t(String locale) {}
            }
            """);

    assertThat(bindings(compiled, "CartTest"))
        .containsExactly(
            "@External, @External, @External",
            "baseURL",
            "@External, page",
            "@External, @External, @External, page, locale");
    assertThat(bindings(compiled, "RegisteredTest_Inner")).containsExactly("@External");
    assertThat(bindings(compiled, "LocalizedTest")).containsExactly("@External, page", "locale");
  }

  private static Stream<String> bindings(Compiled compiled, String className) throws Exception {
    return compiled.declared(className).stream()
        .filter(call -> call.contains("), "))
        .map(call -> call.substring(call.indexOf("), ") + 3, call.length() - 1));
  }
}
