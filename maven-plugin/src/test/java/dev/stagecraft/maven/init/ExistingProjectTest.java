package dev.stagecraft.maven.init;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Playwright;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.model.Model;
import org.apache.maven.model.building.DefaultModelBuilderFactory;
import org.apache.maven.model.building.DefaultModelBuildingRequest;
import org.apache.maven.model.building.ModelBuildingException;
import org.apache.maven.model.building.ModelBuildingRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Edits a POM that has a parent, with the facts that Maven's own model builder gives. */
class ExistingProjectTest {
  private static final String COMPILER = "maven-compiler-plugin";

  @TempDir Path folder;

  private final List<String> log = new ArrayList<>();
  private final Map<String, String> transitive = new HashMap<>();
  private String parent = "";
  private boolean upgrade;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      surefire | 3.5.4  | testng:7.10.2 |                            | surefire-testng
      failsafe | 3.2.5  | testng:7.5    |                            | surefire-testng
      surefire | 2.22.2 | junit:4.13.2  |                            | surefire-junit4
      surefire | 3.5.4  | junit:4.13.2  | <groups>shop.Slow</groups> | surefire-junit47
      surefire | 3.5.4  | junit:3.8.1   |                            | surefire-junit3
      surefire | 3.6.1  | testng:7.10.2 |                            |
      surefire | 2.12.4 | junit:4.13.2  |                            |
      surefire | 3.5.4  | junit-platform-commons:1.13.4 |            |
      """)
  void aProviderThatWouldBeDisplacedIsNamedBesideThePlatforms(
      String runner, String version, String library, String configuration, String provider)
      throws Exception {
    transitive.put(library.split(":")[0], library.split(":")[1]);
    String name = "maven-" + runner + "-plugin";
    parent = build(plugin(name, version, configuration == null ? "" : configuration));

    edit("");

    assertThat(facts().plugin(name).orElseThrow().getDependencies())
        .map(dependency -> dependency.getArtifactId() + ":" + dependency.getVersion())
        .isEqualTo(
            provider == null
                ? List.of()
                : List.of(provider + ":" + version, "surefire-junit-platform:" + version));
  }

  @Test
  void aProjectThatWasSetUpByHandGetsItsOldTestsBack() throws Exception {
    String pom =
        edit(
            dependencies("org.testng:testng:7.10.2", "dev.stagecraft:stagecraft-runtime:1")
                + build(plugin("maven-surefire-plugin", "3.5.4", "")));

    assertThat(pom).containsOnlyOnce("surefire-testng").containsOnlyOnce("stagecraft-runtime");
  }

  @ParameterizedTest
  @CsvSource({"2.22.2, true", "3.0.0-M5, true", "3.0.0, false"})
  void aSurefireThatLosesTheResultsOfJunit6GetsJunit5(String version, boolean pinned)
      throws Exception {
    String pom = edit(build(plugin("maven-surefire-plugin", version, "")));

    assertThat(pom.contains("<version>" + Library.JUNIT.newest)).isEqualTo(pinned);
    assertThat(log).anyMatch(line -> line.startsWith("mvn test will now run browser tests too."));
  }

  @Test
  void allVersionsThatAreTooOldAreNamedAtOnce() {
    transitive.putAll(Map.of("junit-platform-engine", "1.9.3", "playwright", "1.40.0"));

    assertThatThrownBy(() -> edit(""))
        .hasMessageContainingAll(
            "junit-platform-engine 1.9.3, and Stagecraft needs 1.12", "playwright 1.40.0");
  }

  @Test
  void anUpgradeRaisesOwnVersionsInPlaceAndOverridesInheritedOnes() throws Exception {
    upgrade = true;
    transitive.put("junit-jupiter-api", "5.9.3");
    parent =
        "<properties><pw>1.40.0</pw></properties><dependencyManagement>"
            + dependencies("org.junit.jupiter:junit-jupiter:5.9.3")
            + "</dependencyManagement>"
            + dependencies("org.junit.vintage:junit-vintage-engine:5.9.3");

    String pom =
        edit(
            dependencies(
                "com.microsoft.playwright:playwright:${pw}",
                "org.junit.platform:junit-platform-suite:1.9.3",
                "org.junit.jupiter:junit-jupiter"));

    assertThat(pom).contains("<pw>" + Library.PLAYWRIGHT.newest + "</pw>", "junit-bom");
    assertThat(facts().versions())
        .containsEntry("playwright", Library.PLAYWRIGHT.newest)
        .containsEntry("junit-platform-suite", "1.14.5")
        .containsEntry("junit-vintage-engine", "5.14.5")
        .containsEntry("junit-jupiter", "5.14.5");
  }

  @Test
  void aPlaywrightThatAnotherLibraryBringsIsRaisedToTheOneThatStagecraftUses() throws Exception {
    upgrade = true;
    transitive.put("playwright", "1.40.0");

    edit("");

    assertThat(facts().managed())
        .singleElement()
        .returns(
            Playwright.class.getPackage().getImplementationVersion(),
            managed -> managed.getVersion());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <compilerArgument>-proc:none</compilerArgument>                            | true  |
      <compilerArgs><a>-Aa=&lt;é</a><a>-proc:none</a></compilerArgs>             | true  | -Aa=<é
      <compilerArgs><a>-proc:none</a><a>-Xlint:all</a><a>-Werror</a></compilerArgs> | false | -Xlint:all -Werror -Xlint:-processing
      <compilerArgs><a>-Xlint</a></compilerArgs>                                 | true  | -Xlint -Xlint:-processing
      <compilerArgs><a>-Xlint:all,-processing</a></compilerArgs>                 | false | -Xlint:all,-processing
      """)
  void testsGetTheProcessorWithoutAWarning(
      String configuration, boolean inherited, String arguments) throws Exception {
    String build = build(plugin(COMPILER, "3.15.0", configuration));
    parent = inherited ? build : "";

    String pom = edit(inherited ? "" : build);

    assertThat(facts().compilerValues("compilerArgument")).isEmpty();
    assertThat(facts().compilerValues("compilerArgs"))
        .containsExactlyInAnyOrder(arguments == null ? new String[0] : arguments.split(" "));
    assertThat(facts().compilerSetting("annotationProcessorPaths").orElseThrow())
        .contains("stagecraft-processor");
    new Scaffold("1", false, true, log::add).editPom(file(), facts());
    assertThat(Files.readString(file())).as("after a second run").isEqualTo(pom);
  }

  @ParameterizedTest
  @CsvSource({
    "a/b/deep/A.java a/b/B.java module-info.java, a.b",
    "a/early/A.java a/shop/Spring.kt, a.shop",
    "A.java, "
  })
  void theSampleGoesUnderTheApplicationsPackage(String files, String expected) throws IOException {
    for (String name : files.split(" ")) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.writeString(
          folder.resolve(name), name.contains("Spring") ? "@SpringBootApplication" : "");
    }

    assertThat(SourceTree.of(folder).topPackage().orElse(null)).isEqualTo(expected);
  }

  private static String plugin(String artifactId, String version, String configuration) {
    return """
        <plugin><artifactId>%s</artifactId><version>%s</version><configuration>%s</configuration>
          <executions><execution><id>default-testCompile</id></execution></executions>
        </plugin>"""
        .formatted(artifactId, version, configuration);
  }

  private static String build(String plugin) {
    return "<build><plugins>" + plugin + "</plugins></build>";
  }

  private static String dependencies(String... coordinates) {
    StringBuilder xml = new StringBuilder("<dependencies>");
    for (String each : coordinates) {
      String[] parts = each.split(":");
      xml.append(
          "<dependency><groupId>%s</groupId><artifactId>%s</artifactId>%s</dependency>"
              .formatted(
                  parts[0],
                  parts[1],
                  parts.length > 2 ? "<version>" + parts[2] + "</version>" : ""));
    }
    return xml + "</dependencies>";
  }

  private Path file() {
    return folder.resolve("app/pom.xml");
  }

  private String edit(String content) throws Exception {
    String start = "<project><modelVersion>4.0.0</modelVersion>";
    String parentId = "<groupId>shop</groupId><artifactId>parent</artifactId><version>1</version>";
    Files.createDirectories(file().getParent());
    Files.writeString(
        folder.resolve("pom.xml"),
        start + parentId + "<packaging>pom</packaging>" + parent + "</project>");
    Files.writeString(
        file(),
        start
            + "<parent>"
            + parentId
            + "</parent><artifactId>app</artifactId>"
            + content
            + "</project>");
    new Scaffold("1", upgrade, true, log::add).editPom(file(), facts());
    String edited = Files.readString(file());
    // To build the model of a POM with an import would take a repository.
    Files.writeString(file(), edited.replace("<scope>import</scope>", ""));
    return edited;
  }

  private ProjectFacts facts() throws ModelBuildingException {
    Model model =
        new DefaultModelBuilderFactory()
            .newInstance()
            .build(
                new DefaultModelBuildingRequest()
                    .setPomFile(file().toFile())
                    .setProcessPlugins(true)
                    .setLocationTracking(true)
                    .setValidationLevel(ModelBuildingRequest.VALIDATION_LEVEL_MINIMAL))
            .getEffectiveModel();
    Map<String, String> versions = new HashMap<>(transitive);
    model.getDependencies().forEach(each -> versions.put(each.getArtifactId(), each.getVersion()));
    model
        .getBuild()
        .getPlugins()
        .forEach(each -> versions.put(each.getArtifactId(), each.getVersion()));
    return new ProjectFacts(model, versions, false, true);
  }
}
