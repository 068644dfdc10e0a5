package dev.stagecraft.internal.catalogue;

import dev.stagecraft.internal.fixtures.DefinitionView;
import java.lang.reflect.Member;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** One fixture or option method, with what it is connected to in any of the project's graphs. */
final class CatalogueEntry {
  final DefinitionView view;
  final Class<?> owner;
  final Set<CatalogueEntry> needs = new LinkedHashSet<>();
  final Set<CatalogueEntry> neededBy = new LinkedHashSet<>();
  final Set<CatalogueEntry> overrides = new LinkedHashSet<>();

  /**
   * The fields, constructors, hooks and tests that ask for it themselves, by the name of their test
   * class.
   */
  final Map<String, Set<Member>> askedForBy = new TreeMap<>();

  /** Whether any test needs it, through whatever else. */
  boolean used;

  /** Whether it is in the graph of a test whose code has look-ups. */
  boolean mayBeLookedUp;

  CatalogueEntry(DefinitionView view) {
    this.view = view;
    this.owner = view.method().getDeclaringClass();
  }

  String name() {
    return view.name();
  }

  boolean isOption() {
    return view.scope().isEmpty();
  }

  /** Returns the type without packages. */
  String type() {
    return view.method()
        .getGenericReturnType()
        .getTypeName()
        .replaceAll("\\b([a-z_]\\w*\\.)+", "")
        .replace('$', '.');
  }

  /** Returns {@code option}, or the scope and whether it is automatic. */
  String kind() {
    return view.scope().map(scope -> scope.name().toLowerCase(Locale.ROOT)).orElse("option")
        + (view.isAuto() ? ", auto" : "");
  }

  /** Returns a class's name without its package. */
  static String nameOf(Class<?> type) {
    return type.getName().substring(type.getName().lastIndexOf('.') + 1).replace('$', '.');
  }
}
