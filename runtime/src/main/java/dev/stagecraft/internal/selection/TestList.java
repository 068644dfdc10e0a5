package dev.stagecraft.internal.selection;

import dev.stagecraft.internal.config.ConfigException;
import dev.stagecraft.internal.io.TextFiles;
import dev.stagecraft.internal.testcase.TestCase;
import dev.stagecraft.internal.text.Log;
import dev.stagecraft.internal.text.Texts;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A file that names tests as the setting {@code list} prints them. */
final class TestList {
  private static final Pattern ENTRY =
      Pattern.compile("(?:\\[(.+?)]\\s+)?([\\p{javaJavaIdentifierPart}.]+)(?:#(.+))?");
  private static final Pattern NO_ENTRY = Pattern.compile("|#.*|Total: \\d+ tests?");
  private static final Pattern COLOUR = Pattern.compile("\\e\\[[0-9;]*m");

  /** An empty project or method stands for all. */
  private record ListedName(String project, String className, String method) {}

  private final Path file;
  private final Map<ListedName, String> lines = new LinkedHashMap<>();

  TestList(Path file) {
    this.file = file;
    List<String> text = TextFiles.read(file, "test list").lines().toList();
    for (int i = 0; i < text.size(); i++) {
      String line = COLOUR.matcher(text.get(i)).replaceAll("").strip();
      Matcher entry = ENTRY.matcher(line);
      if (entry.matches()) {
        lines.put(
            new ListedName(
                Objects.toString(entry.group(1), ""),
                entry.group(2),
                Objects.toString(entry.group(3), "")),
            line);
      } else if (!NO_ENTRY.matcher(line).matches()) {
        throw new ConfigException(
            "Line %s of the test list %s names no test: \"%s\". Write lines such as \"[phone] shop.CartTest#pays\", as mvn -q playwright:test -Dplaywright.list prints them."
                .formatted(i + 1, file, Texts.cut(line, 100)));
      }
    }
  }

  boolean contains(String project, TestCase test) {
    return namesOf(project, test).anyMatch(lines::containsKey);
  }

  /** A misspelled or renamed test would otherwise be left out unnoticed. */
  void warnAboutUnknown(List<String> projects, List<TestCase> allTests) {
    Map<ListedName, String> unknown = new LinkedHashMap<>(lines);
    for (String project : projects) {
      allTests.stream().flatMap(test -> namesOf(project, test)).forEach(unknown::remove);
    }
    unknown
        .values()
        .forEach(
            line ->
                Log.warn("The test list %s has \"%s\", which is no test.".formatted(file, line)));
  }

  private static Stream<ListedName> namesOf(String project, TestCase test) {
    return Stream.of(project, "")
        .flatMap(
            listed ->
                Stream.concat(
                    Stream.of(new ListedName(listed, test.className(), test.method())),
                    test.classNames().stream().map(name -> new ListedName(listed, name, ""))));
  }
}
