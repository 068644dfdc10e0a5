package dev.stagecraft.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Partial builds, as an IDE makes them, and fixture classes from other modules. */
class SeparateCompilationTest extends CompilerTestBase {
  private static final String SHOP =
      """
      public class Shop {
        public record Account() {}
        @Option public int size() { return 1; }
        @Fixture(scope = Scope.WORKER) public Account account(Browser any, int size) { return null; }
        @Fixture public String cart(Account buyer, Page page) { return ""; }
      }
      """;
  private static final String BASE =
      """
      @Fixtures(Shop.class) public abstract class Base {
        @Test public void z(String cart) {}
        @BeforeEach public void a(int size) {}
      }
      """;
  private static final String TEST =
      "class CartTest extends Base { @Test void t(Shop.Account who) {} }";

  @Test
  void recompilingAnyOneClassGivesWhatACleanBuildGives() {
    Map<String, String> clean = compiles(SHOP, BASE, TEST).generated();

    for (String source : List.of(SHOP, BASE, TEST)) {
      assertThat(compiles(source).generated()).isEqualTo(clean);
    }
  }

  @Test
  void anEditToASetNeedsOnlyThatSetRecompiled() {
    String edited = SHOP.replace("Account buyer, Page page", "Account buyer, String locale");
    compiles(SHOP, BASE, TEST);

    assertThat(compiles(edited).generated())
        .isEqualTo(javac("clean").compile(edited, BASE, TEST).generated());
  }

  @Test
  void aRenamedFixtureIsMissedAsInACleanBuild() {
    String renamed = SHOP.replace("String cart(", "String basket(");
    compiles(SHOP, BASE, TEST);
    compiles(renamed);

    assertThat(javac().compile(BASE, TEST).errorMessages())
        .isEqualTo(javac("clean").compile(renamed, BASE, TEST).errorMessages())
        .singleElement()
        .asString()
        .startsWith("[UnknownFixture] Nothing provides \"cart\"");
  }

  @Test
  void theLeftoversOfARenamedOrDeletedClassAreNotUsed() throws IOException {
    compiles(SHOP, BASE, TEST);
    Files.delete(folder.resolve("classes/shop/Shop.class"));
    Files.delete(folder.resolve("classes/shop/Shop$Account.class"));
    assertThat(javac().compile(BASE).errorMessages()).anyMatch(each -> each.contains("class Shop"));

    List<String> renamed =
        Stream.of(SHOP, BASE, TEST).map(text -> text.replace("Shop", "Store")).toList();

    assertThat(javac().compile(renamed).assertClean().generated())
        .containsAllEntriesOf(javac("clean").compile(renamed).generated());
  }

  @Test
  void aClassThatLosesItsLastFixtureDeclaresNothingAnyMore() throws Exception {
    compiles(SHOP);
    Compiled emptied = compiles("public class Shop {}");

    assertThat(emptied.declared("Shop")).isEmpty();
    assertThat(emptied.load("shop.ShopOptions").getFields()).isEmpty();
  }

  @Test
  void classesFromAJarWithoutParameterNamesWorkAsInSource() throws IOException {
    Path jar = jarOf(javac("library").options("-g:none").compile(SHOP, BASE).assertClean());

    Compiled user = javac().classpath(jar).compile(TEST).assertClean();

    assertThat(javac("together").compile(SHOP, BASE, TEST).generated())
        .containsEntry(
            "CartTest_Stagecraft.java", user.generated().get("CartTest_Stagecraft.java"));
  }

  @Test
  void faultsThatInvolveAJarAreReportedInTheSource() throws IOException {
    String lacking =
        "@Fixtures public abstract class Lacking { @Test public void t(String cart) {} }";
    Path jar = jarOf(javac("library").compile(SHOP, lacking).assertClean());

    javac()
        .classpath(jar)
        .compile(
            """
            @Fixtures(Shop.class) class CartTest {
              @Fixture Page page(String cart) { return null; }
              // at cart: [FixtureCycle] page -> cart -> page, declared by CartTest.page(), Shop.cart(). Remove one of these parameters, or move what they share to a fixture of its own.
              @Test void t() {}
            }
            class SubTest extends Lacking {}
            // at class: [UnknownFixture] In Lacking.t(): Nothing provides "cart" of type String. Correct the name, declare a @Fixture, or include its set with @Fixtures; if another extension supplies it, add @External.
            """)
        .assertMarkedErrors();
  }

  @Test
  void aSetThatWasCompiledWithoutTheProcessorIsNamed() throws IOException {
    Path jar = jarOf(javac("library").options("-proc:none").compile(SHOP).assertClean());

    javac()
        .classpath(jar)
        .compile(
            """
            @Fixtures(Shop.class) class CartTest { @Test void t(String cart) {} }
            // at Shop: [MissingCompanion] shop.Shop was compiled without this version of stagecraft-processor. Add the processor to the annotationProcessorPaths of its module, and build that again.
            """)
        .assertMarkedErrors();
  }

  @Test
  void theFirstFormatOfSignaturesIsStillRead() throws Exception {
    String companion;
    try (InputStream sample = getClass().getResourceAsStream("/formats/companion-v1.txt")) {
      companion = new String(sample.readAllBytes(), UTF_8);
    }
    String base =
        """
        @Fixtures public abstract class Old {
          @Fixture static String motto(@ByName("locale") String language) { return language; }
          @Test public void z(String motto) {}
          @Test public void a(Page p) {}
        }
        """;
    Compiled library =
        javac("library").options("-proc:none").compile(base, companion).assertClean();
    Path jar = jarOf(library);

    assertThat(library.declared("Old"))
        .containsExactly(
            "fixture(motto).needs(locale)",
            "parameters(Old#<init>())",
            "parameters(Old#z(String), motto)",
            "parameters(Old#a(Page), page)");

    assertThat(
            javac()
                .classpath(jar)
                .compile("class NewTest extends Old {}")
                .assertClean()
                .declared("NewTest"))
        .startsWith("parameters(Old#z(String), motto)", "parameters(Old#a(Page), page)");
  }

  private Path jarOf(Compiled library) {
    Path jar = folder.resolve("library.jar");
    String[] arguments = {"cf", jar.toString(), "-C", library.classpath().get(0).toString(), "."};
    assertThat(
            java.util.spi.ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, arguments))
        .isZero();
    return jar;
  }
}
