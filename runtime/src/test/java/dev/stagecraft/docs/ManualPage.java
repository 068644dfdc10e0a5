package dev.stagecraft.docs;

import dev.stagecraft.internal.io.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The README, or a page under {@code docs}. */
record ManualPage(Path file, String text) {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  static List<ManualPage> all() throws IOException {
    try (Stream<Path> pages = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(ROOT.resolve("README.md")),
              pages.filter(file -> file.toString().endsWith(".md")).sorted())
          .map(ManualPage::read)
          .toList();
    }
  }

  static ManualPage named(String name) {
    return read(ROOT.resolve("docs").resolve(name));
  }

  private static ManualPage read(Path file) {
    return new ManualPage(file, TextFiles.read(file, "page").replace("\r\n", "\n"));
  }

  /** The fenced blocks with this info string. */
  List<String> blocks(String info) {
    return Pattern.compile(
            "^```" + Pattern.quote(info) + "\n(.*?)^```", Pattern.MULTILINE | Pattern.DOTALL)
        .matcher(text)
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  /** The code spans in the first column of the table whose header begins with {@code header}. */
  List<String> firstColumn(String section, String header) {
    return text.substring(text.indexOf("## " + section))
        .lines()
        .dropWhile(line -> !line.startsWith("| " + header + " |"))
        .takeWhile(line -> line.startsWith("|"))
        .flatMap(row -> Pattern.compile("`([^`]+)`").matcher(row.split("\\|")[1]).results())
        .map(span -> span.group(1))
        .toList();
  }

  /** A package of its own for the page's code. */
  String packageName() {
    return "manual."
        + file.getFileName().toString().replaceAll("\\.md|\\W", "").toLowerCase(Locale.ROOT);
  }

  @Override
  public String toString() {
    return ROOT.relativize(file).toString();
  }
}
