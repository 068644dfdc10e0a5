package dev.stagecraft.internal.catalogue;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;

/** Prints each definition on a line, with what it needs. */
final class CatalogueText {
  private CatalogueText() {}

  static String of(Catalogue catalogue) {
    StringBuilder text = new StringBuilder("Built in\n");
    catalogue.builtIn().stream()
        .filter(entry -> !entry.isOption())
        .forEach(
            entry ->
                text.append(
                    line(catalogue, entry, entry.needs.stream().filter(need -> !need.isOption()))));
    catalogue
        .ownByClass()
        .forEach(
            (owner, entries) -> {
              text.append('\n').append(owner).append('\n');
              entries.forEach(entry -> text.append(line(catalogue, entry, entry.needs.stream())));
            });
    return text
        + list("No test uses", catalogue, catalogue.unused())
        + list("No test uses, unless by a look-up", catalogue, catalogue.onlyByLookUp());
  }

  private static String list(String heading, Catalogue catalogue, List<CatalogueEntry> entries) {
    return entries.isEmpty()
        ? ""
        : entries.stream()
            .map(catalogue::qualified)
            .collect(joining(", ", "\n" + heading + ": ", "\n"));
  }

  private static String line(
      Catalogue catalogue, CatalogueEntry entry, Stream<CatalogueEntry> needs) {
    String inputs = needs.map(CatalogueEntry::name).distinct().collect(joining(", "));
    String overrides = entry.overrides.stream().map(catalogue::qualified).collect(joining(", "));
    return "  %s: %s (%s%s)%s\n"
        .formatted(
            entry.name(),
            entry.type(),
            entry.kind(),
            overrides.isEmpty() ? "" : "; overrides " + overrides,
            inputs.isEmpty() ? "" : " -> " + inputs);
  }
}
