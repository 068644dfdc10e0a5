package dev.stagecraft.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluator;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestJvmSettingsTest {
  @TempDir Path folder;

  private final Map<String, String> properties = new HashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private final LateProperties late =
      new LateProperties(
          new ExpressionEvaluator() {
            @Override
            public Object evaluate(String reference) {
              return properties.get(reference.substring(2, reference.length() - 1));
            }

            @Override
            public File alignToBaseDirectory(File file) {
              return file;
            }
          });

  @Test
  void ownValuesReplaceSurefiresAndMapsAndListsAreJoined() throws Exception {
    TestJvmSettings settings =
        settings(
            """
            <argLine>-Xmx1g</argLine><jvm>${playwright.jvm}</jvm>
            <environmentVariables><A>own</A></environmentVariables>
            <additionalClasspathElements>x, y</additionalClasspathElements>""",
            """
            <argLine>-Xmx2g</argLine><jvm>their/java</jvm><excludedGroups>playwright</excludedGroups>
            <workingDirectory>work-${surefire.forkNumber}</workingDirectory>
            <environmentVariables><A>theirs</A><B/></environmentVariables>
            <additionalClasspathElements><one>z</one></additionalClasspathElements>""",
            "<argLine>-Xmx3g</argLine>");

    assertThat(settings.options()).containsExactly("-Xmx1g");
    assertThat(settings.java()).contains("their/java");
    assertThat(settings.workingFolder()).isEqualTo(folder.resolve("work-1")).isDirectory();
    assertThat(settings.environment()).isEqualTo(Map.of("A", "own", "B", ""));
    assertThat(settings.additionalClasspath())
        .map(element -> folder.relativize(Path.of(element)).toString())
        .containsExactly("x", "y", "z");
    assertThat(settings.takenOver())
        .containsExactly(
            "environmentVariables", "workingDirectory", "additionalClasspathElements", "jvm");
  }

  @Test
  void failsafeCountsOnlyIfSurefireSaysNothingOfTheJvm() throws Exception {
    TestJvmSettings settings =
        settings("", "<excludedGroups>playwright</excludedGroups>", "<argLine>-Xmx3g</argLine>");

    assertThat(settings.options()).containsExactly("-Xmx3g");
    assertThat(settings.inherited().plugin()).isEqualTo("maven-failsafe-plugin");
  }

  @Test
  void anArgLineHasThePropertiesThatPluginsSet() throws Exception {
    properties.putAll(Map.of("argLine", "@{agent} -Da=b", "agent", "-javaagent:$1.jar"));

    assertThat(settings("", "", "").options()).containsExactly("-javaagent:$1.jar", "-Da=b");
    assertThat(
            settings(
                    "",
                    "<argLine>${argLine} @{unset} ${missing} -Dc=d</argLine><enableAssertions>false</enableAssertions>",
                    "")
                .options())
        .containsExactly("-da", "-javaagent:$1.jar", "-Da=b", "-Dc=d");
    assertThat(warnings).singleElement().asString().contains("${missing}");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, ''", "UTF-8, '\uFEFF'", "UTF-16LE, '\uFEFF'", "ISO-8859-1, ''"})
  void aPropertiesFileIsReadAsItWasSavedAndThePomBeatsIt(Charset charset, String mark)
      throws Exception {
    Files.writeString(
        folder.resolve("my.properties"), mark + "shop=café\r\nmode=file\r\n", charset);

    TestJvmSettings settings =
        settings(
            "",
            """
            <systemPropertiesFile>my.properties</systemPropertiesFile>
            <systemProperties><property><name>old</name><value>style</value></property></systemProperties>
            <systemPropertyVariables><mode>pom</mode></systemPropertyVariables>""",
            "");

    assertThat(settings.inheritedSystemProperties())
        .isEqualTo(Map.of("shop", "café", "mode", "pom", "old", "style"));
  }

  @Test
  void aMissingFileIsAnErrorUnlessItIsSurefires() throws Exception {
    String element = "<systemPropertiesFile>gone</systemPropertiesFile>";
    TestJvmSettings settings = settings(element, element, "");

    assertThat(settings.inheritedSystemProperties()).isEmpty();
    assertThat(warnings).singleElement().asString().contains("gone does not exist");
    assertThatThrownBy(settings::ownSystemProperties)
        .hasMessageContaining("Cannot read the systemPropertiesFile");
  }

  private TestJvmSettings settings(String own, String surefire, String failsafe) throws Exception {
    String pom =
        """
        <project><build><plugins>
          <plugin><artifactId>maven-surefire-plugin</artifactId><configuration>%s</configuration></plugin>
          <plugin><artifactId>maven-failsafe-plugin</artifactId><executions><execution>
            <goals><goal>integration-test</goal></goals><configuration>%s</configuration>
          </execution></executions></plugin>
        </plugins></build></project>"""
            .formatted(surefire, failsafe);
    MavenProject project = new MavenProject(new MavenXpp3Reader().read(new StringReader(pom)));
    return new TestJvmSettings(
        new JvmParameters("", Xpp3DomBuilder.build(new StringReader("<c>" + own + "</c>")), late),
        JvmParameters.inheritedIn(project, late),
        folder,
        warnings::add);
  }
}
