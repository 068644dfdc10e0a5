package dev.stagecraft.frameworks;

import static dev.stagecraft.expect.Expect.expect;

import dev.stagecraft.CurrentTest;
import dev.stagecraft.Fixture;
import dev.stagecraft.Fixtures;
import dev.stagecraft.Injected;
import dev.stagecraft.Scope;
import dev.stagecraft.Teardown;
import dev.stagecraft.testing.Events;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.testng.annotations.AfterClass;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public final class SamplesForTestNg {
  private SamplesForTestNg() {}

  @Fixtures(Contract.Tools.class)
  public static class InTurn {
    @Injected StringBuilder basket;

    @BeforeMethod
    public void before() {
      Contract.hook("before", basket);
    }

    @Test(priority = 0)
    public void passes() throws Exception {
      Contract.run("passes", () -> basket);
    }

    @Test(priority = 1)
    public void fails() throws Exception {
      Contract.run("fails", () -> basket);
    }

    @Test(priority = 2)
    public void failsSoftly() throws Exception {
      Contract.run("failsSoftly", () -> basket);
    }

    @Test(priority = 3)
    public void skips() throws Exception {
      Contract.run("skips", () -> basket);
    }

    @Test(priority = 4)
    public void timesOut() throws Exception {
      Contract.run("timesOut", () -> basket);
    }

    @Test(priority = 5)
    public void failsInSetUp() throws Exception {
      Contract.run("failsInSetUp", () -> basket);
    }

    @Test(priority = 6)
    public void failsInTeardown() throws Exception {
      Contract.run("failsInTeardown", () -> basket);
    }

    @AfterMethod
    public void after() {
      Contract.hook("after", basket);
    }
  }

  @Fixtures(Contract.Tools.class)
  public static class SideBySide {
    @Injected static Supplier<StringBuilder> basket;

    @Test
    public void left() throws Exception {
      Contract.run("left", basket);
    }

    @Test
    public void right() throws Exception {
      Contract.run("right", basket);
    }
  }

  @Fixtures(Contract.Tools.class)
  public static class SharedField {
    @Injected StringBuilder basket;

    @Test
    public void test() {}
  }

  @Fixtures
  public static class ParallelRows {
    @BeforeMethod
    public void before() {
      CurrentTest.get().attach("note", "of one row");
    }

    @DataProvider(parallel = true)
    public Object[] rows() {
      return new Object[] {"left", "right"};
    }

    @Test(dataProvider = "rows")
    public void test(String row) throws Exception {
      Contract.pair.await(20, TimeUnit.SECONDS);
      expect(row).toMatchSnapshot();
    }
  }

  @Fixtures(Contract.Tools.class)
  public static class BrokenHook {
    @Injected StringBuilder basket;

    @BeforeMethod
    public void before() {
      throw new IllegalStateException("no login");
    }

    @Test
    public void a() {}

    @Test
    public void b() {}
  }

  @Fixtures(Contract.Tools.class)
  public static class ClassScope {
    @Injected StringBuffer shelf;

    @Fixture(scope = Scope.CLASS)
    static StringBuffer shelf(Teardown teardown) {
      return new StringBuffer(Events.track("shelf", teardown));
    }

    @BeforeClass
    public void open() {
      Events.add("open:" + shelf);
    }

    @Test
    public void a() {
      Events.add("test:" + shelf);
    }

    @Test
    public void b() {
      a();
    }

    @AfterClass
    public void close() {
      Events.add("close:" + shelf);
    }
  }

  public static class Untouched {
    @Test(timeOut = 20_000)
    public void test() {
      Events.add(Thread.currentThread().getName());
    }
  }
}
