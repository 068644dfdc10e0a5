package dev.stagecraft.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stagecraft.Fixtures;
import dev.stagecraft.Option;
import dev.stagecraft.internal.config.ConfigException;
import dev.stagecraft.testing.Events;
import dev.stagecraft.testing.SampleRun;
import dev.stagecraft.testing.Samples;
import java.util.Arrays;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectsTest {
  @BeforeEach
  void forgetEvents() {
    Events.take();
  }

  @Fixtures
  abstract static class Step {
    @Option
    static boolean broken() {
      return false;
    }

    @Test
    void test(String projectName, boolean broken) {
      Events.add(projectName);
      Assertions.assertFalse(broken);
    }
  }

  static class SeedData extends Step {}

  static class DropData extends Step {}

  @Tag("checkout")
  static class Checkout extends Step {}

  private static Samples shop() {
    return Samples.of(Checkout.class, DropData.class, SeedData.class)
        .configure(
            config ->
                config
                    .project("cleanup", project -> project.testMatch("DropData"))
                    .project("desktop", project -> project.tags("checkout").dependencies("setup"))
                    .project(
                        "phone", project -> project.testIgnore("*Data").dependencies("desktop"))
                    .project("setup", project -> project.testMatch("Seed*").teardown("cleanup"))
                    .project("other", project -> project.testMatch("Checkout")));
  }

  @Test
  void dependenciesRunFirstAndTeardownAfterAllThatNeededThem() {
    shop().run().assertPassed();

    assertThat(Events.take()).isEqualTo("setup desktop phone cleanup other");
  }

  @Test
  void aFailedDependencyKeepsItsDependentsFromRunningButNotItsTeardown() {
    SampleRun run = shop().set("project.setup.use.broken", "true").run().assertFailed();

    assertThat(Events.take()).isEqualTo("setup cleanup other");
    assertThat(run.outcomes())
        .contains("[desktop] test:skipped(not_run)", "[phone] test:skipped(not_run)");
  }

  @Test
  void teardownRunsAfterMaxFailuresToo() {
    shop().set("project.desktop.use.broken", "true").set("maxFailures", "1").run().assertFailed();

    assertThat(Events.take()).isEqualTo("setup desktop cleanup");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      projects=DESK*                  | setup desktop cleanup
      projects=other                  | other
      projects=desktop;noDeps=true    | desktop
      projects=desktop;test=Checkout  | setup desktop cleanup
      projects=desktop;repeatEach=2   | setup desktop desktop cleanup
      grep=^other                     | other
      shard=1/2                       | setup desktop phone cleanup
      shard=2/2                       | other
      shard=3/3                       | ''
      """)
  void dependenciesRunInFullAndOnlyWhenNeeded(String settings, String ran) {
    Samples samples = shop();
    Arrays.stream(settings.split(";"))
        .map(setting -> setting.split("="))
        .forEach(setting -> samples.set(setting[0], setting[1]));

    samples.run().assertPassed();

    assertThat(Events.take()).isEqualTo(ran);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      project.other.dependencies   | setpu   | names the project "setpu", which does not exist; did you mean "setup"?
      project.setup.dependencies   | phone   | Projects wait for each other: setup -> phone -> desktop -> setup
      project.cleanup.dependencies | other   | can neither have dependencies nor be one
      project.other.dependencies   | cleanup | can neither have dependencies nor be one
      project.other.teardown       | other   | Projects wait for each other: other -> other
      projects                     | fone    | did you mean "phone"?
      """)
  void projectsThatCannotRunAreRefused(String name, String value, String message) {
    assertThatThrownBy(() -> shop().set(name, value).run())
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining(message);
  }
}
