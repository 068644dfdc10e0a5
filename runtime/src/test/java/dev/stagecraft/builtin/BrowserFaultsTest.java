package dev.stagecraft.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import dev.stagecraft.CurrentTest;
import dev.stagecraft.Fixtures;
import dev.stagecraft.SerialTests;
import dev.stagecraft.Use;
import dev.stagecraft.testing.Events;
import dev.stagecraft.testing.SampleRun;
import dev.stagecraft.testing.Samples;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(OS.WINDOWS)
class BrowserFaultsTest {
  private static Set<ProcessHandle> earlierChildren;

  @BeforeEach
  void noteOtherProcesses() {
    earlierChildren = ProcessHandle.current().children().collect(Collectors.toSet());
    Events.take();
  }

  @AfterEach
  void nothingIsLeftRunning() {
    assertThat(ProcessHandle.current().children()).isSubsetOf(earlierChildren);
  }

  /** The driver that the running sample started. */
  private static ProcessHandle driver() {
    return ProcessHandle.current()
        .children()
        .filter(child -> !earlierChildren.contains(child))
        .findFirst()
        .orElseThrow();
  }

  @Fixtures
  @TestMethodOrder(MethodOrderer.MethodName.class)
  static class Faults {
    @Test
    void aBrowserKilled(Page page) {
      driver().descendants().forEach(ProcessHandle::destroyForcibly);
      page.locator("never").click();
    }

    @Test
    void bDriverKilled(Page page) {
      driver().destroyForcibly();
      page.locator("never").click();
    }

    @Test
    void cDriverFrozen(Page page, CurrentTest test) throws Exception {
      new ProcessBuilder("sh", "-c", "kill -STOP " + driver().pid()).start().waitFor();
      test.setTimeout(test.duration().plusMillis(200));
      page.title();
    }

    @Test
    void dSound(Page page) {
      assertThat(page.evaluate("1 + 1")).isEqualTo(2);
    }
  }

  @Test
  void aTestFailsWithTheCauseAndTheRestRunOnANewWorker() {
    SampleRun run = Samples.of(Faults.class).set("use.trace", "retain-on-failure").run();

    assertThat(run.outcomes())
        .containsExactly(
            "aBrowserKilled:failed",
            "bDriverKilled:failed",
            "cDriverFrozen:failed(timed_out)",
            "dSound:passed");
    assertThat(run.errors("aBrowserKilled"))
        .hasSize(2)
        .last()
        .asString()
        .contains("The browser crashed, was killed");
    assertThat(run.errors("bDriverKilled"))
        .hasSize(2)
        .last()
        .asString()
        .contains("driver process died");
    assertThat(run.errors("cDriverFrozen")).hasSize(2).last().asString().contains("did not answer");
    assertThat(run.result().tests())
        .map(test -> test.lastAttempt().workerIndex())
        .containsExactly(0, 1, 2, 3);
  }

  @Fixtures
  @TestMethodOrder(MethodOrderer.MethodName.class)
  static class Misuse {
    static Page kept;

    @Test
    void aKeeps(Page page) {
      kept = page;
    }

    @Test
    void bUsesTheKeptPage(Page page) {
      kept.title();
    }

    @Test
    void cClosesItsOwn(Page page) {
      page.close();
      page.title();
    }

    @Test
    @Timeout(20)
    void dSharesItsPage(Page page) throws Exception {
      AtomicBoolean over = new AtomicBoolean();
      FutureTask<Void> other = new FutureTask<>(() -> churn(page, over), null);
      Thread thread = new Thread(other);
      thread.start();
      try {
        churn(page, over);
        other.get();
      } finally {
        thread.interrupt();
        thread.join();
      }
    }

    private static void churn(Page page, AtomicBoolean over) {
      try {
        while (!over.get()) {
          page.evaluateHandle("document.body").dispose();
        }
      } finally {
        over.set(true);
      }
    }
  }

  @Test
  void aPageThatIsKeptOrSharedIsNamedAsTheCause() {
    SampleRun run = Samples.of(Misuse.class).run();

    assertThat(run.errors("bUsesTheKeptPage"))
        .hasSize(2)
        .last()
        .asString()
        .contains("kept in a static field");
    assertThat(run.errors("cClosesItsOwn")).hasSize(1);
    assertThat(run.errors("dSharesItsPage")).last().asString().contains("two threads");
  }

  /** The second class overwrites the field, and the first then uses what it finds there. */
  @Fixtures
  static class SharedField {
    static volatile Page page;
    static CountDownLatch stored;
    static CountDownLatch used;

    @Test
    void stores(Page own) throws InterruptedException {
      page = own;
      stored.countDown();
      used.await();
      assertThat(own.evaluate("1 + 1")).isEqualTo(2);
    }
  }

  @Fixtures
  static class SharedFieldReader {
    @Test
    void reads() throws InterruptedException {
      SharedField.stored.await();
      try {
        SharedField.page.title();
      } finally {
        SharedField.used.countDown();
      }
    }

    @Test
    void usesItsOwnPlaywrightAfterAnotherClassClosedIt() {
      Playwright own = Playwright.create();
      own.close();
      own.request().newContext();
    }
  }

  @Test
  void aPageOrPlaywrightInAStaticFieldGetsTheCauseAndTheRecipe() {
    SharedField.stored = new CountDownLatch(1);
    SharedField.used = new CountDownLatch(1);

    SampleRun run =
        Samples.of(SharedField.class, SharedFieldReader.class).set("workers", "2").run();

    assertThat(run.errors("stores")).isEmpty();
    assertThat(run.errors("reads"))
        .singleElement()
        .asString()
        .contains("belongs to another worker, which is running \"stores", "@Injected Page page");
    assertThat(run.errors("usesItsOwnPlaywrightAfterAnotherClassClosedIt"))
        .hasSize(2)
        .last()
        .asString()
        .contains("base class's @BeforeAll", "CurrentTest.get().fixture(Page.class)");
  }

  @Fixtures
  @SerialTests
  static class Variants {
    private static void note(Browser browser) {
      Events.add(Integer.toHexString(System.identityHashCode(browser)));
      assertThat(driver().children()).hasSize(1);
    }

    @Test
    void plain(Browser browser, Page page) {
      note(browser);
    }

    @Test
    @Use(name = "locale", value = "de-DE")
    void otherLocale(Browser browser, Page page) {
      note(browser);
    }

    @Test
    @Use(name = "launchOptions", value = "{\"slowMo\": 1}")
    void otherLaunch(Browser browser, Page page) {
      note(browser);
    }
  }

  @Test
  void aWorkerHasOneBrowserAndLaunchesAnotherOnlyForOtherLaunchOptions() {
    Samples.of(Variants.class).run().assertPassed();

    List<String> browsers = Events.takeList();
    assertThat(browsers.get(1)).isEqualTo(browsers.get(0)).isNotEqualTo(browsers.get(2));
  }
}
