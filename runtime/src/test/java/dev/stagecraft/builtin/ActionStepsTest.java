package dev.stagecraft.builtin;

import static dev.stagecraft.expect.Expect.expect;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.APIRequestContext;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.TimeoutError;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import dev.stagecraft.CurrentTest;
import dev.stagecraft.Fixture;
import dev.stagecraft.Fixtures;
import dev.stagecraft.expect.Expect;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.StepListener;
import dev.stagecraft.internal.attempt.StepNode;
import dev.stagecraft.report.TestStep;
import dev.stagecraft.testing.Events;
import dev.stagecraft.testing.LocalServer;
import dev.stagecraft.testing.SampleRun;
import dev.stagecraft.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Fixtures
class ActionStepsTest {
  private static final String TYPED = "tiger-lily";

  private static SampleRun run;

  @Fixtures
  static class Sample {
    @Fixture
    static String form(Page page) {
      page.navigate("/?token=" + TYPED);
      return "form";
    }

    @Test
    void acts(
        String form, Page page, CurrentTest test, APIRequestContext request, Browser browser) {
      page.route("**/pay", route -> route.fulfill(new Route.FulfillOptions().setBody("paid")));
      test.step(
          "pays",
          () -> {
            page.getByLabel("Card").fill(TYPED);
            page.getByLabel("Card").pressSequentially(TYPED);
            page.getByLabel("Card").press("t");
            page.keyboard().type(TYPED);
            page.keyboard().press("Tab");
            Locator pay =
                page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName("Pay"));
            page.waitForResponse("**/pay", () -> pay.click());
          });
      page.locator("input").describe("the card").evaluate("(field, text) => text", TYPED);
      page.waitForURL("**/*");
      request.get("/api?key=" + TYPED);
      browser.newContext().close();
      expect(page.getByText("Gone")).not().toBeVisible();
      expect(1).withMessage("One is one").toBe(1);
      PlaywrightAssertions.assertThat(page.locator("input")).isEditable();
    }

    @Test
    void retries(Page page) {
      AtomicInteger tries = new AtomicInteger();
      Expect.poll(() -> page.evaluate("n => n", tries.incrementAndGet())).toBe(2);
      expect(() -> expect(page.evaluate("n => n", tries.incrementAndGet())).toBe(4)).toPass();
    }

    @Test
    void fails(Page page) {
      Assertions.assertThrows(
          TimeoutError.class,
          () -> page.locator("#card").fill(TYPED, new Locator.FillOptions().setTimeout(1)));
      Assertions.assertThrows(RuntimeException.class, () -> page.locator("body").evaluate("no()"));
      Expect.soft("a").toBe("b");
    }

    @Test
    void timesOut(Page page, CurrentTest test) {
      test.step(
          "pays",
          () -> {
            test.setTimeout(test.duration().plusMillis(300));
            page.getByText("Never").click();
          });
    }

    @Test
    void pauses(Page page, CurrentTest test) {
      page.evaluate("void setTimeout(() => console.log('go on'), 2500)");
      page.onConsoleMessage(message -> page.context().debugger().resume());
      // Without a window, Playwright pauses only when it is asked to.
      page.context().debugger().requestPause();
      test.setTimeout(test.duration().plusMillis(1000));
      page.pause();
    }

    @Test
    void assertsTooMuch() {
      for (int i = 0; i < 1200; i++) {
        expect(i).toBe(i);
      }
      expect(1).toBe(2);
    }

    @Test
    void isFollowed(Page page, CurrentTest test) {
      Attempt.require()
          .steps()
          .listen(
              new StepListener() {
                @Override
                public void stepBegan(StepNode step) {
                  Events.add("+" + step.title());
                }

                @Override
                public void stepEnded(StepNode step) {
                  Events.add("-" + step.title());
                }
              });
      test.step("outer", () -> page.reload());
    }
  }

  @BeforeAll
  static void runSample(@TempDir Path project) {
    Events.take();
    try (LocalServer server =
        new LocalServer()
            .html(
                "/", "<label>Card <input></label><button onclick=\"fetch('/pay')\">Pay</button>")) {
      run = Samples.of(Sample.class).in(project).set("use.baseURL", server.url()).run();
    }
  }

  @Test
  void everyActionAndAssertionIsAStepWithoutTheTypedText() {
    assertThat(run.errors("acts")).isEmpty();
    assertThat(outline(stepsOf("acts"), ""))
        .containsExactly(
            "SETUP form",
            "  ACTION Navigate /",
            "ACTION Route",
            "STEP pays",
            "  ACTION Fill getByLabel(\"Card\")",
            "  ACTION Press sequentially getByLabel(\"Card\")",
            "  ACTION Press getByLabel(\"Card\")",
            "  ACTION Keyboard type",
            "  ACTION Keyboard press Tab",
            "  ACTION Wait for response",
            "    ACTION Click getByRole(BUTTON, name=\"Pay\")",
            "ACTION Evaluate the card",
            "ACTION Wait for URL",
            "ACTION GET /api",
            "ACTION New context",
            "ACTION Close context",
            "ASSERTION expect(getByText(\"Gone\")).not().toBeVisible()",
            "ASSERTION One is one",
            "ASSERTION assertThat(input).isEditable()");
  }

  @Test
  void eachHasItsSourceLine() {
    assertThat(stepsOf("acts"))
        .filteredOn(step -> step.kind() != TestStep.Kind.SETUP)
        .map(ActionStepsTest::sourceOf)
        .zipSatisfy(
            List.of(
                "page.route(",
                "test.step(",
                ".evaluate(",
                "waitForURL(",
                "request.get(",
                "newContext()",
                ".close()",
                "toBeVisible()",
                "toBe(1)",
                "isEditable()"),
            (line, call) -> assertThat(line).contains(call));
  }

  @Test
  void aRetryingAssertionIsOneStep() {
    assertThat(outline(stepsOf("retries"), ""))
        .containsExactly("ASSERTION poll(supplier).toBe()", "ASSERTION expect(received).toPass()");
  }

  @Test
  void aFailedStepHasItsErrorEvenIfTheTestGoesOn() {
    assertThat(stepsOf("fails"))
        .allMatch(TestStep::failed)
        .map(TestStep::error)
        .noneMatch(error -> error.contains(TYPED))
        .zipSatisfy(
            List.of("Timeout 1ms exceeded", "no is not defined", "Expected: \"b\""),
            (error, part) -> assertThat(error).contains(part));
  }

  @Test
  void aTimeoutNamesTheActionThatWasWaiting() {
    assertThat(run.errors("timesOut"))
        .singleElement()
        .asString()
        .endsWith(
            "exceeded while running the step \"pays\" and waiting for `Click getByText(\"Never\")`.");
    assertThat(stepsOf("timesOut").get(0).steps())
        .singleElement()
        .satisfies(click -> assertThat(click.error()).startsWith("Interrupted"));
  }

  @Test
  void timeInAPauseDoesNotCountAgainstTheTest() {
    assertThat(run.errors("pauses")).isEmpty();
    assertThat(stepsOf("pauses"))
        .filteredOn(step -> step.title().equals("Pause"))
        .singleElement()
        .satisfies(pause -> assertThat(pause.durationMs()).isGreaterThan(1000));
  }

  @Test
  void beyondTheLimitOnlyFailedStepsAreKept() {
    List<TestStep> steps = stepsOf("assertsTooMuch");

    assertThat(steps).hasSize(1002);
    assertThat(steps.get(1000).failed()).isTrue();
    assertThat(steps.get(1001).title()).startsWith("200 more steps left out");
  }

  @Test
  void aListenerSeesStepsBeginAndEnd() {
    assertThat(Events.takeList()).startsWith("+outer", "+Reload", "-Reload", "-outer");
  }

  @Test
  void theHtmlReportShowsAStepsLineAndError(Page page) {
    page.navigate(run.reportDir().resolve("index.html").toUri().toString());
    page.getByText("fails(")
        .or(page.getByText("fails", new Page.GetByTextOptions().setExact(true)))
        .first()
        .click();

    Locator step =
        page.locator(".step").filter(new Locator.FilterOptions().setHasText("Fill #card"));
    expect(step).toContainText("ActionStepsTest.java:" + stepsOf("fails").get(0).line());
    expect(step).toContainText("Timeout 1ms exceeded");
  }

  /** Without the built-in fixtures, whose own calls are no steps. */
  private static List<TestStep> stepsOf(String method) {
    return run.test(method).lastAttempt().steps().stream()
        .filter(
            step ->
                !step.steps().isEmpty()
                    || (step.kind() != TestStep.Kind.SETUP
                        && step.kind() != TestStep.Kind.TEARDOWN))
        .toList();
  }

  private static Stream<String> outline(List<TestStep> steps, String indent) {
    return steps.stream()
        .flatMap(
            step ->
                Stream.concat(
                    Stream.of(indent + step.kind() + " " + step.title()),
                    outline(step.steps(), indent + "  ")));
  }

  private static String sourceOf(TestStep step) {
    try {
      return Files.readAllLines(Path.of(step.file())).get(step.line() - 1);
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }
}
