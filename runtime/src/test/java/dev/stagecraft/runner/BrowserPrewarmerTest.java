package dev.stagecraft.runner;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.stagecraft.Fixtures;
import dev.stagecraft.Injected;
import dev.stagecraft.SerialTests;
import dev.stagecraft.testing.Events;
import dev.stagecraft.testing.Samples;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrowserPrewarmerTest {
  private static Set<ProcessHandle> earlierChildren;

  private static long drivers() {
    return ProcessHandle.current()
        .children()
        .filter(child -> !earlierChildren.contains(child))
        .count();
  }

  @BeforeEach
  void noteOtherProcesses() {
    earlierChildren = ProcessHandle.current().children().collect(Collectors.toSet());
  }

  @Fixtures
  @SerialTests
  static class Mixed {
    @Test
    void plain() {
      Events.add("drivers:" + drivers());
    }

    @Test
    @Tag("slow")
    void browses(Page page) {
      Events.add("drivers:" + drivers());
    }

    @Test
    @Disabled
    void off(Page page) {}
  }

  @Test
  void theBrowserIsThereBeforeTheTestThatNeedsItAndIsTheOneItGets() {
    Events.take();

    Samples.of(Mixed.class).set("workers", "2").run().assertPassed();

    assertThat(Events.take()).isEqualTo("drivers:1 drivers:1");
    assertThat(drivers()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "test, #plain+off",
    "excludedGroups, slow",
    "grepInvert, browses",
    "project.fast.excludedTags, slow"
  })
  void nothingStartsForATestThatIsNotSelected(String setting, String value) {
    Events.take();

    Samples.of(Mixed.class).set(setting, value).run().assertPassed();

    assertThat(Events.take()).isEqualTo("drivers:0");
  }

  @Fixtures
  static class WithAField {
    @Injected Supplier<Page> page;

    @Test
    void test() {
      Events.add("drivers:" + drivers());
    }
  }

  @Test
  void aFieldCountsAsANeed() {
    Events.take();

    Samples.of(WithAField.class).run().assertPassed();

    assertThat(Events.take()).isEqualTo("drivers:1");
  }
}
