package dev.stagecraft.compile;

import org.junit.jupiter.api.Test;

class TestClassErrorsTest extends CompilerTestBase {
  @Test
  void hooksAroundAllTestsCannotReachAPageOrContext() {
    failsAsMarked(
        """
        class Shop {
          @Fixture int cart(Page page) { return 0; }
        }
        @Fixtures(Shop.class) class CartTest {
          @BeforeAll static void direct(BrowserContext context, Browser fine, APIRequestContext request) {}
          // at context: [HookFixture] CartTest.direct() runs outside any test, so it cannot have "context". Ask for the browser and make a context of your own, or use @BeforeEach or @AfterEach.
          @AfterAll static void indirect(int cart) {}
          // at cart: [HookFixture] CartTest.indirect() runs outside any test, so it cannot have "page": cart -> page. Ask for the browser and make a context of your own, or use @BeforeEach or @AfterEach.
        }
        @Fixtures class AutoTest {
          @Fixture @Auto(allHooks = true) static void log(Page page) {}
          @Fixture @Auto static void onlyForTests(Page page) {}
          @BeforeAll static void seed() {}
          // at seed: [HookFixture] AutoTest.seed() runs outside any test, so it cannot have "page": log -> page. Remove allHooks from the @Auto of "log".
        }
        """);
  }

  @Test
  void anInstanceMethodNeedsATestInstance() {
    failsAsMarked(
        """
        @Fixtures class CartTest {
          @Fixture(scope = Scope.WORKER) void account() {}
          // at account: [InstanceFixture] "account" (CartTest.account()) is worker-scoped, so it outlives the test instance that it would be called on. Make it static, or move it to a fixture class.
          @Fixture int port() { return 0; }
          @Fixture static int url(int port) { return 0; }
          CartTest(int url) {}
          // at url: [InstanceFixture] There is no test instance to call "port" (CartTest.port()) on while the constructor of CartTest runs: url -> port. Make the method static, or ask for "url" in @BeforeEach or a test.
          @BeforeAll static void seed(int port) {}
          // at port: [InstanceFixture] There is no test instance to call "port" (CartTest.port()) on while CartTest.seed() runs. Make the method static, or ask for "port" in @BeforeEach or a test.
          @Nested class Inner { Inner(int port) {} @Test void t() {} }
        }
        @Fixtures @TestInstance(TestInstance.Lifecycle.PER_CLASS) class SharedTest {
          @Fixture int port() { return 0; }
          SharedTest(Page page, Browser fine) {}
          // at page: [ScopeMismatch] With @TestInstance(PER_CLASS), the instance would outlive the test-scoped "page" (BuiltinFixtures.page()). Ask for it in @BeforeEach or a test.
          @BeforeAll void seed(int port) {}
        }
        """);
  }

  @Test
  void fixturesComeAfterTheArgumentsOfAParameterizedTest() {
    failsAsMarked(
        """
        @Fixtures class CartTest {
          @ParameterizedTest @ValueSource(strings = "a") void first(Page page, String item) {}
          // at page: [ParameterOrder] JUnit would give "page" an argument, since it fills parameters from the left. Move it after the arguments, among which is every string, number, boolean or enum without @ByName; if it is one itself, add @External.
          @ParameterizedTest @ValueSource(strings = "a") void only(@ByName("locale") String language) {}
          // at "locale": [ParameterOrder] JUnit would give "language" an argument, since it fills parameters from the left. Move it after the arguments, among which is every string, number, boolean or enum without @ByName; if it is one itself, add @External.
        }
        """);
  }

  @Test
  void useNamesAnOption() {
    failsAsMarked(
        """
        class Shop { @Option int size() { return 0; } }
        @Use(name = "size", value = "1") abstract class Base {}
        // at "size": [UnknownOption] "size" (Shop.size()) is merged after Base, so this @Use would have no effect. Include its set with @Fixtures on Base. (Seen from CartTest.)
        @Use(name = "lcoale", value = "de") @Retention(RetentionPolicy.RUNTIME) @interface German {}
        @Fixtures(Shop.class)
        @Use(name = "baseUrl", value = "x")
        // at "baseUrl": [UnknownOption] There is no option "baseUrl"; the closest name is "baseURL". Correct the name, or include the option's set with @Fixtures.
        class CartTest extends Base {
          @Test @Use(name = "page", value = "x") void a() {}
          // at "page": [UnknownOption] "page" (BuiltinFixtures.page()) is a fixture, not an option. Override it with a @Fixture method, or declare it with @Option.
          @Test @German void b() {}
          // at @German: [UnknownOption] There is no option "lcoale"; the closest name is "locale". Correct the name, or include the option's set with @Fixtures.
        }
        """);
  }

  @Test
  void useGivesAValueOfTheOptionsType() {
    failsAsMarked(
        """
        class Shop {
          record Card(String number, int year) {}
          @Option Card card() { return null; }
          @Option List<Integer> sizes() { return null; }
          @Option LocalDate day() { return null; }
        }
        @Fixtures(Shop.class) class CartTest {
          @Test @Use(name = "headless", value = "yes") void a() {}
          // at "yes": [OptionValue] The option "headless" of type boolean cannot take this value: write true or false in place of "yes".
          @Test @Use(name = "browserName", value = "chrome") void b() {}
          // at "chrome": [OptionValue] The option "browserName" of type String cannot take this value: write one of chromium, firefox, webkit in place of "chrome".
          @Test @Use(name = "screenshot", value = "always") void c() {}
          // at "always": [OptionValue] The option "screenshot" of type ScreenshotMode cannot take this value: write one of off, on, only-on-failure, on-first-failure in place of "always".
          @Test @Use(name = "actionTimeout", value = "5x") void d() {}
          // at "5x": [OptionValue] The option "actionTimeout" of type Duration cannot take this value: write milliseconds or a number with a unit, such as 5s or 1.5 hours in place of "5x".
          @Test @Use(name = "viewport", value = "big") void e() {}
          // at "big": [OptionValue] The option "viewport" of type ViewportSize cannot take this value: write a size such as 1280x720.
          @Test @Use(name = "httpCredentials", value = "hunter2") void f() {}
          // at "hunter2": [OptionValue] The option "httpCredentials" of type HttpCredentials cannot take this value: write user:password.
          @Test @Use(name = "sizes", value = "1,two") void g() {}
          // at "1,two": [OptionValue] The option "sizes" of type List<Integer> cannot take this value: write a whole number that fits an int in place of "two".
          @Test @Use(name = "card", value = "{number:1}") void h() {}
          // at "{number:1}": [OptionValue] The option "card" of type Shop.Card cannot take this value: write it as JSON, which it stops being at character 2.
          @Test @Use(name = "card", value = "[]") void i() {}
          // at "[]": [OptionValue] The option "card" of type Shop.Card cannot take this value: write the value as a JSON object.
          @Test @Use(name = "day", value = "24.12.") void j() {}
          // at "24.12.": [OptionValue] The option "day" of type LocalDate cannot take this value: write what LocalDate.parse can read.
          @Test @Use(name = "headless", value = Use.UNSET) void k() {}
        }
        """);
  }

  @Test
  void oneOfSeveralUsesIsReportedOnItsOwnLine() {
    failsAsMarked(
        """
        @Fixtures class CartTest {
          @Use(name = "locale", value = "de")
          @Use(name = "offline", value = "maybe")
          // at "maybe": [OptionValue] The option "offline" of type boolean cannot take this value: write true or false in place of "maybe".
          @Test void t() {}
        }
        """);
  }

  @Test
  void usePlaywrightAndItsOptionsFactoryDoNotMixWithFixtures() {
    failsAsMarked(
        """
        @com.microsoft.playwright.junit.UsePlaywright @Fixtures class BothTest { @Test void t(Page page) {} }
        // at @com: [UsePlaywright] @Fixtures and @UsePlaywright would both supply Page, Browser and the rest to BothTest. Remove @UsePlaywright from BothTest and keep @Fixtures; the parameters stay as they are, and options go into @Use or a @Configure method.
        """,
        "@com.microsoft.playwright.junit.UsePlaywright class OldTest { @Test void t(Page page) {} }",
        """
        @Fixtures class HalfTest extends OldTest {}
        // at @Fixtures: [UsePlaywright] @Fixtures and @UsePlaywright would both supply Page, Browser and the rest to HalfTest. Remove @UsePlaywright from OldTest and keep @Fixtures; the parameters stay as they are, and options go into @Use or a @Configure method.
        """,
        """
        class Local implements com.microsoft.playwright.junit.OptionsFactory {
          public com.microsoft.playwright.junit.Options getOptions() { return null; }
        }
        """,
        """
        @Fixtures(Local.class) class SwappedTest { @Test void t(Page page) {} }
        // at Local: [UsePlaywright] Local is an OptionsFactory, which only @UsePlaywright reads. Remove it from @Fixtures, and set its options on the class, as in @Use(name = "baseURL", value = "http://localhost:8080"), or for all classes, as in @Configure static void configure(Config config) { config.use(BuiltinOptions.BASE_URL, "http://localhost:8080"); }
        """);
  }
}
