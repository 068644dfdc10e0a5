package dev.stagecraft.internal.cache;

import static dev.stagecraft.internal.cache.Caches.never;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.reflect.TypeToken;
import dev.stagecraft.StorageState;
import dev.stagecraft.cache.CacheKey;
import dev.stagecraft.internal.io.Folders;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.NotBlank;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CacheValuesTest {
  record User(
      UUID id,
      String name,
      Instant created,
      Date legacy,
      BigDecimal credit,
      DayOfWeek day,
      StorageState state) {}

  record Holder<T>(T content) {}

  static class Animal {
    String name = "hunter2";
  }

  static class Dog extends Animal {}

  record Kennel(List<Animal> animals) {}

  static class Link {
    Link next;
  }

  @TempDir Path project;

  @Test
  void recordsGenericsAndTheJdksValueTypesComeBackEqual() {
    StorageState state =
        StorageState.empty().withLocalStorage("https://shop.example", "token", "t");
    User user =
        new User(
            UUID.randomUUID(),
            "Zoë <\"✓\">",
            Instant.now(),
            new Date(1_001),
            new BigDecimal("1.10"),
            DayOfWeek.MONDAY,
            state);
    Map<String, List<User>> teams = Map.of("qa", List.of(user));
    CacheKey<Map<String, List<User>>> key =
        CacheKey.of("teams", new TypeToken<Map<String, List<User>>>() {}).forever();

    new Caches(project).newRun().get(key, () -> teams);
    assertThat(new Caches(project).newRun().get(key, never())).isEqualTo(teams);
  }

  @Test
  void everyCallerGetsItsOwnCopy() {
    RunCache cache = new Caches(project).newRun();
    CacheKey<List<String>> key = CacheKey.listOf("names", String.class);
    List<String> original = new ArrayList<>(List.of("a"));
    cache.get(key, () -> original).add("from the first caller");
    assertThat(original).containsExactly("a");
    assertThat(cache.get(key, never())).containsExactly("a");
  }

  static Stream<Arguments> valuesThatJsonCannotCarry() {
    Link first = new Link();
    first.next = new Link();
    first.next.next = first;
    return Stream.of(
        Arguments.of(Double.class, Double.NaN, "NaN"),
        Arguments.of(Thread.class, Thread.currentThread(), "java.lang.Thread"),
        Arguments.of(Runnable.class, (Runnable) () -> {}, "java.lang.Runnable"),
        Arguments.of(Link.class, first, "contains itself"),
        Arguments.of(
            Kennel.class,
            new Kennel(List.of(new Dog())),
            "value.animals[0] is a " + Dog.class.getName()),
        Arguments.of(
            Holder.class,
            new Holder<>(new Animal()),
            "value.content is a " + Animal.class.getName()));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("valuesThatJsonCannotCarry")
  <T> void aValueThatJsonCannotCarryIsRefusedByName(Class<T> type, T value, String reason) {
    assertThatThrownBy(
            () -> new Caches(project).newRun().get(CacheKey.of("odd", type), () -> value))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("\"odd\"", reason)
        .hasMessageNotContainingAny("hunter2", "GsonBuilder", "TypeAdapter");
  }

  @Test
  void theFingerprintCoversFieldsAtAnyDepth() {
    assertThat(TypeShape.fingerprint(new TypeToken<List<Holder<Animal[]>>>() {}.getType()))
        .isNotEqualTo(TypeShape.fingerprint(new TypeToken<List<Holder<Link[]>>>() {}.getType()));
  }

  @Property(tries = 30, seed = "5")
  void distinctKeysNeverShareAFile(@ForAll @Size(max = 4) Set<@NotBlank String> some)
      throws IOException {
    Set<String> names = new HashSet<>(some);
    names.addAll(List.of("a b", "a/b", "A-B", "../a-b", "con", "x".repeat(300)));
    Path folder = Files.createTempDirectory("cache");
    try {
      Caches caches = new Caches(folder);
      RunCache first = caches.newRun();
      RunCache second = caches.newRun();
      names.forEach(name -> first.get(CacheKey.of(name, String.class).forever(), () -> name));
      names.forEach(
          name ->
              assertThat(second.get(CacheKey.of(name, String.class).forever(), never()))
                  .isEqualTo(name));
      assertThat(caches.files())
          .hasSameSizeAs(names)
          .allMatch(file -> file.getParent().equals(caches.folder()));
    } finally {
      Folders.delete(folder);
    }
  }

  enum Step {
    GET,
    REJECT,
    DELETE,
    HALF_THE_TTL_PASSES,
    NEW_RUN
  }

  @Property(tries = 60, seed = "5")
  void anyHistoryComputesExactlyWhenNoGoodValueIsThere(
      @ForAll @Size(max = 25) List<Step> steps, @ForAll boolean saved) throws IOException {
    CacheKey<Integer> key =
        saved ? CacheKey.of("n", Integer.class).ttl("2h") : CacheKey.of("n", Integer.class);
    Path folder = Files.createTempDirectory("cache");
    try {
      Caches caches = new Caches(folder);
      RunCache cache = caches.newRun();
      AtomicInteger computations = new AtomicInteger();
      int expected = 0;
      int age = 0;
      boolean good = false;
      for (Step step : steps) {
        switch (step) {
          case GET, REJECT -> {
            if (!good || step == Step.REJECT) {
              expected++;
              age = 0;
              good = true;
            }
            assertThat(cache.get(key, computations::incrementAndGet, value -> step == Step.GET))
                .isEqualTo(expected);
          }
          case DELETE -> {
            cache.delete(key);
            good = false;
          }
          case HALF_THE_TTL_PASSES -> {
            caches.pass(Duration.ofHours(1));
            good &= !saved || ++age <= 2;
          }
          case NEW_RUN -> {
            cache = caches.newRun();
            good &= saved;
          }
        }
      }
    } finally {
      Folders.delete(folder);
    }
  }
}
