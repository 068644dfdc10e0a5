package dev.stagecraft.compile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.testing.Samples;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class FieldErrorsTest extends CompilerTestBase {
  /** Stands for TestNG's annotation, which the processor knows by name. */
  private static final String TESTNG = "package org.testng.annotations; public @interface Test {}";

  @Test
  void aFieldHasTheErrorsOfAParameter() {
    failsAsMarked(
        """
        @Fixtures class CartTest {
          @Injected String localle;
          // at localle: [UnknownFixture] Nothing provides "localle" of type String; the closest name is "locale". Correct the name, declare a @Fixture, or include its set with @Fixtures.
          @Injected java.util.function.Supplier<String> count;
          // at count: [FixtureType] "count" (CartTest.count()) has type int, which does not fit this field's String. Change the field's type to Supplier<Integer>, or rename it if it means something else.
          @Injected Thread any;
          // at any: [AmbiguousFixture] Nothing is named "any", and several fixtures have type Thread: "a" (CartTest.a()), "b" (CartTest.b()). Give the field one of these names, or add @ByName.
          @Fixture int count() { return 1; }
          @Fixture Thread a() { return null; }
          @Fixture Thread b() { return null; }
          @Test void test() {}
        }
        """);
  }

  @Test
  void aFieldMustBeOneThatCanBeSetForEachTest() {
    failsAsMarked(
        """
        @Fixtures class CartTest {
          @Injected private Page page;
          // at page: [InjectedField] An @Injected field is set from outside its class, so "page" cannot be private. Remove the modifier.
          @Injected final BrowserContext context = null;
          // at context: [InjectedField] An @Injected field is set from outside its class, so "context" cannot be final. Remove the modifier.
          @Injected static Browser browser;
          // at browser: [ScopeMismatch] All tests share a static field, but "browser" (BuiltinFixtures.browser()) is worker-scoped. Remove static, or make the field a Supplier<Browser>, which gives each test its own.
          @Injected static CurrentTest test;
          // at test: [ScopeMismatch] All tests share a static field, but CurrentTest is not the same for all. Remove static, or make the field a Supplier<CurrentTest>, which gives each test its own.
          @Injected static dev.stagecraft.cache.GlobalCache cache;
          @ByName("page") Page other;
          // at @ByName: [MisplacedAnnotation] @ByName has no effect on a field that is not injected. Add @Injected.
          @Test void test() {}
        }
        """);
  }

  @Test
  void fieldsThatNothingWouldSetAreErrors() {
    failsAsMarked(
        "class Base { @Injected Page page; }",
        "@Fixtures class FineTest extends Base { @Test void test() {} }",
        """
        class OffTest extends Base { @Test void test() {} }
        // at class: [MisplacedAnnotation] Nothing sets the @Injected field Base.page, because Stagecraft is not turned on for OffTest. Add @Fixtures to the class or to Base.
        """,
        "class LoginPage { @Injected Page page; }",
        """
        class Pages {
          @Injected Page page;
          @Fixture LoginPage login() { return new LoginPage(); }
          // at login: [InjectedField] Only the fields of test classes are injected, and here LoginPage is a fixture's value. Remove @Injected from LoginPage.page; ask for it as a parameter of Pages.login(), and pass it on.
        }
        """,
        """
        @Fixtures(Pages.class) class PagesTest { @Test void test() {} }
        // at Pages: [InjectedField] Only the fields of test classes are injected, and here Pages is a set of fixtures. Remove @Injected from Pages.page; ask for it as a parameter of its fixtures.
        """);
  }

  @Test
  void anAbstractBaseLeavesItsFieldsToEachSubclass() {
    failsAsMarked(
        """
        @Fixtures abstract class Base<T> {
          @Injected T subject;
          // at subject: [UnknownFixture] Nothing provides "subject" of type Thread. Correct the name, declare a @Fixture, or include its set with @Fixtures. (Seen from WrongTest.)
        }
        """,
        "class RightTest extends Base<Page> { @Test void test() {} }",
        "class WrongTest extends Base<Thread> { @Test void test() {} }");
  }

  @Test
  void aBaseClassMayComeFromALibraryThatNeverSawTheProcessor() throws Exception {
    Compiled library =
        javac("library")
            .options("-proc:none")
            .compile(
                """
                package base;
                @Fixtures public abstract class Base {
                  @Injected @ByName("locale") protected String language;
                  @Injected protected static java.util.function.Supplier<Thread> helper;
                }
                """)
            .assertClean();
    Path classes = library.classpath().get(0);
    Compiled tests =
        javac("tests")
            .classpath(classes)
            .compile(
                """
                @Use(name = "locale", value = "de-DE") class CartTest extends base.Base {
                  @Fixture Thread thread() { return new Thread("mine"); }
                  @Test void test() {
                    Assertions.assertEquals("de-DE mine", language + " " + helper.get().getName());
                  }
                }
                """)
            .assertClean();

    assertThat(Samples.of(tests.load("shop.CartTest")).run().outcomes())
        .containsExactly("test:passed");
    assertThat(
            javac("wrong")
                .classpath(classes)
                .compile("class WrongTest extends base.Base { @Test void test() {} }")
                .errorMessages())
        .singleElement()
        .asString()
        .startsWith("[UnknownFixture] In Base: Nothing provides \"helper\"");
  }

  @Test
  void aFieldThatTheBaseClassGainedLaterIsNotLeftNull() throws Exception {
    compiles(
        "@Fixtures abstract class Base {}", "class CartTest extends Base { @Test void test() {} }");
    Compiled partial = compiles("@Fixtures abstract class Base { @Injected String locale; }");

    assertThat(Samples.of(partial.load("shop.CartTest")).run().assertFailed().output())
        .contains("The code generated for shop.CartTest is older than the class");
  }

  @Test
  void theClassesOfOtherFrameworksHaveTheirFieldsAndUsesChecked() {
    failsAsMarked(
        TESTNG,
        "@Fixtures abstract class Base { @Injected Page page; }",
        """
        class CartTest extends Base {
          @Injected Thread thread;
          // at thread: [UnknownFixture] Nothing provides "thread" of type Thread. Correct the name, declare a @Fixture, or include its set with @Fixtures.
          CartTest(String fromAFactory) {}
          @org.testng.annotations.Test @Use(name = "viewport", value = "800x600") void rows(String row) {}
          @org.testng.annotations.Test @Use(name = "nonsense", value = "") void test() {}
          // at "nonsense": [UnknownOption] There is no option "nonsense". Correct the name, or include the option's set with @Fixtures.
        }
        """,
        """
        @org.testng.annotations.Test class WholeTest extends Base {
          @Use(name = "locale", value = "de") public void test() {}
          @Use(name = "locale", value = "de") void helper() {}
          // at @Use: [MisplacedAnnotation] @Use has no effect on a method that is not a test. Move it to a test or to the class.
        }
        """);
  }

  @Test
  void aGlueClassGetsACompanionWithItsFields() {
    Compiled compiled =
        compiles(
            "@Fixtures public class World { @Injected public Page tab; public World(Thread fromAContainer) {} }");

    assertThat(compiled.generated().get("World_Stagecraft.java"))
        .contains("\"shop.World#tab=page\"");
  }
}
