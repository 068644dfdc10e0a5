package dev.stagecraft.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.Properties;
import org.apache.maven.model.Model;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.Test;

class CompilerSettingsTest {
  private static final String POM =
      """
      <project>
        <properties>
          <project.build.sourceEncoding>ISO-8859-1</project.build.sourceEncoding>
          <maven.compiler.source>11</maven.compiler.source>
          <maven.compiler.target>11</maven.compiler.target>
          <maven.compiler.testRelease>17</maven.compiler.testRelease>
        </properties>
        <dependencyManagement><dependencies>
          <dependency><groupId>g</groupId><artifactId>managed</artifactId><version>2</version></dependency>
        </dependencies></dependencyManagement>
        <build><plugins><plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <configuration><proc>none</proc></configuration>
          <executions><execution>
            <id>default-testCompile</id>
            <configuration>
              <parameters>true</parameters>
              <compilerArgs><arg>-Akey=1</arg><arg>-Werror</arg><arg>-J-Xmx1g</arg><arg>-Xplugin:ErrorProne -Xep:A</arg><arg/></compilerArgs>
              <annotationProcessorPaths>
                <path><groupId>g</groupId><artifactId>own</artifactId><version>1</version></path>
                <path><groupId>g</groupId><artifactId>managed</artifactId></path>
              </annotationProcessorPaths>
            </configuration>
          </execution></executions>
        </plugin></plugins></build>
      </project>
      """;

  @Test
  void testsHaveTheirExecutionsOptionsAndProcessors() throws Exception {
    CompilerSettings tests = settings(true);

    assertThat(tests.options())
        .containsExactly(
            "-g", "-encoding", "ISO-8859-1", "--release", "17", "-parameters", "-Akey=1");
    assertThat(tests.processors())
        .map(Object::toString)
        .containsExactly("g:own:jar:1", "g:managed:jar:2");
  }

  @Test
  void mainSourcesHaveThePlugins() throws Exception {
    CompilerSettings main = settings(false);

    assertThat(main.options())
        .containsExactly(
            "-g", "-encoding", "ISO-8859-1", "--source", "11", "--target", "11", "-proc:none");
    assertThat(main.processors()).isEmpty();
  }

  private static CompilerSettings settings(boolean ofTests) throws Exception {
    Model model = new MavenXpp3Reader().read(new StringReader(POM));
    return new CompilerSettings(new MavenProject(model), new Properties(), ofTests);
  }
}
