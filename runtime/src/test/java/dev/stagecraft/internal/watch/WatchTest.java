package dev.stagecraft.internal.watch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.internal.io.AtomicFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class WatchTest {
  private WatchedSample project;

  @BeforeEach
  void makeAProject(@TempDir Path root) {
    project = new WatchedSample(root);
  }

  @AfterEach
  void endTheWatch() throws Exception {
    project.close();
  }

  @Test
  void rerunsWhatEachKindOfChangeAffects() throws Exception {
    project.write("src/main/java/shop/App.java", "package shop; class App { int version = 1; }");
    project.write("src/test/resources/data/prices.txt", "1");
    project.test("Limits", "class Limits { static final int MOST = 1; }");
    project.test("Cart", "class Cart { int size() { return Limits.MOST; } }");
    project.test(
        "Shop",
        """
        class Shop {
          @Fixture Cart cart() { return new Cart(); }
          @Fixture(name = "order") String anOrder(Cart cart) { return "of " + cart.size(); }
          @Fixture String user() { return "ann"; }
        }""");
    project.test(
        "Setup",
        "class Setup { @Configure static void configure(Config config) { config.retries(0); } }");
    project.test(
        "BuyTest",
        """
        @Fixtures(Shop.class) class BuyTest {
          @Test void buys(String order) { Assertions.assertEquals("of 1", order); }
          @Test void prices() throws Exception {
            try (var in = getClass().getResourceAsStream("/data/prices.txt")) { Assertions.assertEquals('1', in.read()); }
          }
        }""");
    project.test(
        "UserTest",
        """
        @Fixtures(Shop.class) class UserTest {
          int visits = 1;
          @BeforeEach void signIn(String user) {}
          @Test void greets() { int first = 1; }
          @Nested class Later { @Test void leaves() { int second = 1; } }
        }""");
    project.test(
        "StoryTest",
        "@Fixtures @SerialTests class StoryTest { @Test void a() {} @Test void b() { int step = 1; } }");
    List<String> all = project.start().tests();
    assertThat(all).hasSize(6);

    assertThat(project.edit("UserTest", "first = 1", "first = 2").tests())
        .as("a test")
        .containsExactly("UserTest#greets");
    assertThat(project.edit("UserTest", "second = 1", "second = 2").tests())
        .as("a nested test")
        .containsExactly("UserTest$Later#leaves");
    assertThat(project.command(Watch.Command.AGAIN).tests())
        .containsExactly("UserTest$Later#leaves");
    assertThat(project.edit("UserTest", "visits = 1", "visits = 2").tests())
        .as("a field")
        .containsExactly("UserTest#greets", "UserTest$Later#leaves");
    assertThat(project.edit("Shop", "ann", "bob").tests())
        .as("a hook's fixture")
        .containsExactly("UserTest#greets", "UserTest$Later#leaves");
    assertThat(project.edit("StoryTest", "step = 1", "step = 2").tests())
        .as("a story")
        .containsExactly("StoryTest#a", "StoryTest#b");
    assertThat(project.edit("Cart", "class Cart", "/** Better. */ class Cart").output())
        .contains("No selected test is affected.");
    assertThat(project.edit("Setup", "retries(0)", "retries(0).quiet(true)").tests())
        .as("the configuration")
        .isEqualTo(all);
    project.write("src/main/java/shop/App.java", "package shop; class App { int version = 2; }");
    assertThat(project.answer().tests()).as("the application").isEqualTo(all);

    assertThat(project.edit("Limits", "MOST = 1", "MOST = 2").tests())
        .as("an inlined constant, by way of two fixtures")
        .containsExactly("BuyTest#buys:FAILED");
    project.write("src/test/resources/data/prices.txt", "2");
    assertThat(project.answer().tests()).as("a resource").containsExactly("BuyTest#prices:FAILED");
    assertThat(project.command(Watch.Command.FAILED).tests())
        .containsExactlyInAnyOrder("BuyTest#buys:FAILED", "BuyTest#prices:FAILED");
  }

  @Test
  void followsInheritanceIncludedSetsAndComposedAnnotations() throws Exception {
    project.test("Users", "class Users { @Fixture String user() { return \"ann\"; } }");
    project.test("Shop", "@Fixtures(Users.class) class Shop {}");
    project.test(
        "ShopSuite",
        "@java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) @Fixtures(Shop.class) @interface ShopSuite {}");
    project.test("Base", "@ShopSuite abstract class Base { @Test void shared() { int n = 1; } }");
    project.test("SubTest", "class SubTest extends Base { @Test void own(String user) {} }");
    project.test("OtherTest", "@Fixtures class OtherTest { @Test void other() {} }");
    project.start();

    assertThat(project.edit("Base", "n = 1", "n = 2").tests()).containsExactly("SubTest#shared");
    assertThat(project.edit("Users", "ann", "bob").tests()).containsExactly("SubTest#own");
  }

  @Test
  void showsCompileErrorsAndGoesOn() throws Exception {
    project.test("Shop", "class Shop { @Fixture String user() { return \"ann\"; } }");
    project.test("Helper", "class Helper { static void help() {} }");
    project.test(
        "UserTest",
        "@Fixtures(Shop.class) class UserTest { @Test void greets(String user) { Helper.help(); } }");
    project.test(
        "OtherTest",
        "@Fixtures class OtherTest { @Test void a() { int n = 1; } @Test void b() {} }");
    project.start();

    WatchedSample.Answer renamed = project.edit("Shop", "user()", "usher()");
    assertThat(renamed.output())
        .contains("UserTest.java:2: error: [UnknownFixture]", "do not compile");
    assertThat(renamed.tests()).isEmpty();
    assertThat(project.edit("OtherTest", "n = 1", "n = 2").output()).contains("[UnknownFixture]");
    assertThat(project.edit("Shop", "usher()", "user()").tests())
        .as("what was saved meanwhile")
        .contains("OtherTest#a")
        .doesNotContain("OtherTest#b");

    AtomicFiles.write(
        project.source("Helper"),
        "package shop; class Helper { static void help() { \"café\".trim(); } }"
            .getBytes(StandardCharsets.ISO_8859_1));
    assertThat(project.answer().output())
        .contains("Helper.java: error: the file is not valid UTF-8");
    Files.delete(project.source("Helper"));
    assertThat(project.answer().output()).contains("cannot find symbol");
    Files.delete(project.source("UserTest"));
    project.answer();
    project.test("NewTest", "@Fixtures class NewTest { @Test void isNew() {} }");
    assertThat(project.answer().tests()).containsExactly("NewTest#isNew");
    assertThat(project.command(Watch.Command.ALL).tests())
        .containsExactlyInAnyOrder("NewTest#isNew", "OtherTest#a", "OtherTest#b");
  }

  @Test
  void aSaveCutsARunShortAndWhatItHadLeftRunsToo() throws Exception {
    project.test(
        "SlowTest",
        """
        @Fixtures class SlowTest {
          @Test void a() throws Exception { System.out.println("started"); Thread.sleep(0); }
          @Test void b() { int n = 1; }
          @Test void c() {}
        }""");
    project.start();

    project.test(
        "SlowTest",
        Files.readString(project.source("SlowTest"))
            .split("\n", 2)[1]
            .replace("sleep(0)", "sleep(600_000)")
            .replace("n = 1", "n = 2"));
    project.awaitLine("started");
    project.save("SlowTest", "600_000", "0");

    WatchedSample.Answer answer = project.answer();
    assertThat(answer.output()).contains("A source has changed; stopping.");
    assertThat(answer.tests()).containsExactly("SlowTest#a", "SlowTest#b");
  }

  @Test
  void aTestThatWritesAResourceDoesNotSetItselfOff() throws Exception {
    project.write("src/test/resources/log.txt", "");
    project.test(
        "LogTest",
        """
    @Fixtures class LogTest {
      @Test void writes() throws Exception {
        java.nio.file.Files.writeString(java.nio.file.Path.of(java.net.URI.create("%s")), "written");
        Thread.sleep(300);
      }
      @Test void other() { int n = 1; }
    }"""
            .formatted(project.file("src/test/resources/log.txt").toUri()));
    project.start();

    assertThat(project.edit("LogTest", "n = 1", "n = 2").tests()).containsExactly("LogTest#other");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsAWebServerUntilTheApplicationChanges() throws Exception {
    project.write("src/main/java/shop/App.java", "package shop; class App { int version = 1; }");
    project.test("AppTest", "@Fixtures class AppTest { @Test void works() { int n = 1; } }");
    Path starts = project.file("starts.txt");
    project.start(
        "webServer.command",
        "echo $$ >> starts.txt; echo ready; sleep 600",
        "webServer.waitForOutput",
        "ready");

    assertThat(project.edit("AppTest", "n = 1", "n = 2").tests()).containsExactly("AppTest#works");
    assertThat(Files.readAllLines(starts)).hasSize(1);
    project.write("src/main/java/shop/App.java", "package shop; class App { int version = 2; }");
    project.answer();
    project.close();

    assertThat(Files.readAllLines(starts))
        .hasSize(2)
        .allSatisfy(id -> assertThat(ProcessHandle.of(Long.parseLong(id))).isEmpty());
  }

  @Test
  void keepsTheBrowserButNotWhatTestsLeftInIt() throws Exception {
    project.test(
        "PageTest",
        """
        @Fixtures class PageTest {
          @Test void opens(Playwright playwright, Browser browser) throws Exception {
            int round = 1;
            Assertions.assertEquals(0, browser.contexts().size());
            browser.newContext();
            System.out.println("browser " + browser.newBrowserCDPSession().send("SystemInfo.getProcessInfo")
                .getAsJsonArray("processInfo").get(0).getAsJsonObject().get("id") + ".");
          }
        }""");
    long first = browserOf(project.start());

    assertThat(browserOf(project.edit("PageTest", "round = 1", "round = 2"))).isEqualTo(first);
    project.edit(
        "PageTest",
        "int round = 2;",
        "playwright.selectors().register(\"mine\", \"({query() {}, queryAll() {}})\");");
    long last = browserOf(project.command(Watch.Command.AGAIN));
    assertThat(last).as("a driver that has the selector engine already").isNotEqualTo(first);
  }

  private static long browserOf(WatchedSample.Answer answer) {
    assertThat(answer.tests()).as(answer.output()).containsExactly("PageTest#opens");
    return Long.parseLong(answer.output().replaceFirst("(?s).*\nbrowser (\\d+)\\..*", "$1"));
  }

  @Test
  void followsFieldsAndRunsTheTestsThatMayLookAFixtureUp() throws Exception {
    project.test("Shop", "class Shop { @Fixture String user() { return \"ann\"; } }");
    project.test(
        "Base",
        "@Fixtures(Shop.class) abstract class Base { @Injected java.util.function.Supplier<String> user; }");
    project.test("FieldTest", "class FieldTest extends Base { @Test void greets() {} }");
    project.test(
        "OtherTest",
        "@Fixtures(Shop.class) class OtherTest { @Test void other() { Helper.help(); } }");
    project.test("Helper", "class Helper { static void help() { int n = 1; } }");
    project.start();

    assertThat(project.edit("Shop", "ann", "bob").tests()).containsExactly("FieldTest#greets");
    project.edit("Helper", "int n = 1;", "CurrentTest.get().fixture(\"user\", String.class);");
    assertThat(project.edit("Shop", "bob", "cat").tests())
        .containsExactlyInAnyOrder("FieldTest#greets", "OtherTest#other");
  }
}
