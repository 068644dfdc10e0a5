package dev.stagecraft.internal.impact;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What a source file declares and mentions.
 *
 * @param packageName empty for the unnamed package
 * @param types the simple names of its top-level types
 * @param entries its tests and fixtures, by {@link #key}
 * @param rest everything else in it, on which each entry is taken to depend
 * @param imported every name in its imports
 */
public record Outline(
    String packageName,
    Set<String> types,
    Map<String, Section> entries,
    Section rest,
    Set<String> imported) {
  public static final Outline NONE =
      new Outline(
          "",
          Set.of(),
          Map.of(),
          new Section(SectionKind.REST, "", "", Set.of(), Set.of()),
          Set.of());

  public enum SectionKind {
    TEST,
    FIXTURE,
    REST
  }

  /**
   * A piece of a file that can change by itself.
   *
   * @param method an entry's method name
   * @param fingerprint the same for code that differs in layout and comments only
   * @param mentions the identifiers and string literals in it, and those in the imports that it
   *     uses
   * @param calls the names of the methods that it calls
   */
  public record Section(
      SectionKind kind,
      String method,
      String fingerprint,
      Set<String> mentions,
      Set<String> calls) {}

  /**
   * Names an entry by its class's binary name and its own: a test's method name, or a fixture's
   * name.
   */
  static String key(String className, String name) {
    return className + "#" + name;
  }

  /**
   * The changed sources and all that mention them, however indirectly, by their names before or
   * after the change.
   */
  public static Set<Path> withDependents(
      Set<Path> changed, Map<Path, Outline> before, Map<Path, Outline> after) {
    Set<Path> found = new TreeSet<>(changed);
    Deque<Path> pending = new ArrayDeque<>(changed);
    while (!pending.isEmpty()) {
      Path file = pending.remove();
      Set<String> names = new HashSet<>();
      for (Map<Path, Outline> version : List.of(before, after)) {
        version
            .getOrDefault(file, NONE)
            .types()
            .forEach(type -> names.addAll(List.of(type, type + "Options")));
      }
      after.forEach(
          (other, outline) -> {
            if (names.stream().anyMatch(outline::mentions) && found.add(other)) {
              pending.add(other);
            }
          });
    }
    return found;
  }

  Stream<Section> parts() {
    return Stream.concat(Stream.of(rest), entries.values().stream());
  }

  public Stream<String> classNames() {
    return types.stream().map(type -> packageName.isEmpty() ? type : packageName + "." + type);
  }

  boolean mentions(String name) {
    return imported.contains(name) || parts().anyMatch(part -> part.mentions().contains(name));
  }
}
