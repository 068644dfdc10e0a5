package dev.stagecraft.frameworks;

import dev.stagecraft.Fixtures;
import dev.stagecraft.Injected;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

final class JupiterSamples {
  private JupiterSamples() {}

  @Fixtures(Contract.Tools.class)
  static class InTurn {
    @Injected StringBuilder basket;

    static List<String> scenarios() {
      return Contract.SCENARIOS;
    }

    @BeforeEach
    void before() {
      Contract.hook("before", basket);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("scenarios")
    void test(String scenario) throws Exception {
      Contract.run(scenario, () -> basket);
    }

    @AfterEach
    void after() {
      Contract.hook("after", basket);
    }
  }

  @Fixtures(Contract.Tools.class)
  @Execution(ExecutionMode.CONCURRENT)
  static class SideBySide {
    @Injected static Supplier<StringBuilder> basket;

    @ParameterizedTest(name = "{0}")
    @ValueSource(strings = {"left", "right"})
    void test(String scenario) throws Exception {
      Contract.run(scenario, basket);
    }
  }
}
