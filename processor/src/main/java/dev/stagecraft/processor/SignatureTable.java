package dev.stagecraft.processor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.VariableElement;

/** Reads and writes the entries of {@code @Signatures}. */
final class SignatureTable {
  static final int VERSION = 1;
  static final SignatureTable EMPTY = new SignatureTable(List.of());

  private final Map<String, Entry> entries = new HashMap<>();

  private record Entry(int position, List<String> parameters) {}

  SignatureTable(List<String> lines) {
    for (String line : lines) {
      List<String> words = List.of(line.split(" "));
      entries.put(words.get(0), new Entry(entries.size(), words.subList(1, words.size())));
    }
  }

  /** Returns the entry for a member, given what its parameters resolve to if that is known. */
  static String line(Member member, List<Match> matches) {
    StringBuilder line = new StringBuilder(member.signature);
    for (int i = 0; i < member.parameters.size(); i++) {
      String name = member.parameters.get(i).name();
      line.append(' ').append(name);
      if (i < matches.size() && !matches.get(i).binding().equals(name)) {
        line.append('=').append(matches.get(i).binding());
      }
    }
    return line.toString();
  }

  /** Returns a member's place in source order; those unknown come last. */
  int position(String signature) {
    Entry entry = entries.get(signature);
    return entry == null ? Integer.MAX_VALUE : entry.position();
  }

  Parameter parameter(
      String signature, int index, VariableElement element, Annotations annotations) {
    Entry entry = entries.get(signature);
    if (entry == null || index >= entry.parameters().size()) {
      return new Parameter(element, element.getSimpleName().toString(), annotations, null);
    }
    String[] parts = entry.parameters().get(index).split("=", 2);
    return new Parameter(element, parts[0], annotations, parts[parts.length - 1]);
  }
}
