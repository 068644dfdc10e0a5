package dev.stagecraft.reuse;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Frame;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Geolocation;
import dev.stagecraft.BuiltinOptions;
import dev.stagecraft.Fixtures;
import dev.stagecraft.StorageState;
import dev.stagecraft.testing.SampleRun;
import dev.stagecraft.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Whatever a test does in a kept context, the next test and the server observe what they would in a
 * new one. Every {@link Leftover} is dealt to a random test, origin and kind of frame.
 *
 * <p>{@code -Disolation.seed} and {@code -Disolation.perTest} give other sequences.
 */
class IsolationPropertyTest {
  private static final long SEED = Long.getLong("isolation.seed", 1);
  private static final int PER_TEST = Integer.getInteger("isolation.perTest", 4);

  private static final String FINGERPRINT =
      """
      const version = async src => { window.loaded = null; await load('script', src); return loaded - TEST; };
      const cached = async url => await (await fetch(url, {cache: 'force-cache'})).text() - TEST;
      const permission = async name => (await navigator.permissions.query({name})).state;
      return Object.entries({
        cookies: document.cookie,
        local: localStorage,
        session: [sessionStorage, window.name, history.length, history.state],
        databases: await indexedDB.databases(),
        caches: await caches.keys(),
        buckets: await navigator.storageBuckets.keys(),
        files: await Array.fromAsync((await navigator.storage.getDirectory()).keys()),
        locks: await navigator.locks.query(),
        serviceWorkers: [(await navigator.serviceWorker.getRegistrations()).length, !!navigator.serviceWorker.controller],
        permissions: [await permission('camera'), await permission('notifications'), await permission('geolocation')],
        latitude: await new Promise(done => navigator.geolocation.getCurrentPosition(p => done(p.coords.latitude), done)),
        device: [navigator.onLine, innerWidth, innerHeight, matchMedia('(prefers-color-scheme: dark)').matches],
        builtIns: [Date, setTimeout, WebSocket, performance.now].map(String),
        year: new Date().getFullYear(),
        unmocked: [await (await fetch('/mocked/polled')).text(), await (await fetch('/mocked/held')).text()],
        ageOfAnswers: [await cached('/cached/api'), await cached('/cached/stale-api'), await cached('/cached/page')],
        ageOfScripts: [await version('/cached/private.js'), await version('/cached/vary.js'),
            await version('/cached/mocked.js'), await version('/cached/session.js')],
      }).map(entry => JSON.stringify(entry))
          // The manual lists these as kept.
          .concat(Object.getOwnPropertyNames(window).filter(name => !name.startsWith('__playwright__binding')))""";

  private static IsolationSite site;

  enum Place {
    PAGE,
    FRAME,
    POPUP
  }

  record Deed(Leftover leftover, Place place, int origin) {}

  /** A test that leaves things behind. One without deeds looks for them. */
  record Turn(List<Deed> deeds, List<Deed> before) {}

  @Fixtures
  static class Sample {
    private static List<String> ofNewContext;

    @BeforeAll
    static void fingerprintANewContext(Browser browser) {
      try (BrowserContext context = browser.newContext()) {
        ofNewContext = fingerprint(context.newPage());
      }
    }

    static List<Turn> turns() {
      Random random = new Random(SEED);
      List<Leftover> all = new ArrayList<>(List.of(Leftover.values()));
      Collections.shuffle(all, random);
      List<List<Deed>> tests = new ArrayList<>();
      IntStream.range(0, (all.size() + PER_TEST - 1) / PER_TEST)
          .forEach(unused -> tests.add(new ArrayList<>()));
      // Dealt in this order, no test gets two that must come last, or two that would each have the
      // cache cleared.
      all.sort(Comparator.comparing(Leftover::stopsPages).thenComparing(Leftover::fillsCache));
      for (int i = 0; i < all.size(); i++) {
        tests
            .get(i % tests.size())
            .add(new Deed(all.get(i), Place.values()[random.nextInt(3)], random.nextInt(3)));
      }
      return tests.stream()
          .flatMap(
              deeds -> List.of(new Turn(deeds, List.of()), new Turn(List.of(), deeds)).stream())
          .toList();
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("turns")
    void test(Turn turn, Page page) {
      site.testNumber.incrementAndGet();
      if (turn.deeds().isEmpty()) {
        List<String> observed = fingerprint(page);
        assertThat(observed.stream().filter(line -> !ofNewContext.contains(line)))
            .as("new after " + turn.before())
            .isEmpty();
        assertThat(observed).as("after " + turn.before()).hasSameSizeAs(ofNewContext);
        List<String> escaped = List.copyOf(site.escaped);
        site.escaped.clear();
        assertThat(escaped).as("after " + turn.before()).isEmpty();
        return;
      }
      page.navigate(site.origins().get(0) + "/page");
      turn.deeds().forEach(deed -> deed.leftover().leaveIn(open(page, deed)));
    }

    private static Frame open(Page page, Deed deed) {
      String url = site.origins().get(deed.origin()) + "/page";
      switch (deed.place()) {
        case FRAME -> {
          Leftover.run(page.mainFrame(), "await load('iframe', '" + url + "')");
          List<Frame> frames = page.mainFrame().childFrames();
          return frames.get(frames.size() - 1);
        }
        case POPUP -> {
          Page popup = page.waitForPopup(() -> page.evaluate("url => void open(url)", url));
          popup.waitForLoadState();
          return popup.mainFrame();
        }
        default -> {
          Page other = page.context().newPage();
          other.navigate(url);
          return other.mainFrame();
        }
      }
    }

    private static List<String> fingerprint(Page page) {
      site.observed.clear();
      List<String> parts = new ArrayList<>();
      for (String origin : site.origins()) {
        page.navigate(origin + "/observed");
        String script = FINGERPRINT.replace("TEST", site.testNumber.toString());
        ((List<?>) Leftover.run(page.mainFrame(), script))
            .forEach(line -> parts.add(origin + " " + line));
      }
      page.context().cookies().stream()
          .map(cookie -> cookie.domain + " " + cookie.name + "=" + cookie.value)
          .sorted()
          .forEach(parts::add);
      parts.add("pages: " + page.context().pages().size());
      parts.addAll(site.observed);
      return parts;
    }
  }

  @Test
  void theNextTestObservesWhatItWouldInANewContext(@TempDir Path project) throws IOException {
    try (IsolationSite started = new IsolationSite()) {
      site = started;
      String state =
          """
          {"cookies": [{"name": "user", "value": "ann", "domain": "127.0.0.1", "path": "/"}],
           "origins": [{"origin": "%s", "localStorage": [{"name": "token", "value": "t"}]}]}"""
              .formatted(site.origins().get(0));
      Path file = Files.writeString(project.resolve("state.json"), state);

      SampleRun run =
          Samples.of(Sample.class)
              .in(project)
              .set("use.reuseContext", "true")
              .set("use.reuseHttpCache", "true")
              .configure(
                  config ->
                      config
                          .use(BuiltinOptions.STORAGE_STATE, StorageState.fromFile(file))
                          .use(BuiltinOptions.PERMISSIONS, List.of("geolocation"))
                          .use(BuiltinOptions.GEOLOCATION, new Geolocation(1, 1)))
              .run();

      run.assertPassed();
      // New contexts would pass too. One is due for the first test, and may be for the five
      // leftovers that keep a fetch or a beacon in flight.
      Matcher kept = Pattern.compile("(\\d+) of (\\d+) tests got a kept").matcher(run.output());
      assertThat(kept.find()).as(run.output()).isTrue();
      assertThat(Integer.parseInt(kept.group(2)) - Integer.parseInt(kept.group(1)))
          .as(run.output())
          .isLessThanOrEqualTo(1 + 5);
    }
  }
}
