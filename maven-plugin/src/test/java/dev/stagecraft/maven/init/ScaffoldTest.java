package dev.stagecraft.maven.init;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.maven.model.Build;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.DependencyManagement;
import org.apache.maven.model.Model;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScaffoldTest {
  private static final String BARE = "<project>\n  <artifactId>shop</artifactId>\n</project>\n";
  private static final String WITH_LOMBOK =
      """
      <?xml version="1.0"?>
      <!-- Café <dependencies> -->
      <project note='a > b'>
      \t<artifactId>shop</artifactId> <!-- keep -->

      \t<!-- How it is built -->
      \t<build>
      \t\t<plugins>
      \t\t\t<plugin>
      \t\t\t\t<artifactId> maven-compiler-plugin </artifactId>
      \t\t\t\t<configuration>
      \t\t\t\t\t<note><![CDATA[</configuration>]]></note>
      \t\t\t\t\t<annotationProcessorPaths>
      \t\t\t\t\t\t<dependency><artifactId>lombok</artifactId></dependency>
      \t\t\t\t\t</annotationProcessorPaths>
      \t\t\t\t</configuration>
      \t\t\t</plugin>
      \t\t</plugins>
      \t</build>
      </project>
      """;

  @TempDir Path folder;

  private final List<String> log = new ArrayList<>();
  private final Scaffold scaffold = new Scaffold("1.2.3", false, true, log::add);
  private final Map<String, String> versions =
      new HashMap<>(Map.of("maven-compiler-plugin", "3.13.0"));
  private final Map<String, String> compiler = new HashMap<>(Map.of("release", "21"));
  private final Set<String> managed = new HashSet<>();
  private boolean processorsOnClasspath;

  @Test
  void additionsFollowTheLayoutAndKeepTheOtherProcessors() throws Exception {
    compiler.put("annotationProcessorPaths", "lombok");

    assertThat(edit(WITH_LOMBOK).replace('\t', '>'))
        .isEqualTo(
            """
            <?xml version="1.0"?>
            <!-- Café <dependencies> -->
            <project note='a > b'>
            ><artifactId>shop</artifactId> <!-- keep -->

            ><dependencies>
            >><dependency>
            >>><groupId>dev.stagecraft</groupId>
            >>><artifactId>stagecraft-runtime</artifactId>
            >>><version>1.2.3</version>
            >>><scope>test</scope>
            >></dependency>
            ></dependencies>

            ><!-- How it is built -->
            ><build>
            >><plugins>
            >>><plugin>
            >>>><artifactId> maven-compiler-plugin </artifactId>
            >>>><configuration>
            >>>>><note><![CDATA[</configuration>]]></note>
            >>>>><annotationProcessorPaths>
            >>>>>><dependency><artifactId>lombok</artifactId></dependency>
            >>>>>><dependency>
            >>>>>>><groupId>dev.stagecraft</groupId>
            >>>>>>><artifactId>stagecraft-processor</artifactId>
            >>>>>>><version>1.2.3</version>
            >>>>>></dependency>
            >>>>></annotationProcessorPaths>
            >>>></configuration>
            >>></plugin>
            >>><plugin>
            >>>><groupId>dev.stagecraft</groupId>
            >>>><artifactId>playwright-maven-plugin</artifactId>
            >>>><version>1.2.3</version>
            >>></plugin>
            >></plugins>
            ></build>
            </project>
            """);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "windows-1252, false"
  })
  void theEncodingAndLineEndsStay(Charset charset, boolean byteOrderMark) throws Exception {
    UnaryOperator<String> asSaved =
        text -> (byteOrderMark ? "\uFEFF" : "") + text.replace("\n", "\r\n");
    String expected = asSaved.apply(edit(WITH_LOMBOK));

    assertThat(edit(asSaved.apply(WITH_LOMBOK), charset)).isEqualTo(expected);
  }

  @Test
  void anInheritedProcessorPathIsContinued() throws Exception {
    compiler.put("annotationProcessorPaths", "lombok");

    assertThat(edit(BARE))
        .containsIgnoringWhitespaces(
            "<id>default-testCompile</id><configuration><annotationProcessorPaths combine.children=\"append\"><path>");
  }

  @Test
  void processorsOnTheClasspathAreNotHiddenByAProcessorPath() throws Exception {
    processorsOnClasspath = true;

    assertThat(edit(BARE))
        .doesNotContain("annotationProcessorPaths")
        .containsIgnoringWhitespaces(
            "stagecraft-processor</artifactId><version>1.2.3</version><scope>test")
        .contains("<proc>full</proc>");
  }

  @Test
  void processingThatIsOffOrLimitedToNamedProcessorsIsOpened() throws Exception {
    compiler.putAll(Map.of("proc", "none", "annotationProcessors", "Other"));

    assertThat(edit(BARE))
        .contains("<proc>full</proc>", ">dev.stagecraft.processor.StagecraftProcessor<");
  }

  @Test
  void anOldJavaOrCompilerPluginIsRaisedOnlyAsFarAsTestsNeed() throws Exception {
    compiler.clear();
    compiler.put("source", "1.8");
    versions.put("maven-compiler-plugin", "3.1");

    assertThat(edit("<project><properties/></project>"))
        .containsIgnoringWhitespaces(
            "<properties><maven.compiler.testRelease>17</maven.compiler.testRelease></properties>")
        .containsIgnoringWhitespaces("maven-compiler-plugin</artifactId><version>3.15.0</version>");
  }

  @Test
  void theProjectsJUnitIsKeptInOneVersion() throws Exception {
    versions.put("junit-jupiter-api", "5.13.4");
    assertThat(edit(BARE)).containsIgnoringWhitespaces("junit-bom</artifactId><version>5.13.4<");

    managed.add("junit-platform-launcher");
    assertThat(edit(BARE)).doesNotContain("junit-bom");
  }

  @Test
  void aJUnitThatIsTooOldChangesNothing() {
    versions.put("junit-jupiter-api", "5.9.3");

    assertThatThrownBy(() -> edit(BARE))
        .hasMessage(
            "The project has junit-jupiter-api 5.9.3, and Stagecraft needs 5.12 or later. Nothing was changed. Run the goal with -Dplaywright.upgrade to raise what is too old.");
    assertThat(folder.resolve("pom.xml")).hasContent(BARE);
  }

  @Test
  void aProjectThatHasEverythingIsLeftAlone() throws Exception {
    versions.putAll(Map.of("stagecraft-runtime", "1", "playwright-maven-plugin", "1"));
    compiler.put("annotationProcessorPaths", "stagecraft-processor");

    assertThat(edit(WITH_LOMBOK)).isEqualTo(WITH_LOMBOK);
    assertThat(log).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"2.12.4, 1", "2.22.2, 0", "3.0.0-M7, 0"})
  void aSurefireThatWouldFindNoTestsIsNamedAndKept(String surefire, int notes) throws Exception {
    versions.put("maven-surefire-plugin", surefire);

    assertThat(edit(BARE)).doesNotContain("surefire");
    assertThat(log).filteredOn(line -> line.contains(surefire + " does not see")).hasSize(notes);
  }

  @Test
  void aNewProjectGetsValidNamesAndOverwritesNothing() throws Exception {
    Path project = Files.createDirectory(folder.resolve("my shop!"));
    Files.writeString(project.resolve(".gitignore"), "mine");

    scaffold.create(project, "io.my-team.3d.new");

    assertThat(project.resolve("pom.xml")).content().contains("<artifactId>my-shop</artifactId>");
    assertThat(project.resolve("pom.xml")).content().contains("<parallelProjects>true<");
    assertThat(project.resolve(".gitignore")).hasContent("mine");
    assertThat(project.resolve("src/test/java/io/my_team/_3d/_new/e2e/GreetingTest.java"))
        .content()
        .startsWith("package io.my_team._3d._new.e2e;");
  }

  @ParameterizedTest
  @CsvSource({"café tëst, cafe-test", "cafe\u0301, cafe", "商店, e2e", ".shop, shop"})
  void anyFolderNameGivesAnArtifactId(String name, String artifactId) throws Exception {
    Path project = Files.createDirectory(folder.resolve(name));

    scaffold.create(project, "com.example");

    assertThat(project.resolve("pom.xml"))
        .content(UTF_8)
        .contains("<artifactId>" + artifactId + "</artifactId>");
  }

  @Test
  void aGroupIdThatIsMarkupIsRefused() {
    assertThatThrownBy(() -> scaffold.create(folder, "<a>"))
        .hasMessageContaining("cannot be a groupId");
    assertThat(folder).isEmptyDirectory();
  }

  private String edit(String pom) throws IOException, MojoFailureException {
    return edit(pom, UTF_8);
  }

  private String edit(String pom, Charset charset) throws IOException, MojoFailureException {
    Path file = Files.writeString(folder.resolve("pom.xml"), pom, charset);
    Model model = new Model();
    model.setBuild(new Build());
    model.setDependencyManagement(new DependencyManagement());
    compiler.forEach((name, value) -> model.addProperty("maven.compiler." + name, value));
    for (String artifactId : managed) {
      Dependency dependency = new Dependency();
      dependency.setArtifactId(artifactId);
      model.getDependencyManagement().addDependency(dependency);
    }
    versions.forEach(
        (artifactId, version) -> {
          Plugin plugin = new Plugin();
          plugin.setArtifactId(artifactId);
          plugin.setVersion(version);
          model.getBuild().addPlugin(plugin);
        });
    scaffold.editPom(file, new ProjectFacts(model, versions, processorsOnClasspath, false));
    return Files.readString(file, charset);
  }
}
