package dev.stagecraft.internal.report;

import static dev.stagecraft.internal.report.Results.assertion;
import static dev.stagecraft.internal.report.Results.exception;
import static dev.stagecraft.internal.report.Results.test;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.report.RunResult;
import dev.stagecraft.report.TestError;
import dev.stagecraft.report.TestResult;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

class SurefireXmlTest {
  private static Schema schema;

  @TempDir Path project;

  /** The archive is a test dependency, of a type that Maven keeps off the classpath. */
  @BeforeAll
  static void loadSurefiresSchema() throws Exception {
    Path archive =
        Path.of(
            System.getProperty(
                "localRepository", System.getProperty("user.home") + "/.m2/repository"),
            "org/apache/maven/plugins/maven-surefire-plugin/3.5.4/maven-surefire-plugin-3.5.4-site-source.zip");
    try (FileSystem zip = FileSystems.newFileSystem(archive);
        InputStream xsd =
            Files.newInputStream(zip.getPath("resources/xsd/surefire-test-report.xsd"))) {
      schema = SchemaFactory.newDefaultInstance().newSchema(new StreamSource(xsd));
    }
  }

  @Test
  void countsEachOutcomeAsSurefireDoes() throws Exception {
    Document xml =
        write(
            test("a").passed(),
            test("b").failed(assertion("no")),
            test("c").failed(exception("boom")),
            test("d").skipped("later"),
            test("e").notRun(),
            test("f").failing(assertion("once")).passed());

    assertThat(values(xml, "/testsuite/@*"))
        .containsExactly("1", "1", "shop.CartTest", "2", "6", "1.500", "3.0.2");
    assertThat(values(xml, "//testcase[failure]/@name")).containsExactly("b");
    assertThat(values(xml, "//testcase[error]/@name")).containsExactly("c");
    assertThat(values(xml, "//skipped/@message")).containsExactly("later", "did not run");
    assertThat(values(xml, "//failure").get(0))
        .startsWith("org.opentest4j.AssertionFailedError: no\n\tat shop.")
        .contains("> 12 | check();");
  }

  @Test
  void retriesOfEveryMixStayValid() throws Exception {
    for (int mix = 0; mix < 8; mix++) {
      List<TestError> errors = new ArrayList<>();
      for (int attempt = 0; attempt < 3; attempt++) {
        errors.add(
            (mix >> attempt & 1) == 0 ? assertion("try " + attempt) : exception("try " + attempt));
      }
      Document xml =
          write(
              test("failed")
                  .printing("out")
                  .failing(errors.get(0))
                  .failing(errors.get(1))
                  .failed(errors.get(2)),
              test("flaky").failing(errors.get(0)).failing(errors.get(1)).passed());

      assertThat(values(xml, "(//failure | //error)/@message")).containsExactly("try 0");
      assertThat(values(xml, "(//rerunFailure | //rerunError)/@message"))
          .containsExactlyInAnyOrder("try 1", "try 2");
      assertThat(values(xml, "(//flakyFailure | //flakyError)/@message"))
          .containsExactlyInAnyOrder("try 0", "try 1");
      assertThat(values(xml, "//rerunError")).hasSize(Integer.bitCount(mix >> 1));
    }
  }

  @Test
  void hasACaseForEachProjectAndInvocation() throws Exception {
    Document xml =
        write(
            test("adds").inProject("desktop").invocation(1).passed(),
            test("adds").inProject("desktop").invocation(2).passed(),
            test("adds").inProject("phone").invocation(1).passed(),
            test("overloaded").passed(),
            test("overloaded").passed());

    assertThat(values(xml, "//testcase/@name"))
        .containsExactly(
            "adds[1] [desktop]",
            "adds[2] [desktop]",
            "adds[1] [phone]",
            "overloaded",
            "overloaded (2)");
  }

  @Test
  void usersTextStaysText() throws Exception {
    Document xml =
        write(
            test("adds")
                .printing(Results.AWKWARD)
                .failed(assertion(Results.AWKWARD + "\n\t\uffff")));

    assertThat(values(xml, "//failure/@message"))
        .containsExactly(Results.AWKWARD_SHOWN + "\n\t\\uffff");
    assertThat(values(xml, "//system-out")).containsExactly(Results.AWKWARD_SHOWN);
  }

  @Test
  void pointsCiServersAtAttachments() throws Exception {
    assertThat(
            values(write(test("adds").attaching("trace.zip").passed()), "//system-out")
                .get(0)
                .replace('\\', '/'))
        .contains("\n[[ATTACHMENT|target/playwright-reports/artifacts/adds/trace.zip]]\n");
  }

  @Test
  void attachmentsStartAtTheRepositorysRootWithImagesFirst() throws Exception {
    Files.createDirectories(project.resolve("repo/.git"));
    Settings settings = Results.settings(project.resolve("repo/e2e"));
    RunResult run = Results.run(test("adds").attaching("trace.zip", "failed.png").passed());
    Path xml = settings.reportDir().resolve("TEST-shop.CartTest.xml");
    String marker = "[[ATTACHMENT|%se2e/target/playwright-reports/artifacts/adds/%s]]";

    new SurefireXml(settings, Map.of("WORKSPACE", "/elsewhere")).write(run);
    assertThat(xml)
        .content()
        .containsSubsequence(marker.formatted("", "failed.png"), marker.formatted("", "trace.zip"));

    new SurefireXml(settings, Map.of("CI_PROJECT_DIR", project.toString())).write(run);
    assertThat(xml).content().contains(marker.formatted("repo/", "failed.png"));
  }

  @Test
  void anErrorOutsideTestsIsAFailingCase() throws Exception {
    Path folder =
        Results.report(project, Results.run(List.of(), List.of(exception("No database"))));

    assertThat(values(parse(folder.resolve("TEST-stagecraft.run.xml")), "//error/@message"))
        .containsExactly("No database");
  }

  @Test
  void leavesOneFilePerClassOfThisRunWithinTheFolder() {
    Results.report(project, Results.run(test("old").inClass("shop.GoneTest").passed()));
    Path folder =
        Results.report(
            project,
            Results.run(
                test("a").inClass("shop.CartTest$Empty").passed(),
                test("b").inClass("../../Out").passed(),
                test("c").inClass("shop.日本").passed(),
                test("d").inClass("shop.中国").passed(),
                test("e").inClass("x".repeat(400)).passed()));

    assertThat(folder.toFile().list((unused, name) -> name.startsWith("TEST-")))
        .hasSize(5)
        .contains("TEST-shop.CartTest$Empty.xml")
        .doesNotContain("TEST-shop.GoneTest.xml");
  }

  @Test
  void keepsTheFilesOfOtherToolsInTheSameFolder() throws Exception {
    Path folder = Results.report(project, Results.run(test("old").passed()));
    Path surefires =
        Files.writeString(
            folder.resolve("TEST-shop.UnitTest.xml"),
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuite/>");
    Path empty = Files.createFile(folder.resolve("TEST-empty.xml"));

    Results.report(project, Results.run(test("new").passed()));

    assertThat(List.of(surefires, empty)).allMatch(Files::exists);
  }

  private Document write(TestResult... tests) throws Exception {
    Settings settings = Results.settings(project);
    new SurefireXml(settings, Map.of()).write(Results.run(tests));
    return parse(settings.reportDir().resolve("TEST-shop.CartTest.xml"));
  }

  private static Document parse(Path file) throws Exception {
    schema.newValidator().validate(new StreamSource(file.toFile()));
    return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(file.toFile());
  }

  private static List<String> values(Document xml, String path) throws Exception {
    NodeList nodes =
        (NodeList)
            XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(path, xml, XPathConstants.NODESET);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(nodes::item)
        .map(Node::getTextContent)
        .toList();
  }
}
