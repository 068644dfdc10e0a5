package dev.stagecraft.internal.cucumber;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stagecraft.internal.reflect.TestPaths;
import dev.stagecraft.internal.testcase.TestCase;
import dev.stagecraft.internal.testcase.TestId;
import dev.stagecraft.internal.testcase.TestLock;
import dev.stagecraft.internal.text.FileNames;
import io.cucumber.java.Scenario;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A scenario, or one example row of an outline. Its baselines lie beneath its glue class's, and
 * reports show its feature in the place of a class.
 *
 * @param feature the folders and the name of the feature's file
 */
record ScenarioTestCase(
    TestId id,
    Class<?> glue,
    List<String> feature,
    String title,
    String baselineName,
    Set<String> tags,
    Set<TestLock> locks)
    implements TestCase {
  static ScenarioTestCase of(Class<?> glue, Scenario scenario, Set<TestLock> locks) {
    URI uri = scenario.getUri();
    int line = scenario.getLine();
    String name = FileNames.shorten(FileNames.sanitize(scenario.getName()), 80);
    List<String> above =
        linesOf(uri, glue)
            .limit(line)
            .map(text -> text.strip().replaceAll("\\s*\\|\\s*", "|"))
            .toList();
    String title = scenario.getName();
    // Named by content, as an edit above the scenario changes its line.
    if (above.size() < line) {
      name += "-line" + line;
    } else {
      String own = above.get(line - 1);
      int copies = Collections.frequency(above, own);
      name +=
          (own.startsWith("|") ? "-" + FileNames.hash(own, 6) : "")
              + (copies > 1 ? "-copy" + copies : "");
      title += own.startsWith("|") ? " " + own.replace("|", " | ").strip() : "";
    }
    String path = uri.getSchemeSpecificPart().replaceFirst(".*/(resources|test-classes)/", "");
    return new ScenarioTestCase(
        TestId.ofFramework("cucumber").child("feature", path).child("line", String.valueOf(line)),
        glue,
        Stream.of(path.replaceFirst("\\.feature$", "").split("/"))
            .filter(part -> !part.isEmpty())
            .map(FileNames::sanitize)
            .toList(),
        title,
        name,
        scenario.getSourceTagNames().stream()
            .map(tag -> tag.substring(1))
            .collect(Collectors.toSet()),
        locks);
  }

  @Override
  public List<String> classNames() {
    return List.of(glue.getName());
  }

  @Override
  public String className() {
    return String.join(".", feature);
  }

  @Override
  public List<String> classPath() {
    return Stream.concat(TestPaths.classPath(List.of(glue)).stream(), feature.stream()).toList();
  }

  @Override
  public String method() {
    return baselineName;
  }

  /** Empty if the feature is not a file or a resource. */
  private static Stream<String> linesOf(URI uri, Class<?> glue) {
    try (InputStream text =
        "file".equals(uri.getScheme())
            ? Files.newInputStream(
                uri.isOpaque() ? Path.of(uri.getSchemeSpecificPart()) : Path.of(uri))
            : glue.getClassLoader()
                .getResourceAsStream(uri.getSchemeSpecificPart().replaceFirst("^/", ""))) {
      return text == null ? Stream.empty() : new String(text.readAllBytes(), UTF_8).lines();
    } catch (IOException e) {
      return Stream.empty();
    }
  }
}
