package dev.stagecraft.frameworks;

import static dev.stagecraft.expect.Expect.expect;

import dev.stagecraft.Auto;
import dev.stagecraft.CurrentTest;
import dev.stagecraft.Fixture;
import dev.stagecraft.Scope;
import dev.stagecraft.Teardown;
import dev.stagecraft.expect.Expect;
import dev.stagecraft.testing.Events;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** What the same scenarios do under every framework. Each framework's samples only call these. */
public final class Contract {
  static final List<String> SCENARIOS =
      List.of(
          "passes", "fails", "failsSoftly", "skips", "timesOut", "failsInSetUp", "failsInTeardown");

  static CyclicBarrier pair = new CyclicBarrier(2);

  private Contract() {}

  /** The fixtures, which fail in the scenarios that are named for it. */
  public static class Tools {
    @Auto
    @Fixture(scope = Scope.RUN)
    static String run(Teardown teardown) {
      return Events.track("run", teardown);
    }

    @Fixture(scope = Scope.WORKER)
    static String worker(Teardown teardown) {
      return Events.track("worker", teardown);
    }

    @Fixture
    static StringBuilder basket(String worker, CurrentTest test, Teardown teardown) {
      Events.track("basket", teardown);
      teardown.add(() -> expect(test.title()).not().toContain("failsInTeardown"));
      expect(test.title()).not().toContain("failsInSetUp");
      return new StringBuilder();
    }
  }

  public static void hook(String name, StringBuilder basket) {
    Events.add(
        name
            + (basket == CurrentTest.get().fixture(StringBuilder.class)
                ? ""
                : " with another's basket"));
  }

  public static void run(String scenario, Supplier<StringBuilder> basket) throws Exception {
    Events.add("body");
    switch (scenario) {
      case "fails" -> throw new AssertionError("on purpose");
      case "failsSoftly" -> Expect.soft("tea").toBe("coffee");
      case "skips" -> CurrentTest.get().skip("not today");
      case "timesOut" -> {
        CurrentTest.get().setTimeout(Duration.ofMillis(100));
        Thread.sleep(120_000);
      }
      case "left", "right" -> {
        basket.get().append(scenario);
        pair.await(20, TimeUnit.SECONDS);
        expect(basket.get().toString()).toBe(scenario);
      }
      default -> {}
    }
  }
}
