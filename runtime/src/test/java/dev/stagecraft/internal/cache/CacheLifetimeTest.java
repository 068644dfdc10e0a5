package dev.stagecraft.internal.cache;

import static dev.stagecraft.internal.cache.Caches.logOf;
import static dev.stagecraft.internal.cache.Caches.never;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stagecraft.cache.CacheKey;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CacheLifetimeTest {
  private static final CacheKey<String> RUN = CacheKey.of("user", String.class);
  private static final CacheKey<String> SAVED = CacheKey.of("token", String.class).ttl("1 hour");

  @TempDir Path project;
  private Caches caches;
  private RunCache cache;

  @BeforeEach
  void startRun() {
    caches = new Caches(project);
    cache = caches.newRun();
  }

  @Test
  void aValueWithoutTtlLastsOneRunAndTouchesNoDisk() {
    assertThat(cache.get(RUN, () -> "first")).isEqualTo("first");
    assertThat(cache.get(RUN, never())).isEqualTo("first");
    assertThat(caches.newRun().get(RUN, () -> "second")).isEqualTo("second");
    assertThat(project).isEmptyDirectory();
  }

  @Test
  void nullIsCachedAndSaved() {
    assertThat(cache.get(SAVED, () -> null)).isNull();
    assertThat(cache.get(SAVED, never())).isNull();
    assertThat(caches.newRun().get(SAVED, never())).isNull();
  }

  @Test
  void aSavedValueExpiresMidRunAndReadingDoesNotExtendIt() {
    cache.get(SAVED, () -> "old");
    caches.pass(Duration.ofHours(1));
    RunCache later = caches.newRun();
    assertThat(later.get(SAVED, never())).isEqualTo("old");
    assertThat(later.getStale(SAVED)).isEmpty();

    caches.pass(Duration.ofMillis(1));
    assertThat(later.get(SAVED, () -> "new")).isEqualTo("new");
    assertThat(later.getStale(SAVED)).contains("old");
    assertThat(cache.get(SAVED, never())).isEqualTo("new");
  }

  @ParameterizedTest
  @ValueSource(strings = {"forever", " Infinite ", "-1"})
  void foreverNeverExpires(String ttl) {
    cache.get(RUN.ttl(ttl), () -> "kept");
    caches.pass(Duration.ofDays(400_000));
    assertThat(caches.newRun().get(RUN.forever(), never())).isEqualTo("kept");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0", "soon", "1 fortnight", "-5s"})
  void aBadTtlIsRefusedByTheKeysName(String ttl) {
    assertThatThrownBy(() -> RUN.ttl(ttl)).hasMessageContainingAll("ttl", "\"user\"");
  }

  @Test
  void aChangedTtlVersionOrTypeDropsTheSavedValue() {
    cache.get(SAVED, () -> "1");
    assertThat(caches.newRun().get(SAVED.ttl("60m"), never())).isEqualTo("1");
    assertThat(caches.newRun().get(SAVED.ttl("2h"), () -> "2")).isEqualTo("2");
    RunCache versioned = caches.newRun();
    assertThat(versioned.get(SAVED.ttl("2h").version("b"), () -> "3")).isEqualTo("3");
    assertThat(versioned.getStale(SAVED)).contains("2");
    CacheKey<Integer> retyped = CacheKey.of("token", Integer.class).ttl("2h").version("b");
    assertThat(caches.newRun().get(retyped, () -> 4)).isEqualTo(4);
  }

  @Test
  void anotherTtlWithinARunComputesForThatCallerOnly() {
    cache.get(SAVED, () -> "kept");
    List<String> log =
        logOf(() -> assertThat(cache.get(SAVED.ttl("2h"), () -> "own")).isEqualTo("own"));
    assertThat(log).singleElement().asString().contains("Warning", "\"token\"", "another ttl");
    assertThat(cache.get(SAVED, never())).isEqualTo("kept");
  }

  @Test
  void oneNameWithTwoTypesIsAnError() {
    cache.get(RUN, () -> "text");
    assertThatThrownBy(() -> cache.get(CacheKey.of("user", Integer.class), () -> 1))
        .hasMessageContainingAll("\"user\"", "java.lang.String", "java.lang.Integer");
  }

  @Test
  void aFailureIsNotCachedAndRemovesTheExpiredFile() throws IOException {
    cache.get(SAVED, () -> "old");
    caches.pass(Duration.ofDays(1));
    IOException failure = new IOException("down");
    assertThatThrownBy(
            () ->
                cache.get(
                    SAVED,
                    () -> {
                      throw failure;
                    }))
        .isSameAs(failure);
    assertThat(caches.files()).isEmpty();
    assertThat(cache.get(SAVED, () -> "new")).isEqualTo("new");
  }

  @Test
  void deleteRemovesTheFileOfAKeyThatThisRunNeverUsed() throws IOException {
    cache.get(SAVED, () -> "old");
    caches.newRun().delete(SAVED);
    assertThat(caches.files()).isEmpty();
    cache.delete(SAVED);
    assertThat(cache.get(SAVED, () -> "new")).isEqualTo("new");
  }

  @Test
  void clearSparesTheUsersOwnFilesInTheFolder() throws IOException {
    Path own = Files.writeString(project.resolve("package.json"), "{}");
    RunCache inProject = caches.newRun("cache.basePath=.");
    inProject.get(SAVED, () -> "old");
    inProject.get(RUN, () -> "old");
    assertThat(caches.files()).hasSize(2);

    inProject.clear();
    assertThat(caches.files()).containsExactly(own);
    assertThat(project.resolve(".gitignore")).doesNotExist();
    assertThat(inProject.get(RUN, () -> "new")).isEqualTo("new");
  }

  @Test
  void theStaleListHasAnEntryForEachKeyInOrderOfFirstUse() {
    cache.get(CacheKey.of("user-b", String.class), () -> "b");
    cache.get(CacheKey.of("user-saved", String.class).forever(), () -> "still good");
    cache.get(CacheKey.of("order", Integer.class), () -> 1);
    cache.get(CacheKey.of("user-a", String.class), () -> "a");
    assertThat(cache.getStaleList("user-", String.class))
        .containsExactly(Optional.of("b"), Optional.empty(), Optional.of("a"));
    assertThat(cache.getStale(CacheKey.of("unused", String.class))).isEmpty();
  }

  @Test
  void disabledComputesEveryTimeAndStoresNothing() {
    RunCache disabled = caches.newRun("cache.disabled=true");
    disabled.get(SAVED, () -> "first");
    assertThat(disabled.get(SAVED, () -> "second")).isEqualTo("second");
    assertThat(project).isEmptyDirectory();
  }

  @Test
  void ignoreTtlNeitherReadsNorWritesSavedValues() {
    cache.get(SAVED, () -> "saved");
    RunCache ignoring = caches.newRun("cache.ignoreTtl=true");
    assertThat(ignoring.get(SAVED, () -> "own")).isEqualTo("own");
    assertThat(caches.newRun().get(SAVED, never())).isEqualTo("saved");
    caches.pass(Duration.ofDays(1));
    assertThat(ignoring.get(SAVED, never())).isEqualTo("own");
    assertThat(ignoring.getStale(SAVED)).contains("own");
  }

  @Test
  void theDebugLogNamesKeysAndNoValues() {
    RunCache talking = caches.newRun("cache.debug=true");
    List<String> log =
        logOf(() -> IntStream.range(0, 2).forEach(i -> talking.get(SAVED, () -> "hunter2")));
    assertThat(String.join("\n", log))
        .contains("\"token\": computing", "\"token\": hit")
        .doesNotContain("hunter2");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void filesAreTheOwnersAloneAndStayOutOfGit() throws IOException {
    cache.get(SAVED, () -> "secret");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(caches.files().get(0))))
        .isEqualTo("rw-------");
    assertThat(caches.folder().resolve(".gitignore")).hasContent("*");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(?s).*|''",
        "(?s)}\\s*$|''",
        "\"formatVersion\":1|\"formatVersion\":2",
        "\"hunter2\"|[\"hunter2\"]",
        "2026-01-01|yesterday",
        "\"key\":\"token\"|\"key\":\"other\""
      })
  void aDamagedFileIsComputedAgainWithAWarning(String part, String damage) throws IOException {
    cache.get(SAVED, () -> "hunter2");
    Path file = caches.files().get(0);
    Files.writeString(file, Files.readString(file).replaceFirst(part, damage));

    List<String> log =
        logOf(() -> assertThat(caches.newRun().get(SAVED, () -> "new")).isEqualTo("new"));
    assertThat(log)
        .singleElement()
        .asString()
        .contains("Warning", file.toString())
        .doesNotContain("hunter2");
    assertThat(caches.newRun().get(SAVED, never())).isEqualTo("new");
  }

  @Test
  void aFolderThatCannotBeWrittenFailsBeforeComputing() throws IOException {
    Files.writeString(project.resolve(".stagecraft"), "a file");
    assertThatThrownBy(() -> cache.get(SAVED, never()))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContainingAll("\"token\"", caches.folder().toString(), "cache.basePath");
  }

  @Test
  void readsTheFirstFormat() {
    RunCache fromSample =
        caches.newRun(
            "cache.basePath=" + Path.of("src/test/resources/formats/cache-1").toAbsolutePath());
    assertThat(fromSample.get(CacheKey.listOf("seeded users", String.class).forever(), never()))
        .containsExactly("ada", "grace");
  }
}
