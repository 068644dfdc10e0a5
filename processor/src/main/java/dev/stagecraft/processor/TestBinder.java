package dev.stagecraft.processor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Name;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Resolves the parameters of a test class's constructors, hooks and tests. */
final class TestBinder {
  private final TypeRules types;
  private final Graphs graphs;
  private final ParameterMatcher matcher;
  private final OtherResolvers others;

  TestBinder(Classes classes, Graphs graphs, ParameterMatcher matcher) {
    this.types = classes.types;
    this.graphs = graphs;
    this.matcher = matcher;
    this.others = new OtherResolvers(classes);
  }

  /** Returns the suite of a class, then those of the {@code @Nested} classes that it inherits. */
  List<Suite> suites(UserClass testClass) {
    List<Suite> suites = new ArrayList<>();
    suites.add(bind(testClass.nesting()));
    for (UserClass supertype : testClass.lineage()) {
      if (!supertype.equals(testClass)) {
        addNested(supertype, testClass.nesting(), suites);
      }
    }
    return suites;
  }

  private void addNested(UserClass declaring, List<UserClass> outer, List<Suite> suites) {
    for (UserClass nested : declaring.nestedTests()) {
      if (nested.isAbstract() || outer.contains(nested)) {
        continue;
      }
      List<UserClass> nesting = Stream.concat(outer.stream(), Stream.of(nested)).toList();
      suites.add(
          nested.hasFixturesAnnotation()
              ? recheck(nesting, bind(nested.nesting()))
              : bind(nesting));
      nested.lineage().forEach(type -> addNested(type, nesting, suites));
    }
  }

  /**
   * Checks the names in a nested class's own companion against the graph of a subclass of its outer
   * class.
   */
  private Suite recheck(List<UserClass> nesting, Suite declared) {
    Graph graph = graphs.of(nesting);
    Map<Member, List<Match>> members = new LinkedHashMap<>();
    declared
        .members()
        .forEach(
            (member, matches) -> {
              List<? extends TypeMirror> parameterTypes = parameterTypes(member, declared.type());
              List<Match> checked = new ArrayList<>();
              for (Match match : matches) {
                checked.add(
                    match.fault() == Tag.UNKNOWN_FIXTURE
                        ? matcher.byName(
                            graph, match.binding(), parameterTypes.get(checked.size()), null)
                        : match);
              }
              members.put(member, checked);
            });
    return new Suite(nesting, graph, members, false);
  }

  private Suite bind(List<UserClass> nesting) {
    Suite suite = new Suite(nesting, graphs.of(nesting), new LinkedHashMap<>(), true);
    for (Member member : callableMembers(suite.type())) {
      List<Match> matches = new ArrayList<>();
      for (TypeMirror type : parameterTypes(member, suite.type())) {
        matches.add(match(suite, member, matches.size(), type));
      }
      suite
          .members()
          .put(
              member,
              others.takesArguments(member, suite.type())
                  ? withArguments(suite, member, matches)
                  : matches);
    }
    return suite;
  }

  private List<? extends TypeMirror> parameterTypes(Member member, UserClass testClass) {
    return types.asMemberOf(testClass.element, member.element).getParameterTypes();
  }

  private Match match(Suite suite, Member member, int index, TypeMirror type) {
    Parameter parameter = member.parameters.get(index);
    if (parameter.annotations().has(Names.EXTERNAL)) {
      return Match.EXTERNAL;
    } else if (parameter.byName() != null) {
      return matcher.match(suite.graph(), parameter, type, null);
    } else if (others.claims(parameter)) {
      return Match.EXTERNAL;
    }
    Match match = matcher.match(suite.graph(), parameter, type, null);
    if (others.takesArguments(member, suite.type())) {
      return types.isPlainValue(type) || match.fault() != null ? Match.EXTERNAL : match;
    }
    boolean unmatched = match.fault() == Tag.UNKNOWN_FIXTURE || match.fault() == Tag.FIXTURE_TYPE;
    return unmatched && others.maySupply(member, suite.nesting()) ? Match.EXTERNAL : match;
  }

  /**
   * JUnit fills parameters with arguments from the left. So the first is an argument whatever it is
   * called, and so is all that stands before one.
   */
  private List<Match> withArguments(Suite suite, Member member, List<Match> matches) {
    int lastArgument = 0;
    boolean extended = others.isExtended(member, suite.nesting());
    for (int i = 0; i < matches.size() && !extended; i++) {
      if (matches.get(i).equals(Match.EXTERNAL) && !others.claims(member.parameters.get(i))) {
        lastArgument = i;
      }
    }
    for (int i = 0; i <= lastArgument && i < matches.size(); i++) {
      Parameter parameter = member.parameters.get(i);
      Match match = matches.get(i);
      Node named = suite.graph().get(parameter.name());
      boolean isFixture = named != null && named.option == null && i < lastArgument;
      boolean meantForUs =
          !match.equals(Match.EXTERNAL)
              && (isFixture
                  || parameter.byName() != null
                  || Supplied.ofBinding(match.binding()) != null);
      matches.set(
          i,
          meantForUs
              ? new Match(
                  match.binding(),
                  Tag.PARAMETER_ORDER,
                  () ->
                      "JUnit would give \"%s\" an argument, since it fills parameters from the left. Move it after the arguments, among which is every string, number, boolean or enum without @ByName; if it is one itself, add @External."
                          .formatted(parameter.name()))
              : Match.EXTERNAL);
    }
    return matches;
  }

  /** Returns what JUnit calls: inherited members first, without those that are overridden. */
  private List<Member> callableMembers(UserClass testClass) {
    Map<Name, List<ExecutableElement>> methods = new HashMap<>();
    if (testClass.lineage().size() > 1) {
      for (UserClass type : testClass.lineage()) {
        for (ExecutableElement method :
            ElementFilter.methodsIn(type.element.getEnclosedElements())) {
          methods.computeIfAbsent(method.getSimpleName(), name -> new ArrayList<>()).add(method);
        }
      }
    }
    List<Member> callable = new ArrayList<>();
    for (UserClass type : testClass.lineage()) {
      for (Member member : type.members()) {
        boolean hidden =
            !type.equals(testClass)
                && (member.role == Member.Role.CONSTRUCTOR
                    || methods.getOrDefault(member.element.getSimpleName(), List.of()).stream()
                        .anyMatch(
                            method -> types.overrides(method, member.element, testClass.element)));
        if (!hidden && !member.role.isDefinition()) {
          callable.add(member);
        }
      }
    }
    return callable;
  }
}
