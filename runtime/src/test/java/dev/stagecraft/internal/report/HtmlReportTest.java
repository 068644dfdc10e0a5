package dev.stagecraft.internal.report;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.stagecraft.internal.report.Results.assertion;
import static dev.stagecraft.internal.report.Results.exception;
import static dev.stagecraft.internal.report.Results.step;
import static dev.stagecraft.internal.report.Results.test;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import dev.stagecraft.Fixtures;
import dev.stagecraft.internal.io.Folders;
import dev.stagecraft.report.RunResult;
import dev.stagecraft.report.TestResult;
import dev.stagecraft.report.TestStep;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens reports from disk, as someone who has downloaded one does. */
@Fixtures
class HtmlReportTest {
  @TempDir Path project;
  private final List<String> complaints = new ArrayList<>();
  private Page page;

  @BeforeEach
  void listen(Page page) {
    this.page = page;
    page.onPageError(complaints::add);
    page.onConsoleMessage(message -> complaints.add(message.text()));
    page.onRequest(
        request -> {
          if (!request.url().startsWith("file:")) {
            complaints.add(request.url());
          }
        });
  }

  @AfterEach
  void thePageNeedsNoNetworkAndRaisesNoError() {
    assertThat(complaints).isEmpty();
  }

  @Test
  void findsTestsByWordsOutcomeProjectAndTag() {
    open(
        test("lists").inProject("desktop").tagged("smoke").passed(),
        test("adds").inProject("phone").tagged("smoke").failed(assertion("Out of stock")),
        test("pays").inProject("phone").failing(exception("once")).passed(),
        test("ships").inProject("desktop").notRun());
    assertListed("adds", "pays", "ships", "lists");

    page.getByLabel("Search tests").fill("\"OF STOCK\"");
    assertListed("adds");
    page.getByLabel("Search tests").fill("@smoke -adds");
    assertListed("lists");
    page.getByLabel("Search tests").clear();
    button("Did not run 1").click();
    assertListed("ships");
    button("All 4").click();
    page.getByLabel("Project").selectOption("phone");
    assertListed("adds", "pays");
    page.getByLabel("Tag").selectOption("smoke");
    page.reload();
    assertListed("adds");
  }

  @Test
  void showsEachAttemptsErrorStepsAndOutput() throws IOException {
    Files.writeString(artifact("adds", "error-context.md"), "# All about it");
    TestStep boxed =
        new TestStep("plumbing", TestStep.Kind.SETUP, Results.START, 5, false, true, List.of());
    open(
        test("adds")
            .steps(
                boxed,
                step("cart", TestStep.Kind.SETUP, 40),
                step("Pay", TestStep.Kind.STEP, 1200, step("Enter card", TestStep.Kind.STEP, 9)))
            .printing("first output")
            .attaching("error-context.md")
            .failing(assertion("Wrong count"))
            .printing("second output")
            .passed());

    assertThat(region("Errors"))
        .containsText(
            Pattern.compile(
                "setting up cart.*Wrong count.*Expected: 2 items.*Received: 1 item.*CartTest.java:12",
                Pattern.DOTALL));
    assertThat(page.locator(".snippet .here")).containsText("check();");
    assertThat(page.locator(".command"))
        .containsText("mvn playwright:test \"-Dtest=shop.CartTest#adds\"");
    page.getByText("Pay").click();
    assertThat(page.locator(".step:visible"))
        .hasText(new String[] {"Set up cart40ms", "Pay1.2s", "Enter card9ms"});
    page.getByText("error-context").click();
    assertThat(page.getByText("# All about it")).isVisible();

    button("Retry 1").click();
    assertThat(region("Errors")).hasCount(0);
    assertThat(region("Output")).containsText("second output");
  }

  @Test
  void comparesImagesInThreeWays() throws IOException {
    List<String> names = List.of("a #1%-expected.png", "a #1%-actual.png", "a #1%-diff.png");
    for (int i = 0; i < names.size(); i++) {
      ImageIO.write(
          new BufferedImage(100 + i, 50, BufferedImage.TYPE_INT_RGB),
          "png",
          artifact("looks", names.get(i)).toFile());
    }
    open(test("looks").attaching(names.toArray(String[]::new)).failed(assertion("Differs")));

    assertThat(region("Snapshots").locator("figcaption")).hasText("Diff102 × 50");
    button("Side by side").click();
    assertThat(region("Snapshots").locator("figcaption"))
        .hasText(new String[] {"Expected100 × 50", "Actual101 × 50"});
    button("Slider").click();
    page.getByLabel("Split between expected and actual").press("ArrowLeft");
    assertThat(page.locator(".slider > div + div")).hasCSS("clip-path", "inset(0px 0px 0px 49%)");
  }

  @Test
  void usersTextStaysText() throws IOException {
    String text = Results.AWKWARD.replace("\ud800 ", "");
    Files.writeString(artifact("adds", "page.html"), text);
    open(
        test("adds")
            .titled(text)
            .inProject(text)
            .tagged(text)
            .printing(text)
            .attaching("page.html")
            .steps(step(text, TestStep.Kind.SETUP, 1))
            .failed(assertion(text)));
    String shown = Results.AWKWARD_SHOWN.replace("\\ud800 ", "");

    for (String name : List.of("Errors", "Steps", "Output", "Attachments")) {
      assertThat(region(name)).containsText(shown);
    }
    assertListed(shown);
    link("Fixtures").click();
    assertThat(page.getByRole(AriaRole.ROWHEADER)).hasText(shown);
    assertThat(page.locator("img")).hasCount(0);
  }

  @Test
  void ranksFixturesAndLeadsFromTheTimelineToATest() {
    open(
        test("lists")
            .at(0, 0)
            .steps(
                step("page", TestStep.Kind.SETUP, 30),
                step("account", TestStep.Kind.SETUP, 100, step("page", TestStep.Kind.SETUP, 60)))
            .passed(),
        test("adds").at(400, 1).steps(step("account", TestStep.Kind.TEARDOWN, 10)).passed());

    link("Fixtures").click();
    assertThat(page.locator("tbody :is(th, td:nth-child(3))"))
        .hasText(new String[] {"page", "90ms", "account", "50ms"});
    link("Timeline").click();
    assertThat(page.locator(".seats div")).containsText(new String[] {"Worker 0", "Worker 1"});
    page.getByLabel("Attempts by worker").press("ArrowDown");
    page.keyboard().press("Enter");
    assertThat(region("Test details").locator("h2")).hasText("adds");
  }

  @Test
  void testsThatKeepChangingTheirOutcomeStandOut() {
    for (int run = 1; run <= 4; run++) {
      Results.Draft wobbles = test("wobbles").at(run, 0);
      Results.Draft fixed = test("brokeOnce").at(run, 0);
      Results.report(
          project,
          Results.run(
              run % 2 == 0 ? wobbles.failed() : wobbles.passed(),
              run == 2 ? fixed.failed() : fixed.passed()));
    }
    open(test("brokeOnce").passed(), test("wobbles").passed());

    button("Unstable 1").click();
    assertListed("wobbles");
    assertThat(region("Test details")).containsText("Last 5 runs: 3 passed, 2 failed");
  }

  @Test
  void tenThousandTestsAreWalkedByKeyboardWithFewElements() {
    open(
        IntStream.range(0, 10_000)
            .mapToObj(n -> test("case" + n).passed())
            .toArray(TestResult[]::new));
    Locator heading = region("Test details").locator("h2");
    assertThat(heading).hasText("case0");

    page.keyboard().press("/");
    page.keyboard().press("ArrowDown");
    page.keyboard().press("End");
    page.keyboard().press("k");
    assertThat(heading).hasText("case9998");
    assertThat(page.locator(".row[aria-selected=true]")).isInViewport();
    assertThat(page.locator("*").count()).isLessThan(1000);
    page.keyboard().press("Enter");
    assertThat(region("Test details")).isFocused();
  }

  @Test
  void followsTheSystemsThemeAndFitsAPhone() {
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
    page.setViewportSize(375, 700);
    open(test("adds").failed(assertion("x".repeat(300))));

    assertThat(page.locator("html")).hasCSS("color-scheme", "dark");
    button("Dark theme").click();
    assertThat(page.locator("html")).hasCSS("color-scheme", "light");
    page.locator(".row").click();
    assertThat(region("Errors")).isVisible();
    assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(375);
    link("All tests").click();
    assertThat(page.locator(".row")).isVisible();
  }

  @Test
  void opensOnTheErrorOfARunThatHadNoTests() {
    open(Results.run(List.of(), List.of(exception("No database"))));

    assertThat(region("Errors outside tests").getByText("No database")).isVisible();
  }

  private void open(TestResult... tests) {
    open(Results.run(tests));
  }

  private void open(RunResult run) {
    page.navigate(Results.report(project, run).resolve("index.html").toUri().toString());
  }

  private Path artifact(String test, String name) {
    return Folders.create(project.resolve("target/playwright-reports/artifacts").resolve(test))
        .resolve(name);
  }

  private void assertListed(String... names) {
    assertThat(page.locator(".row .name")).hasText(names);
  }

  private Locator button(String name) {
    return page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name));
  }

  private Locator link(String name) {
    return page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(name));
  }

  private Locator region(String name) {
    return page.getByRole(
        AriaRole.REGION, new Page.GetByRoleOptions().setName(name).setExact(true));
  }
}
