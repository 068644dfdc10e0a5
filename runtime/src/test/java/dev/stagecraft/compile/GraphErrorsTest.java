package dev.stagecraft.compile;

import org.junit.jupiter.api.Test;

class GraphErrorsTest extends CompilerTestBase {
  @Test
  void parametersThatMatchNothingAreAllReportedInOneCompile() {
    failsAsMarked(
        """
        class Shop {
          record Account() {}
          @Fixture Account buyer() { return null; }
          @Fixture Account seller() { return null; }
          @Fixture List<String> items() { return null; }
          @Fixture int count() { return 0; }
          @Fixture void typo(String baseUrl) {}
          // at baseUrl: [UnknownFixture] Nothing provides "baseUrl" of type String; the closest name is "baseURL". Correct the name, declare a @Fixture, or include its set with @Fixtures on Shop.
          @Fixture void named(@ByName("byer") Account account) {}
          // at "byer": [UnknownFixture] Nothing provides "byer" of type Shop.Account; the closest name is "buyer". Correct the name, declare a @Fixture, or include its set with @Fixtures on Shop.
          @Fixture void ambiguous(Account account) {}
          // at account: [AmbiguousFixture] Nothing is named "account", and several fixtures have type Shop.Account: "buyer" (Shop.buyer()), "seller" (Shop.seller()). Give the parameter one of these names, or add @ByName.
          @Fixture void generic(List<Integer> items) {}
          // at items: [FixtureType] "items" (Shop.items()) has type List<String>, which does not fit this parameter's List<Integer>. Change the parameter's type to List<String>, or rename it if it means something else.
          @Fixture void widened(long count) {}
          // at count: [FixtureType] "count" (Shop.count()) has type int, which does not fit this parameter's long. Change the parameter's type to int, or rename it if it means something else.
          @Fixture void first(Object first) {}
          // at first: [UnknownFixture] "first" asks for its previous definition, but there is none. Include the set that defines it with @Fixtures on Shop, or rename the parameter.
        }
        """,
        """
        @Fixtures(Shop.class)
        class CartTest {
          CartTest(Thread worker) {}
          // at worker: [UnknownFixture] Nothing provides "worker" of type Thread. Correct the name, declare a @Fixture, or include its set with @Fixtures; if another extension supplies it, add @External.
          @BeforeEach void open(Locator page) {}
          // at page: [FixtureType] "page" (BuiltinFixtures.page()) has type Page, which does not fit this parameter's Locator. Change the parameter's type to Page, or rename it if it means something else.
          @Test void pays(Shop.Account anyone, int cuont) {}
          // at anyone: [AmbiguousFixture] Nothing is named "anyone", and several fixtures have type Shop.Account: "buyer" (Shop.buyer()), "seller" (Shop.seller()). Give the parameter one of these names, or add @ByName.
          // at cuont: [UnknownFixture] Nothing provides "cuont" of type int; the closest name is "count". Correct the name, declare a @Fixture, or include its set with @Fixtures; if another extension supplies it, add @External.
          @Test void doesNotGetExecutablePath(Path file) {}
          // at file: [UnknownFixture] Nothing provides "file" of type Path. Correct the name, declare a @Fixture, or include its set with @Fixtures; if another extension supplies it, add @External.
        }
        """);
  }

  @Test
  void aCycleIsPrintedOnceAndClosed() {
    failsAsMarked(
        """
        class Shop {
          @Fixture int entry(int b) { return 0; }
          @Fixture int a(int b) { return 0; }
          // at b: [FixtureCycle] a -> b -> a, declared by Shop.a(), Shop.b(). Remove one of these parameters, or move what they share to a fixture of its own.
          @Fixture int b(int a) { return 0; }
        }
        @Fixtures(Shop.class) class OneTest { @Test void t(int a) {} }
        @Fixtures(Shop.class) class OtherTest { @Fixture void own() {} @Test void t() {} }
        """);
  }

  @Test
  void aCycleThatAnOverrideClosesIsReportedOnTheOverride() {
    failsAsMarked(
        """
        @Fixtures
        class LoginTest {
          @Fixture StorageState storageState(Page page) { return null; }
          // at page: [FixtureCycle] storageState -> page -> context -> storageState, declared by LoginTest.storageState(), BuiltinFixtures.page(), BuiltinFixtures.context(). Remove one of these parameters, or move what they share to a fixture of its own.
          @Test void t() {}
        }
        """);
  }

  @Test
  void aFaultThatOnlyAMergeBringsAboutIsReportedOnTheMerge() {
    failsAsMarked(
        """
        class Base { @Fixture int a() { return 0; } @Fixture int b() { return 0; } }
        @Fixtures(Base.class) class Left { @Fixture int a(int b) { return 0; } }
        @Fixtures(Base.class) class Right { @Fixture int b(int a) { return 0; } }
        class Numbers { @Fixture int id() { return 0; } @Fixture void user(int id) {} }
        class Texts { @Fixture String id() { return ""; } }
        @Fixtures({Left.class, Right.class, Numbers.class, Texts.class})
        // at Right: [FixtureCycle] b -> a -> b, declared by Right.b(), Left.a(). Remove one of these parameters, or move what they share to a fixture of its own.
        // at Texts: [BadOverride] "id" (Texts.id()) overrides Numbers.id(), but its type String does not fit int. Return that type, or choose another name.
        class MergeTest {
          @Test void t() {}
          @Nested class Inner { @Test void t() {} }
        }
        class SubTest extends MergeTest {}
        """);
  }

  @Test
  void setsThatIncludeEachOtherStillReportTheirFault() {
    failsAsMarked(
        """
        @Fixtures(Right.class) class Left { @Fixture(scope = Scope.RUN) void a(Page page) {} }
        // at page: [ScopeMismatch] The run-scoped "a" (Left.a()) would outlive the test-scoped "page" (BuiltinFixtures.page()) that it needs. Give "a" scope = Scope.TEST, or remove the parameter.
        @Fixtures(Left.class) class Right { @Fixture void b() {} }
        """);
  }

  @Test
  void aFixtureCannotOutliveWhatItNeeds() {
    failsAsMarked(
        """
        class Shop {
          @Fixture int cart() { return 0; }
          @Fixture(scope = Scope.CLASS) void order(int cart) {}
          // at cart: [ScopeMismatch] The class-scoped "order" (Shop.order()) would outlive the test-scoped "cart" (Shop.cart()) that it needs. Give "cart" scope = Scope.CLASS, or give "order" scope = Scope.TEST, or remove the parameter.
          @Fixture(scope = Scope.RUN) void seed(Browser browser, WorkerInfo worker) {}
          // at browser: [ScopeMismatch] The run-scoped "seed" (Shop.seed()) would outlive the worker-scoped "browser" (BuiltinFixtures.browser()) that it needs. Give "seed" scope = Scope.WORKER, or remove the parameter.
          // at worker: [ScopeMismatch] The run-scoped "seed" (Shop.seed()) serves all workers, so it cannot have a WorkerInfo. Remove the parameter, or make the fixture worker-scoped.
          @Fixture(scope = Scope.WORKER) void log(CurrentTest test, WorkerInfo fine, String locale) {}
          // at test: [ScopeMismatch] The worker-scoped "log" (Shop.log()) serves many tests, so it cannot have a CurrentTest. Remove the parameter, or make the fixture test-scoped.
          @Fixture Playwright playwright(Playwright playwright, int cart) { return null; }
          // at cart: [ScopeMismatch] The worker-scoped "playwright" (Shop.playwright()) would outlive the test-scoped "cart" (Shop.cart()) that it needs. Give "cart" scope = Scope.WORKER, or remove the parameter.
        }
        """);
  }

  @Test
  void scopesAreCheckedThroughOptions() {
    failsAsMarked(
        """
        class Shop {
          @Option String host() { return ""; }
          @Option String url(String host) { return host; }
          @Fixture(scope = Scope.WORKER) void client(String url) {}
        }
        @Fixtures(Shop.class) class ComputedTest {
          @Fixture String host() { return ""; }
          // at host: [ScopeMismatch] The worker-scoped "client" (Shop.client()) would outlive the test-scoped "host" (ComputedTest.host()) that it needs: client -> url -> host. Give "host" scope = Scope.WORKER, or give "client" scope = Scope.TEST, or set the option with @Use.
          @Test void t() {}
        }
        @Fixtures(Shop.class) class InstanceTest {
          @Option String url() { return ""; }
          // at url: [ScopeMismatch] The worker-scoped "client" (Shop.client()) would outlive the test-scoped "url" (InstanceTest.url()) that it needs. Make InstanceTest.url() static, or give "client" scope = Scope.TEST, or set the option with @Use.
          @Test void t() {}
        }
        @Fixtures(Shop.class) class StaticTest {
          @Option static String url() { return ""; }
          @Test void t() {}
        }
        """);
  }

  @Test
  void anOverrideMustStandInForWhatItOverrides() {
    failsAsMarked(
        """
        class Base {
          @Fixture int one() { return 0; }
          @Fixture(scope = Scope.WORKER) int two() { return 0; }
          @Fixture int three() { return 0; }
          @Fixture int four() { return 0; }
          @Fixture int five() { return 0; }
          @Fixture @Auto void fine(int one) {}
        }
        @Fixtures(Base.class) class Overrides {
          @Fixture String one() { return ""; }
          // at one: [BadOverride] "one" (Overrides.one()) overrides Base.one(), but its type String does not fit int. Return that type, or choose another name.
          @Fixture(scope = Scope.TEST) int two() { return 0; }
          // at TEST: [BadOverride] "two" (Overrides.two()) is test-scoped, but overrides the worker-scoped Base.two(). Leave the scope out to inherit it, or choose another name.
          @Fixture @Auto int three() { return 0; }
          // at @Auto: [BadOverride] "three" (Overrides.three()) has @Auto, but overrides Base.three(), which has not. Move @Auto to a new fixture that asks for "three".
          @Option int four() { return 0; }
          // at @Option: [BadOverride] The option "four" (Overrides.four()) overrides the fixture Base.four(). Make it a @Fixture, or choose another name.
          @Fixture @Auto void fine() {}
        }
        class Sub extends Base {
          @Override @Fixture(name = "six") int five() { return 0; }
          // at "six": [BadOverride] Sub.five() is named "six", but overrides the method Base.five(), which is named "five". Use that name, or rename the method.
        }
        """);
  }

  @Test
  void anOptionDependsOnlyOnOptions() {
    failsAsMarked(
        """
        class Shop {
          @Option String title(Page page, Teardown teardown, String locale) { return ""; }
          // at page: [OptionDependency] The option "title" (Shop.title()) may depend only on options, and "page" (BuiltinFixtures.page()) is not one. Give it a plain default, and override it with a @Fixture that computes the value.
          // at teardown: [OptionDependency] The option "title" (Shop.title()) may depend only on options, and Teardown is not one. Give it a plain default, and override it with a @Fixture that computes the value.
        }
        """);
  }

  @Test
  void aBaseClassLeavesWhatItLacksToItsSubclasses() {
    failsAsMarked(
        """
        class Shop { @Fixture int cart() { return 0; } @Option int size() { return 0; } }
        @Fixtures abstract class Base {
          @Fixture void order(int cart) {}
          // at cart: [UnknownFixture] Nothing provides "cart" of type int. Correct the name, declare a @Fixture, or include its set with @Fixtures on Base. (Seen from LackingTest.)
          @Test @Use(name = "size", value = "1") void t(int cart) {}
          // at "size": [UnknownOption] There is no option "size". Correct the name, or include the option's set with @Fixtures. (Seen from LackingTest.)
          // at cart: [UnknownFixture] Nothing provides "cart" of type int. Correct the name, declare a @Fixture, or include its set with @Fixtures; if another extension supplies it, add @External. (Seen from LackingTest.)
          @Nested class Inner { @Test void t(int cart) {} }
          // at cart: [UnknownFixture] Nothing provides "cart" of type int. Correct the name, declare a @Fixture, or include its set with @Fixtures; if another extension supplies it, add @External. (Seen from LackingTest.)
        }
        @Fixtures(Shop.class) class GoodTest extends Base {}
        class LackingTest extends Base {}
        class SecondLackingTest extends Base {}
        """);
  }
}
