package dev.stagecraft.processor.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.VariableElement;

/** Reads and writes the entries of {@code @Signatures}. */
public final class SignatureTable {
  public static final int VERSION = 1;
  static final SignatureTable EMPTY = new SignatureTable(List.of());

  private final Map<String, SignatureEntry> entries = new HashMap<>();

  private record SignatureEntry(int position, List<String> parameters) {}

  SignatureTable(List<String> lines) {
    for (String line : lines) {
      List<String> words = List.of(line.split(" "));
      entries.put(words.get(0), new SignatureEntry(entries.size(), words.subList(1, words.size())));
    }
  }

  /** Returns the entry for a member, given what its parameters resolve to if that is known. */
  public static String line(UserMethod member, List<String> bindings) {
    StringBuilder line = new StringBuilder(member.signature);
    for (int i = 0; i < member.parameters.size(); i++) {
      String name = member.parameters.get(i).name();
      line.append(' ').append(name);
      if (i < bindings.size() && !bindings.get(i).equals(name)) {
        line.append('=').append(bindings.get(i));
      }
    }
    return line.toString();
  }

  /** Returns a member's place in source order; those unknown come last. */
  int position(String signature) {
    SignatureEntry entry = entries.get(signature);
    return entry == null ? Integer.MAX_VALUE : entry.position();
  }

  UserParameter parameter(
      String signature, int index, VariableElement element, ElementAnnotations annotations) {
    SignatureEntry entry = entries.get(signature);
    if (entry == null || index >= entry.parameters().size()) {
      return new UserParameter(element, element.getSimpleName().toString(), annotations, null);
    }
    String[] parts = entry.parameters().get(index).split("=", 2);
    return new UserParameter(element, parts[0], annotations, parts[parts.length - 1]);
  }
}
