package dev.stagecraft.internal.ui;

import static dev.stagecraft.expect.Expect.expect;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.FrameLocator;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.stagecraft.Fixtures;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Uses the page in a real browser, on a real watch. */
@Fixtures
@Timeout(180)
class UiPageTest {
  @TempDir Path root;
  private final List<String> complaints = new ArrayList<>();
  private ServedSample sample;
  private Page page;

  @BeforeEach
  void prepare(Page page) {
    this.page = page;
    this.sample = new ServedSample(root);
    page.onPageError(complaints::add);
  }

  @AfterEach
  void thePageRaisesNoError() throws Exception {
    sample.close();
    assertThat(complaints).isEmpty();
  }

  @Test
  void filtersAndRunsTestsByMouseAndKeyboard() throws IOException {
    sample.project.test(
        "CartTest",
        """
        @Fixtures class CartTest {
          @Test @Tag("smoke") void adds(CurrentTest test) { System.out.println("<b>added</b>"); }
          @Test void pays() { Assertions.fail("No money"); }
          @org.junit.jupiter.params.ParameterizedTest
          @org.junit.jupiter.params.provider.ValueSource(ints = {7, 8}) void counts(int n) {}
          @Nested class Empty { @Test void hints() {} }
        }""");
    sample.project.test(
        "Setup",
        """
        class Setup {
          @Configure static void configure(Config c) { c.project("wide", p -> {}).project("narrow", p -> {}); }
        }""");
    page.navigate(sample.serve().url());
    await("8 not run yet");

    page.getByLabel("Project").selectOption("narrow");
    page.getByLabel("Tag").selectOption("smoke");
    expect(page.locator(".node .name")).toHaveText(List.of("narrow", "CartTest", "adds"));
    page.getByText("Run 1 shown").click();
    await("1 passed · 7 not run yet");
    row("adds: Passed").click();
    expect(section("Output")).toContainText("<b>added</b>");
    expect(page.locator(".source .here")).toContainText("void adds(");

    page.getByLabel("Tag").selectOption("");
    page.getByLabel("Search tests").fill("hints");
    page.keyboard().press("Enter");
    page.keyboard().press("Enter");
    await("2 passed · 6 not run yet");

    page.getByLabel("Search tests").clear();
    row("CartTest: Not run yet").dblclick();
    await("1 failed · 4 passed · 4 not run yet");
    expect(page.locator(".node[aria-level='4'] .name")).toContainText(List.of("[1] 7", "[2] 8"));
    page.getByLabel("Status").selectOption("failed");
    expect(page.locator(".node .name")).toHaveText(List.of("narrow", "CartTest", "pays"));
    row("pays: Failed").click();
    expect(section("Errors")).toContainText("No money");

    sample.project.save("CartTest", "Assertions.fail(\"No money\");", "nonsense");
    page.getByText("No test can run until this is fixed").waitFor();
    expect(page.locator("#problems")).toContainText("CartTest.java:4");
    sample.project.save("CartTest", "nonsense }", "} @Test void ships() {}");
    await("1 failed · 4 passed · 6 not run yet");
    page.keyboard().press("f");
    await("5 passed · 6 not run yet");
    expect(page.locator("#problems")).toBeHidden();
  }

  @Test
  void showsStepsLiveStopsARunAndRerunsOnlyWhatIsWatched() throws IOException {
    sample.project.test(
        "SlowTest",
        """
        @Fixtures class SlowTest {
          static final long PAUSE = 600_000;
          @Test @Timeout(700) void waits(CurrentTest test) {
            test.step("first", () -> {});
            test.step("second", () -> Thread.sleep(PAUSE));
          }
          @Test void other() {}
        }""");
    page.navigate(sample.serve().url());
    row("waits: Not run yet").dblclick();
    page.locator(".live .step:has(.running)")
        .filter(new Locator.FilterOptions().setHasText("second"))
        .waitFor();
    expect(page.locator(".live .step:has(.passed)").last()).toContainText("first");

    row("waits: Running").getByLabel("Stop").click();
    await("1 interrupted · 1 not run yet");

    page.keyboard().press("w");
    expect(row("waits: Interrupted").getByLabel("Watch")).toHaveAttribute("aria-pressed", "true");
    sample.project.save("SlowTest", "600_000", "1");
    await("1 passed · 1 not run yet");
  }

  @Test
  void showsATraceAcceptsOneBaselineAndKeepsAttachmentsAtADistance() throws IOException {
    sample.project.test(
        "LookTest",
        """
        @Fixtures class LookTest {
          @Test @Timeout(120) void looks(Page page, CurrentTest test) {
            page.setContent("<button>Pay</button>");
            page.getByText("Pay").click();
            test.attach("page", "<script>document.title = origin + '|' + document.referrer + '|' + opener</script>".getBytes(), "text/html");
            dev.stagecraft.expect.Expect.soft("new one").toMatchSnapshot("one.txt");
            dev.stagecraft.expect.Expect.soft("new two").toMatchSnapshot("two.txt");
          }
          @Test void other() {}
        }""");
    sample.project.write("snapshots/one.txt", "old one");
    sample.project.write("snapshots/two.txt", "old two");
    page.navigate(sample.serve("snapshotPathTemplate", "snapshots/{arg}{ext}").url());
    row("looks: Not run yet").dblclick();
    await("1 failed · 1 not run yet");
    row("other: Not run yet").dblclick();
    await("1 failed · 1 passed");
    row("looks: Failed").click();

    section("Baselines to accept")
        .getByText("Accept", new Locator.GetByTextOptions().setExact(true))
        .first()
        .click();
    page.getByText("Written.").waitFor();
    assertThat(root.resolve("snapshots/one.txt")).hasContent("new one");
    assertThat(root.resolve("snapshots/two.txt")).hasContent("old two");

    page.getByTitle("Trace viewer").scrollIntoViewIfNeeded();
    FrameLocator viewer = page.frameLocator(".viewer");
    viewer.getByText("Click").first().waitFor();
    assertThat(viewer.locator("body").evaluate("() => origin + document.referrer").toString())
        .doesNotContain(ServedSample.TOKEN)
        .doesNotContain(URI.create(page.url()).getAuthority());

    section("Attachments").getByText("page", new Locator.GetByTextOptions().setExact(true)).click();
    Page attached =
        page.context()
            .waitForPage(() -> page.locator("details[open]").getByText("Open the file").click());
    expect(attached).toHaveTitle("null||null");
    assertThat(attached.url()).doesNotContain(ServedSample.TOKEN);
  }

  @Test
  void drawsOnlyTheRowsInSightOfTenThousandTests() throws Exception {
    UiServer server = sample.serve();
    page.navigate(server.url());
    await("No tests were found.");
    sample.session.state.list(
        IntStream.range(0, 10_000)
            .mapToObj(
                n ->
                    new UiState.ListedTest(
                        "id" + n, "", "shop.C" + n / 100, "t" + n, "t" + n, List.of(), "shop.C"))
            .toList());
    await("10,000 not run yet");

    page.getByRole(AriaRole.TREE).press("End");
    expect(page.locator("#details h2 span")).toHaveText("t9999");
    assertThat(page.locator(".node").count()).isLessThan(60);
    page.keyboard().press("ArrowLeft");
    page.keyboard().press("ArrowLeft");
    expect(row("C99: Not run yet")).toHaveAttribute("aria-expanded", "false");
    page.getByText("Headed").click();
    expect(page.getByText("Headed")).toHaveAttribute("aria-pressed", "true");
    assertThat(sample.session.properties(Map.of())).containsEntry("playwright.headed", "true");
  }

  /** Waits until nothing runs and the header has these totals. */
  private void await(String totals) {
    page.locator("#facts")
        .getByText(totals, new Locator.GetByTextOptions().setExact(true))
        .waitFor();
  }

  private Locator row(String label) {
    return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
  }

  private Locator section(String name) {
    return page.getByRole(
        AriaRole.REGION, new Page.GetByRoleOptions().setName(name).setExact(true));
  }
}
