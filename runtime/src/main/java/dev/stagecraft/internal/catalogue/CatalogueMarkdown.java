package dev.stagecraft.internal.catalogue;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes the catalogue as Markdown, with the graph in Mermaid, which GitHub and GitLab draw. */
final class CatalogueMarkdown {
  private static final Pattern INLINE_CODE =
      Pattern.compile("\\{@(?:code|literal) ((?:[^{}]|\\{[^{}]*})*)}");

  private final Catalogue catalogue;
  private final List<String> lines = new ArrayList<>();

  private CatalogueMarkdown(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  static String of(Catalogue catalogue) {
    CatalogueMarkdown page = new CatalogueMarkdown(catalogue);
    page.lines.add("# Fixtures");
    page.addPicture();
    page.addList("Used by no test", catalogue.unused());
    page.addList("Used by no test, unless by a look-up", catalogue.onlyByLookUp());
    catalogue.ownByClass().forEach((owner, entries) -> page.addTable(code(owner), entries));
    page.addTable(
        "Built-in fixtures",
        catalogue.builtIn().stream().filter(entry -> !entry.isOption()).toList());
    page.addTable(
        "Built-in options", catalogue.builtIn().stream().filter(CatalogueEntry::isOption).toList());
    return String.join("\n", page.lines) + "\n";
  }

  /** Shows of the built-in options only those that the project's definitions touch. */
  private void addPicture() {
    Set<CatalogueEntry> shown = new LinkedHashSet<>();
    catalogue.builtIn().stream().filter(entry -> !entry.isOption()).forEach(shown::add);
    for (CatalogueEntry entry : catalogue.own()) {
      shown.add(entry);
      shown.addAll(entry.needs);
      shown.addAll(entry.overrides);
    }
    Map<CatalogueEntry, String> ids = new LinkedHashMap<>();
    shown.forEach(entry -> ids.put(entry, "n" + ids.size()));
    lines.addAll(
        List.of(
            "",
            "An arrow points at what a definition needs; a dotted one at what it overrides.",
            "",
            "```mermaid",
            "flowchart LR"));
    ids.forEach(
        (entry, id) -> {
          String owner =
              catalogue.isBuiltIn(entry) ? "built in" : CatalogueEntry.nameOf(entry.owner);
          String label = "\"%s<br>%s, %s\"".formatted(entry.name(), owner, entry.kind());
          lines.add("  " + id + (entry.isOption() ? "([" + label + "])" : "[" + label + "]"));
        });
    ids.forEach(
        (entry, id) -> {
          entry.needs.stream()
              .filter(shown::contains)
              .forEach(need -> lines.add("  " + id + " --> " + ids.get(need)));
          entry.overrides.forEach(
              overridden -> lines.add("  " + id + " -.-> " + ids.get(overridden)));
        });
    lines.add("```");
  }

  private void addHeading(String heading) {
    lines.addAll(List.of("", "## " + heading, ""));
  }

  private void addList(String heading, List<CatalogueEntry> entries) {
    if (!entries.isEmpty()) {
      addHeading(heading);
      entries.forEach(entry -> lines.add("- " + code(catalogue.qualified(entry))));
    }
  }

  private void addTable(String heading, List<CatalogueEntry> entries) {
    addHeading(heading);
    lines.add("| Name | Type | Scope | Description | Overrides | Asked for by |");
    lines.add("|---|---|---|---|---|---|");
    for (CatalogueEntry entry : entries) {
      Stream<String> fixtures =
          entry.neededBy.stream().map(catalogue::qualified).map(CatalogueMarkdown::code);
      Stream<String> tests =
          entry.askedForBy.entrySet().stream()
              .map(users -> code(users.getKey()) + " (" + users.getValue().size() + ")");
      lines.add(
          Stream.of(
                  code(entry.name()),
                  code(entry.type()),
                  entry.kind(),
                  prose(entry.view.description()),
                  entry.overrides.stream()
                      .map(catalogue::qualified)
                      .map(CatalogueMarkdown::code)
                      .collect(joining(", ")),
                  Stream.concat(fixtures, tests).collect(joining(", ")))
              .map(cell -> cell.replace("|", "\\|"))
              .collect(joining(" | ", "| ", " |")));
    }
  }

  /** Puts Javadoc on one line, in which nothing but its code is markup. */
  private static String prose(String javadoc) {
    String text = javadoc.replaceAll("\\s+", " ");
    StringBuilder prose = new StringBuilder();
    Matcher code = INLINE_CODE.matcher(text);
    int end = 0;
    while (code.find()) {
      prose.append(plain(text.substring(end, code.start()))).append(code(code.group(1)));
      end = code.end();
    }
    return prose.append(plain(text.substring(end))).toString();
  }

  private static String plain(String html) {
    return html.replaceAll("</?(p|ul|ol|li|br|b|i|em|strong|pre|code)>", "")
        .replaceAll("[\\\\`*_\\[\\]]", "\\\\$0")
        .replace("<", "&lt;");
  }

  private static String code(String text) {
    return text.contains("`") ? "`` " + text + " ``" : "`" + text + "`";
  }
}
