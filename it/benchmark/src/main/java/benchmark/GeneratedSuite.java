package benchmark;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Writes large suites that need no browser. */
final class GeneratedSuite {
  private static final int FIXTURES_PER_CLASS = 10;

  private GeneratedSuite() {}

  /**
   * Writes classes of ten fixtures that depend on one another, and for each, two classes of twenty
   * tests that use them.
   */
  static void writeFixtures(Path folder, int fixtureClasses) {
    for (int set = 0; set < fixtureClasses; set++) {
      String name = "Set" + set;
      String fixtures =
          lines(
              FIXTURES_PER_CLASS,
              i ->
                  i == 0
                      ? "@Fixture(scope = Scope.WORKER) public StringBuilder part0() { return new StringBuilder(); }"
                      : "@Fixture public StringBuilder part%s(StringBuilder part%s) { return part%2$s.append(%1$s); }"
                          .formatted(i, i / 2));
      write(folder, name, "import dev.stagecraft.*;\npublic", fixtures);
      String tests =
          lines(
              2 * FIXTURES_PER_CLASS,
              i ->
                  "@Test void uses%s(StringBuilder part%s) { Assertions.assertNotNull(part%2$s); }"
                      .formatted(i, i % FIXTURES_PER_CLASS));
      for (String half : List.of("A", "B")) {
        write(folder, name + half + "Test", "@dev.stagecraft.Fixtures(" + name + ".class)", tests);
      }
    }
  }

  /** Writes classes of tests, each test with a value of its own: from a fixture, or a field. */
  static void writeTests(Path folder, int classes, int testsPerClass, boolean withFixtures) {
    String parameter = withFixtures ? "StringBuilder text" : "";
    String tests =
        (withFixtures ? "" : "StringBuilder text = new StringBuilder();\n")
            + lines(
                testsPerClass,
                i ->
                    "@Test void appends%s(%s) { Assertions.assertEquals(1, text.append('x').length()); }"
                        .formatted(i, parameter));
    if (withFixtures) {
      write(
          folder,
          "Texts",
          "public",
          "@dev.stagecraft.Fixture public StringBuilder text() { return new StringBuilder(); }");
    }
    for (int i = 0; i < classes; i++) {
      write(
          folder,
          "Text" + i + "Test",
          withFixtures ? "@dev.stagecraft.Fixtures(Texts.class)" : "",
          tests);
    }
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(joining("\n"));
  }

  private static void write(Path folder, String name, String head, String body) {
    Workbench.write(
        folder.resolve("src/test/java/suite/" + name + ".java"),
        "package suite;\nimport org.junit.jupiter.api.*;\n%s class %s {\n%s\n}\n"
            .formatted(head, name, body));
  }
}
