package dev.stagecraft.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.CurrentTest;
import dev.stagecraft.Fixtures;
import dev.stagecraft.internal.io.AtomicFiles;
import dev.stagecraft.report.Reporter;
import dev.stagecraft.report.RunResult;
import dev.stagecraft.testing.SampleRun;
import dev.stagecraft.testing.Samples;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/** Users' reporters, and listeners that JUnit's launcher finds by itself, work beside ours. */
class OtherReportersTest {
  private static final List<String> HEARD = new CopyOnWriteArrayList<>();

  @TempDir Path project;

  @Fixtures
  static class Sample {
    @Test
    void passesInTheEnd(CurrentTest test) {
      assertThat(test.retry()).isOne();
    }
  }

  public static class Listener implements TestExecutionListener {
    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
      if (test.isTest()) {
        HEARD.add(result.getStatus().name());
      }
    }
  }

  @BeforeEach
  void forget() {
    HEARD.clear();
  }

  @Test
  void aListenerOnTheClasspathHearsOfEveryAttempt() throws IOException {
    Path jar = project.resolve("listener");
    AtomicFiles.write(
        jar.resolve("META-INF/services/" + TestExecutionListener.class.getName()),
        Listener.class.getName());
    Thread thread = Thread.currentThread();
    ClassLoader outer = thread.getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, outer)) {
      thread.setContextClassLoader(loader);
      Samples.of(Sample.class).in(project).set("retries", "1").run().assertPassed();
    } finally {
      thread.setContextClassLoader(outer);
    }

    assertThat(HEARD).containsExactly("FAILED", "SUCCESSFUL");
  }

  @Test
  void aReportThatCannotBeWrittenFailsTheRunAndSparesTheOthers() {
    AtomicFiles.write(project.resolve("target/playwright-reports/index.html/in the way"), "");
    Reporter own =
        new Reporter() {
          @Override
          public void onEnd(RunResult run) {
            HEARD.add(run.tests().get(0).outcome().name());
          }
        };

    SampleRun run =
        Samples.of(Sample.class)
            .in(project)
            .set("retries", "1")
            .configure(config -> config.reporters(own))
            .run()
            .assertFailed();

    assertThat(run.output())
        .contains("Cannot write " + run.reportDir().resolve("index.html"), "1 flaky");
    assertThat(run.reportDir())
        .isDirectoryContaining("glob:**/TEST-*.xml")
        .isDirectoryNotContaining("glob:**.tmp");
    assertThat(HEARD).containsExactly("FLAKY");
  }
}
