package dev.stagecraft.internal.catalogue;

import dev.stagecraft.internal.builtin.BuiltinGraph;
import dev.stagecraft.internal.fixtures.DefinitionView;
import dev.stagecraft.internal.fixtures.FixtureGraph;
import dev.stagecraft.internal.jupiter.TestClassModel;
import dev.stagecraft.internal.reflect.LookUpScanner;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** A project's fixtures and options, gathered from the graphs of all its classes. */
public final class Catalogue {
  private final Map<Method, CatalogueEntry> entries = new LinkedHashMap<>();
  private final Set<CatalogueEntry> builtIn;
  private final LookUpScanner lookUps = new LookUpScanner();

  /**
   * Reads the graphs; it runs no fixture.
   *
   * @param suites the test classes
   * @param fixtureClasses further classes that declare fixtures, whether or not a test includes
   *     them
   */
  public Catalogue(List<TestClassModel> suites, List<Class<?>> fixtureClasses) {
    add(BuiltinGraph.with(List.of()));
    builtIn = Set.copyOf(entries.values());
    for (TestClassModel suite : suites) {
      add(suite.graph());
      addUsers(suite);
    }
    for (Class<?> type : fixtureClasses) {
      if (entries.values().stream().noneMatch(entry -> entry.owner.equals(type))) {
        add(BuiltinGraph.with(List.of(type)));
      }
    }
  }

  /** Returns the graph as text for a terminal. */
  public String toText() {
    return CatalogueText.of(this);
  }

  public String toMarkdown() {
    return CatalogueMarkdown.of(this);
  }

  /** Returns the project's own entries by the name of their class, each class's in source order. */
  Map<String, List<CatalogueEntry>> ownByClass() {
    return entries.values().stream()
        .filter(entry -> !isBuiltIn(entry))
        .sorted(Comparator.comparingInt(entry -> entry.view.position()))
        .collect(
            Collectors.groupingBy(
                entry -> entry.owner.getName(), TreeMap::new, Collectors.toList()));
  }

  List<CatalogueEntry> own() {
    return ownByClass().values().stream().flatMap(List::stream).toList();
  }

  List<CatalogueEntry> builtIn() {
    return entries.values().stream().filter(this::isBuiltIn).toList();
  }

  List<CatalogueEntry> unused() {
    return own().stream().filter(entry -> !entry.used && !entry.mayBeLookedUp).toList();
  }

  /** What no test declares, but one with look-ups could get. */
  List<CatalogueEntry> onlyByLookUp() {
    return own().stream().filter(entry -> !entry.used && entry.mayBeLookedUp).toList();
  }

  boolean isBuiltIn(CatalogueEntry entry) {
    return builtIn.contains(entry);
  }

  /** Returns a name that tells an entry from others of its name. */
  String qualified(CatalogueEntry entry) {
    return (isBuiltIn(entry) ? "built-in " : CatalogueEntry.nameOf(entry.owner) + ".")
        + entry.name();
  }

  private void add(FixtureGraph graph) {
    DefinitionView.allIn(graph).forEach(this::add);
  }

  private void add(DefinitionView view) {
    CatalogueEntry entry = entryOf(view);
    for (DefinitionView need : view.needs()) {
      entry.needs.add(entryOf(need));
      entryOf(need).neededBy.add(entry);
    }
    view.overridden().ifPresent(this::add);
    if (!view.isSetByUse()) {
      view.overridden().map(this::entryOf).ifPresent(entry.overrides::add);
    }
  }

  private CatalogueEntry entryOf(DefinitionView view) {
    return entries.computeIfAbsent(view.method(), method -> new CatalogueEntry(view));
  }

  private void addUsers(TestClassModel suite) {
    // A class with fields and no test of JUnit's is another framework's.
    if (suite.tests().isEmpty() && suite.graph().fields().isEmpty()) {
      return;
    }
    Set<String> roots = new HashSet<>(suite.graph().implicitNames());
    List<Executable> users = new ArrayList<>(suite.tests());
    users.addAll(suite.constructorsAndHooks());
    for (Executable user : users) {
      for (String name : suite.bindingsOf(user).orElse(List.of())) {
        roots.add(name);
        addUser(suite, user, name);
      }
    }
    suite.graph().fields().forEach(field -> addUser(suite, field.field(), field.binding()));
    markReached(suite.graph(), roots, entry -> entry.used = true);
    if (lookUps.mayLookUp(suite.classes())) {
      markReached(suite.graph(), suite.graph().names(), entry -> entry.mayBeLookedUp = true);
    }
  }

  private void addUser(TestClassModel suite, Member user, String name) {
    DefinitionView.find(suite.graph(), name)
        .map(this::entryOf)
        .ifPresent(
            entry ->
                entry
                    .askedForBy
                    .computeIfAbsent(
                        CatalogueEntry.nameOf(suite.testClass()), key -> new HashSet<>())
                    .add(user));
  }

  private void markReached(FixtureGraph graph, Set<String> roots, Consumer<CatalogueEntry> mark) {
    Deque<DefinitionView> due = new ArrayDeque<>();
    roots.forEach(name -> DefinitionView.find(graph, name).ifPresent(due::add));
    Set<CatalogueEntry> reached = new HashSet<>();
    while (!due.isEmpty()) {
      DefinitionView view = due.remove();
      if (reached.add(entryOf(view))) {
        mark.accept(entryOf(view));
        due.addAll(view.needs());
        // An option's declaration is what lets it be configured, whoever gives the value.
        view.overridden()
            .filter(previous -> previous.scope().isEmpty())
            .map(this::entryOf)
            .ifPresent(mark);
      }
    }
  }
}
