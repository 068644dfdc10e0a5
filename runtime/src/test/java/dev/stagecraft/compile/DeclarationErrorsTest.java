package dev.stagecraft.compile;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeclarationErrorsTest extends CompilerTestBase {
  @Test
  void generatedCodeMustBeAbleToCallAFixture() {
    failsAsMarked(
        """
        class Shop {
          private record Secret() {}
          private static class Hidden { @Fixture void a() {} }
          // at class: [PrivateFixture] Generated code cannot call the fixtures of Shop.Hidden, because it or a class around it is private. Make it package-private.
          @Fixture private void b() {}
          // at b: [PrivateFixture] Generated code cannot call Shop.b(), because it is private. Make it package-private or public.
          @Fixture Secret secret() { return null; }
          @Fixture void c(Secret secret) {}
          // at secret: [PrivateFixture] Generated code cannot name Secret, which Shop.c() uses. Make that type visible in the package of Shop.
          @Option List<Secret> d() { return null; }
          // at d: [PrivateFixture] Generated code cannot name Secret, which Shop.d() uses. Make that type visible in the package of Shop.
        }
        """);
  }

  @Test
  void faultyDeclarationsLeaveTheKeysOfOptionsUsable() {
    failsAsMarked(
        """
        class Shop {
          @Fixture void cart() {}
          @Fixture void cart(Page page) {}
          // at cart: [DuplicateFixture] Shop declares "cart" twice. Rename one, or move the override to a class that includes this one.
          @Fixture(name = "a=b") void odd() {}
          // at "a=b": [FixtureDeclaration] "a=b" cannot be a name. Use letters, digits, underscores, dots and hyphens.
          @Fixture @Option int both() { return 0; }
          // at @Option: [FixtureDeclaration] Shop.both() cannot have both @Fixture and @Option. Remove one, or split the method in two.
          @Fixture @BeforeEach void hook() {}
          // at @BeforeEach: [FixtureDeclaration] Shop.hook() cannot have both @Fixture and @BeforeEach. Remove one, or split the method in two.
          @Option @Auto int eager() { return 0; }
          // at @Auto: [FixtureDeclaration] Shop.eager() cannot have both @Option and @Auto. Remove one, or split the method in two.
          @Fixture(timeout = -5) void hasty() {}
          // at -5: [NegativeValue] The timeout of Shop.hasty() is negative. Give milliseconds, or 0 for no limit.
          @Option void nothing() {}
          // at nothing: [OptionDeclaration] The option Shop.nothing() is void. Return its default value.
          @Option int apiURL() { return 0; }
          @Option int apiUrl() { return 0; }
          // at apiUrl: [OptionDeclaration] The options "apiURL" and "apiUrl" would both have the key API_URL. Rename one.
          @Fixture void mocked(@External Runnable mock) {}
          // at @External: [MisplacedAnnotation] Other extensions cannot supply the parameters of Shop.mocked(). Keep the value in a field of the test class, and read it in a fixture of that class.
        }
        class Settings { OptionKey<Integer> key = ShopOptions.API_URL; }
        """);
  }

  @Test
  void aSetMustDeclareSomethingAndHaveAnInstanceIfItNeedsOne() {
    failsAsMarked(
        """
        abstract class Partial { @Fixture void a() {} }
        interface Mixin { @Fixture default void b() {} }
        class Needy { Needy(int x) {} @Fixture void c() {} }
        class Closed { private Closed() {} @Fixture void d() {} }
        class Outer { class Inner { @Fixture void e() {} } }
        interface Statics { @Fixture static void f() {} }
        @Fixtures({
          Partial.class,
          // at Partial: [FixtureClass] Partial has fixtures that are instance methods, but it is abstract. Make them static, or name a concrete class with a constructor without parameters.
          Mixin.class,
          // at Mixin: [FixtureClass] Mixin has fixtures that are instance methods, but it is an interface. Make them static, or name a concrete class with a constructor without parameters.
          Needy.class,
          // at Needy: [FixtureClass] Needy has fixtures that are instance methods, but it has no constructor without parameters. Make them static, or name a concrete class with a constructor without parameters.
          Closed.class,
          // at Closed: [FixtureClass] Closed has fixtures that are instance methods, but its constructor is private. Make them static, or name a concrete class with a constructor without parameters.
          Outer.Inner.class,
          // at Outer: [FixtureClass] Outer.Inner has fixtures that are instance methods, but it is an inner class, not a static one. Make them static, or name a concrete class with a constructor without parameters.
          String.class,
          // at String: [FixtureClass] String declares no fixtures or options. Annotate its methods with @Fixture or @Option, or remove it from @Fixtures.
          Statics.class
        })
        class CartTest { @Test void t() {} }
        """);
  }

  @Test
  void anAnnotationThatWouldBeIgnoredIsAnError() {
    failsAsMarked(
        """
        @Fixtures class CartTest {
          @BeforeEach @Use(name = "locale", value = "de") void open() {}
          // at @Use: [MisplacedAnnotation] @Use has no effect on a method that is not a test. Move it to a test or to the class.
          @Auto void log() {}
          // at @Auto: [MisplacedAnnotation] @Auto has no effect on a method that is not a fixture. Add @Fixture.
          @Test void t(@External @ByName("page") Page page) {}
          // at @ByName: [MisplacedAnnotation] @ByName has no effect on a parameter that is @External. Remove one of the two.
        }
        @Retries(1) class PlainTest { @Test @Slow void t() {} }
        // at @Retries: [MisplacedAnnotation] @Retries has no effect, because Stagecraft is not turned on for PlainTest. Add @Fixtures to the class.
        class ForgetfulTest { @Fixture void a() {} @Test void t() {} }
        // at @Fixture: [MisplacedAnnotation] @Fixture has no effect, because Stagecraft is not turned on for ForgetfulTest. Add @Fixtures to the class.
        @Retries(1) abstract class Base { @Test @Slow void t() {} }
        """);
  }

  @Test
  void settingsThatCannotHoldAreErrors() {
    failsAsMarked(
        """
        @Fixtures @SerialTests class StoryTest {
          @Test @Retries(-1) void a() {}
          // at -1: [NegativeValue] @Retries is negative. Give the number of attempts after the first, or 0 for none.
          @Test @Execution(ExecutionMode.CONCURRENT) void b() {}
          // at @Execution: [SerialConflict] The tests of StoryTest run one after another, because it has @SerialTests. Remove @Execution(CONCURRENT), or move these tests to another class.
          @Nested @Execution(ExecutionMode.CONCURRENT) class Inner { @Test void c() {} }
          // at @Execution: [SerialConflict] The tests of StoryTest run one after another, because it has @SerialTests. Remove @Execution(CONCURRENT), or move these tests to another class.
        }
        @Fixtures @Execution(ExecutionMode.CONCURRENT) class FastTest {
          @Nested @SerialTests class Inner { @Test void c() {} }
        }
        """);
  }

  @Test
  void thereIsOneConfigureMethodOfOneShape() {
    failsAsMarked(
        """
        class A { @Configure void setUp(Config config) {} }
        // at setUp: [ConfigureMethod] Stagecraft cannot call this @Configure method. Declare it as: static void setUp(Config config)
        class B { @Configure static void configure(Config config) {} }
        // at configure: [ConfigureMethod] There can be only one @Configure method, and shop.A.setUp() is another. Remove this annotation, and call one method from the other.
        """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "private static void c(Config config) {}",
        "static Config c(Config config) { return config; }",
        "static void c() {}",
        "static void c(Config config, int more) {}",
        "static void c(ProjectConfig config) {}"
      })
  void anyOtherShapeOfConfigureMethodIsRefused(String method) {
    assertThat(javac().compile("class A { @Configure " + method + " }").errorMessages())
        .singleElement()
        .asString()
        .startsWith("[ConfigureMethod] Stagecraft cannot call");
  }

  @Test
  void aUsersClassWithTheNameOfTheKeysIsAnError() {
    failsAsMarked(
        """
        class Shop { @Option int size() { return 0; } }
        // at class: [GeneratedFile] Cannot generate shop.ShopOptions, because a class of that name is already being compiled. Rename one of the two classes, or keep earlier generated sources out of the compiler's input.
        """,
        "class ShopOptions {}");
  }
}
