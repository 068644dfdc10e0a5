package dev.stagecraft.runner;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.stagecraft.Auto;
import dev.stagecraft.CurrentTest;
import dev.stagecraft.Fixture;
import dev.stagecraft.Fixtures;
import dev.stagecraft.Scope;
import dev.stagecraft.SerialTests;
import dev.stagecraft.Teardown;
import dev.stagecraft.report.RunResult;
import dev.stagecraft.report.TestError;
import dev.stagecraft.testing.SampleRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DyingJvmTest {
  @TempDir Path folder;

  /** Leaves a mark in the working folder; returns whether it is the first. */
  private static boolean mark(String name) throws IOException {
    boolean first = Files.notExists(Path.of(name));
    Files.writeString(Path.of(name), "x", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    return first;
  }

  private static void awaitMark(Path mark) throws InterruptedException {
    for (int i = 0; i < 3000 && Files.notExists(mark); i++) {
      Thread.sleep(20);
    }
    assertThat(mark).exists();
  }

  @Fixtures
  @TestMethodOrder(MethodOrderer.MethodName.class)
  static class Killers {
    @Test
    void aPasses() throws IOException {
      mark("a");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void bExits(int row) throws IOException {
      mark("b");
      if (row == 2) {
        System.exit(0);
      }
    }

    @Test
    void cHalts() {
      Runtime.getRuntime().halt(0);
    }

    @Test
    void dHoards() {
      List<byte[]> hoard = new ArrayList<>();
      while (true) {
        hoard.add(new byte[1 << 22]);
      }
    }

    @Test
    void eSpins(CurrentTest test) {
      test.setTimeout(Duration.ofMillis(100));
      while (true) {
        Thread.onSpinWait();
      }
    }

    @Test
    void fPasses() {}

    @AfterAll
    static void close() throws IOException {
      mark("closed");
    }
  }

  @Test
  void theTestThatEndsAJvmFailsWithTheCauseAndTheRestGoOn() throws Exception {
    SampleRun run = new Forks(folder, Map.of(), Killers.class).run().assertFailed();

    assertThat(run.outcomes())
        .containsExactly(
            "aPasses:passed",
            "bExits:passed",
            "bExits:failed",
            "bExits:passed",
            "cHalts:failed",
            "dHoards:failed",
            "eSpins:failed",
            "fPasses:passed");
    assertThat(run.tests("bExits").get(1).lastAttempt().errors().get(0).stack())
        .contains("System.exit was called", "Killers.bExits");
    assertThat(run.errors("cHalts").get(0)).contains("exit code 0", "Runtime.halt");
    assertThat(run.errors("dHoards").get(0)).contains("ran out of memory");
    assertThat(run.errors("eSpins").get(0))
        .contains("timeout of 100ms", "ignored every interrupt", "RUNNABLE", "Killers.eSpins");
    assertThat(folder.resolve("a")).hasContent("x");
    assertThat(folder.resolve("b")).hasContent("xxx");
    assertThat(run.result().errors()).isEmpty();
  }

  @Fixtures
  @SerialTests
  static class Bystander {
    @Test
    void begins() throws IOException {
      mark("begun");
    }

    @Test
    void waits() throws Exception {
      if (mark("waiting")) {
        Thread.sleep(120_000);
      }
    }
  }

  @Fixtures
  static class Halter {
    @Test
    void halts() throws Exception {
      awaitMark(Path.of("waiting"));
      if (mark("halted") || Files.exists(Path.of("always"))) {
        Runtime.getRuntime().halt(9);
      }
    }
  }

  @Test
  void testsThatSharedTheJvmRunAgainOneAtATimeToFindTheCulprit() throws Exception {
    Files.createFile(folder.resolve("always"));

    SampleRun run =
        new Forks(folder, Map.of("workers", "2"), Bystander.class, Halter.class)
            .run()
            .assertFailed();

    assertThat(run.outcomes()).containsExactly("begins:passed", "waits:passed", "halts:failed");
    assertThat(folder.resolve("begun")).as("the serial class started over").hasContent("xx");
    assertThat(run.result().errors()).isEmpty();
  }

  @Test
  void aDeathThatDoesNotComeBackStillFailsTheRun() throws Exception {
    SampleRun run =
        new Forks(folder, Map.of("workers", "2"), Bystander.class, Halter.class)
            .run()
            .assertFailed();

    assertThat(run.outcomes()).containsExactly("begins:passed", "waits:passed", "halts:passed");
    assertThat(run.result().errors().get(0).message())
        .contains("exit code 9", "halts()", "waits()");
  }

  @Fixtures
  static class DyingHooks {
    @Fixture(scope = Scope.RUN)
    @Auto
    static void global(Teardown teardown) {
      teardown.add(() -> Runtime.getRuntime().halt(0));
    }

    @Test
    void outer() {}

    @Nested
    class Opening {
      @BeforeAll
      static void open() throws IOException {
        if (mark("opened")) {
          System.exit(0);
        }
      }

      @Test
      void inner() {}
    }
  }

  @Test
  void aDeathInAHookIsRetriedAndOneAfterAllTestsFailsTheRun() throws Exception {
    SampleRun run =
        new Forks(folder, Map.of("retries", "1"), DyingHooks.class).run().assertFailed();

    assertThat(run.outcomes()).containsExactly("outer:passed", "inner:flaky(failed,passed)");
    assertThat(run.result().errors())
        .singleElement()
        .extracting(TestError::message)
        .asString()
        .contains("while no test was running");
  }

  @Fixtures
  @SerialTests
  static class Interrupted {
    @Test
    void done() {}

    @Test
    void running(Page page, Teardown teardown) throws IOException {
      teardown.add(() -> mark("tornDown " + page.evaluate("1 + 1")));
      Files.writeString(Path.of("pid"), String.valueOf(ProcessHandle.current().pid()));
      mark("running");
      page.locator("never").click();
    }

    @Test
    void waiting() {}
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSignalTearsDownAndLeavesAPartialReport() throws Exception {
    CompletableFuture<SampleRun> running =
        CompletableFuture.supplyAsync(new Forks(folder, Map.of(), Interrupted.class)::run);
    awaitMark(folder.resolve("running"));

    ProcessHandle.of(Long.parseLong(Files.readString(folder.resolve("pid"))))
        .orElseThrow()
        .destroy();

    SampleRun run = running.get().assertFailed();
    assertThat(run.result().status()).isEqualTo(RunResult.Status.INTERRUPTED);
    assertThat(run.outcomes())
        .containsExactly("done:passed", "running:skipped(interrupted)", "waiting:skipped(not_run)");
    assertThat(folder.resolve("tornDown 2")).exists();
  }
}
