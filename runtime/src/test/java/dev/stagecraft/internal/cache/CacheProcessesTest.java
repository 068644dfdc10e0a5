package dev.stagecraft.internal.cache;

import static dev.stagecraft.internal.cache.Caches.never;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class CacheProcessesTest {
  @TempDir static Path project;
  private static final List<Contender> JVMS = new ArrayList<>();

  @BeforeAll
  static void startJvms() throws IOException {
    for (int i = 0; i < 3; i++) {
      JVMS.add(new Contender(project));
    }
  }

  @AfterAll
  static void stopJvms() {
    JVMS.forEach(Contender::close);
  }

  @Test
  void aMissingKeyIsComputedOnce() throws IOException {
    assertThat(Set.copyOf(Contender.race(JVMS, "get saved-missing")))
        .singleElement()
        .asString()
        .startsWith("value ");
  }

  @Test
  void anExpiredKeyIsComputedOnce() throws IOException {
    Caches longAgo = new Caches(project);
    longAgo.pass(Duration.ofDays(-10_000));
    longAgo.newRun().get(Contender.key("saved-expired"), () -> "old");
    assertThat(Set.copyOf(Contender.race(JVMS, "get saved-expired")))
        .singleElement()
        .asString()
        .startsWith("value ");
  }

  @Test
  void aValueThatAllRejectIsReplacedOnce() throws IOException {
    String old = Contender.race(JVMS, "get saved-session").get(0);
    assertThat(
            Set.copyOf(
                Contender.race(JVMS, "reject saved-session " + old.substring("value ".length()))))
        .singleElement()
        .asString()
        .startsWith("value ")
        .isNotEqualTo(old);
  }

  @Test
  void aKeyWithoutTtlIsEachJvmsOwn() throws IOException {
    assertThat(Contender.race(JVMS, "get own")).doesNotHaveDuplicates();
  }

  @Test
  void theKeyOfAKilledJvmIsTakenOver() throws IOException {
    try (Contender doomed = new Contender(project)) {
      assertThat(doomed.ask("hold saved-orphan")).isEqualTo("computing");
      JVMS.get(0).tell("get saved-orphan");
    }
    assertThat(JVMS.get(0).answer()).startsWith("value ");
  }

  @Test
  void keysThatWaitForEachOtherInTwoJvmsAreAnError() throws IOException {
    JVMS.get(0).ask("hold saved-a");
    JVMS.get(1).ask("hold saved-b");
    JVMS.get(0).tell("get saved-b");
    JVMS.get(1).tell("get saved-a");
    assertThat(List.of(JVMS.get(0).answer(), JVMS.get(1).answer()))
        .anyMatch(answer -> answer.contains("wait for each other"));
  }

  @Test
  void redisWithoutItsClientNamesTheDependency() throws IOException {
    String withoutJedis =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !entry.contains("jedis-"))
            .collect(joining(File.pathSeparator));
    try (Contender jvm =
        new Contender(
            List.of(),
            List.of("-cp", withoutJedis),
            project,
            "cache.redisUrl=redis://127.0.0.1:" + LocalRedis.freePort())) {
      assertThatThrownBy(jvm::answer)
          .hasMessageContaining("Add the dependency redis.clients:jedis");
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFullDiskGivesAClearErrorAndLosesNeitherFileNorValue(@TempDir Path own) throws IOException {
    Caches longAgo = new Caches(own);
    longAgo.pass(Duration.ofDays(-10_000));
    longAgo.newRun().get(Contender.key("saved-large"), () -> "old");
    Path file = longAgo.files().get(0);

    List<String> smallFilesOnly = List.of("sh", "-c", "ulimit -f 8 && exec \"$@\"", "sh");
    try (Contender jvm = new Contender(smallFilesOnly, List.of(), own)) {
      assertThat(jvm.ask("large saved-large"))
          .contains("Cannot write " + file, "the disk has space");
      assertThat(jvm.ask("large saved-large")).isEqualTo("100000 characters");
    }
    assertThat(longAgo.newRun().get(Contender.key("saved-large"), never())).isEqualTo("old");
    assertThat(longAgo.folder()).isDirectoryNotContaining("glob:**.tmp");
  }
}
