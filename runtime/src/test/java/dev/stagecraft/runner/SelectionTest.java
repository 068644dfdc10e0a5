package dev.stagecraft.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.stagecraft.ByName;
import dev.stagecraft.Fixtures;
import dev.stagecraft.Option;
import dev.stagecraft.SerialTests;
import dev.stagecraft.internal.runner.Runner;
import dev.stagecraft.testing.Events;
import dev.stagecraft.testing.SampleRun;
import dev.stagecraft.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SelectionTest {
  @BeforeEach
  void forgetEvents() {
    Events.take();
  }

  @Fixtures
  @SerialTests
  static class Cart {
    @Test
    @Tag("smoke")
    void adds() {
      Events.add("adds");
    }

    @Test
    @DisplayName("takes an item out")
    void removes() {
      Events.add("removes");
    }

    @Nested
    class Empty {
      @Test
      void hints() {
        Events.add("hints");
      }
    }
  }

  @Fixtures
  static class Payment {
    @ParameterizedTest
    @ValueSource(strings = {"card", "cash"})
    void pays(String means, @ByName("refused") String refused) {
      Events.add(means);
      Assertions.assertNotEquals(refused, means);
    }

    @Option
    static String refused() {
      return "";
    }
  }

  private static Samples shop() {
    return Samples.of(Cart.class, Payment.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      test           ; Cart                              ; adds removes hints
      test           ; SelectionTest$Cart$Empty          ; hints
      test           ; dev/stagecraft/**/*Payment.java   ; card cash
      test           ; Cart#add*+removes, Payment#pays[2]; adds removes cash
      test           ; !Cart                             ; card cash
      test           ; '#hints'                          ; hints
      test           ; %regex[.*Ca.t.class#rem.*]        ; removes
      groups         ; smoke                             ; adds
      excludedGroups ; smoke                             ; removes hints card cash
      grep           ; item out|@smoke                   ; adds removes
      grepInvert     ; Cart                              ; card cash
      """)
  void filtersNarrowTheRun(String name, String value, String ran) {
    shop().set(name, value).run().assertPassed();

    assertThat(Events.take()).isEqualTo(ran);
  }

  @Test
  void findingNothingIsAnErrorUnlessAllowed() {
    assertThat(shop().set("test", "Nope").run().ending()).isEqualTo(Runner.Ending.NO_TESTS);
    shop().set("test", "Nope").set("passWithNoTests", "true").run().assertPassed();
  }

  @Test
  void listingRunsNothing() {
    SampleRun run =
        shop().set("list", "true").set("project.phone.retries", "0").run().assertPassed();

    assertThat(run.output())
        .contains("[phone] " + Cart.class.getName() + "#adds", "Total: 4 tests");
    assertThat(Events.take()).isEmpty();
  }

  @Test
  void lastFailedRerunsJustTheInvocationThatFailed(@TempDir Path folder) {
    shop().in(folder).set("use.refused", "cash").run().assertFailed();
    Events.take();

    shop().in(folder).set("lastFailed", "true").run().assertPassed();
    assertThat(Events.take()).isEqualTo("cash");

    shop().in(folder).set("lastFailed", "true").run().assertPassed();
    assertThat(Events.take()).isEmpty();
  }

  @Test
  void readsTheFirstFormatOfTheFailedTestsAndRerunsASerialClassWhole(@TempDir Path folder)
      throws IOException {
    Path file = Files.createDirectory(folder.resolve(".stagecraft")).resolve("last-failed.json");
    Files.copy(Path.of("src/test/resources/formats/last-failed-1.json"), file);

    shop().in(folder).set("lastFailed", "true").run().assertPassed();
    assertThat(Events.take()).isEqualTo("adds removes hints");

    Files.writeString(file, "{\"formatVersion\": 1, \"tests\": [");
    assertThatThrownBy(() -> shop().in(folder).set("lastFailed", "true").run())
        .hasMessageContaining("last-failed.json is damaged");
  }

  @Test
  void shardsKeepASerialClassWholeAndAgreeOnTheirDeal() {
    List<SampleRun> shards = new ArrayList<>();
    List<String> ran = new ArrayList<>();
    for (int index = 1; index <= 3; index++) {
      shards.add(
          shop().set("fullyParallel", "true").set("shard", index + "/3").run().assertPassed());
      ran.add(Events.take());
    }

    assertThat(ran).containsExactly("adds removes hints", "", "card cash");
    assertThat(shards.stream().map(shard -> shard.result().suiteHash()).distinct()).hasSize(1);
    assertThat(shop().set("shard", "1/3").set("test", "Cart").run().result().suiteHash())
        .isNotEqualTo(shards.get(0).result().suiteHash());
  }

  @Test
  void timingsPutTheLongestClassFirstAndIntoAShardOfItsOwn(@TempDir Path folder)
      throws IOException {
    Path results = shop().in(folder).run().reportDir().resolve("results.json");
    JsonObject json = JsonParser.parseString(Files.readString(results)).getAsJsonObject();
    for (JsonElement element : json.getAsJsonArray("tests")) {
      JsonObject test = element.getAsJsonObject();
      test.getAsJsonArray("attempts")
          .get(0)
          .getAsJsonObject()
          .addProperty("durationMs", test.get("method").getAsString().equals("pays") ? 900 : 10);
    }
    Files.writeString(folder.resolve("timings.json"), json.toString());
    Events.take();

    shop().in(folder).set("timings", "timings.json").run();
    assertThat(Events.take()).isEqualTo("card cash adds removes hints");

    shop().in(folder).set("timings", "timings.json").set("shard", "1/2").run();
    assertThat(Events.take()).isEqualTo("card cash");
  }
}
