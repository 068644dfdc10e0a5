package dev.stagecraft.processor.graph;

import dev.stagecraft.processor.diagnostic.ErrorTag;
import dev.stagecraft.processor.model.ClassRegistry;
import dev.stagecraft.processor.model.KnownNames;
import dev.stagecraft.processor.model.TypeRules;
import dev.stagecraft.processor.model.UserClass;
import dev.stagecraft.processor.model.UserField;
import dev.stagecraft.processor.model.UserMethod;
import dev.stagecraft.processor.model.UserParameter;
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

/**
 * Resolves a test class's injected fields, and the parameters of its constructors, hooks and tests.
 */
public final class TestBinder {
  private final TypeRules types;
  private final GraphMerger graphs;
  private final ParameterMatcher matcher;
  private final OtherResolvers others;

  public TestBinder(ClassRegistry classes, GraphMerger graphs, ParameterMatcher matcher) {
    this.types = classes.types;
    this.graphs = graphs;
    this.matcher = matcher;
    this.others = new OtherResolvers(classes);
  }

  /** Binds a class, then the {@code @Nested} classes that it inherits. */
  public List<BoundTestClass> boundClasses(UserClass testClass) {
    List<BoundTestClass> boundClasses = new ArrayList<>();
    boundClasses.add(bind(testClass.nesting()));
    for (UserClass supertype : testClass.hierarchy()) {
      if (!supertype.equals(testClass)) {
        addNested(supertype, testClass.nesting(), boundClasses);
      }
    }
    return boundClasses;
  }

  private void addNested(
      UserClass declaring, List<UserClass> outer, List<BoundTestClass> boundClasses) {
    for (UserClass nested : declaring.nestedTests()) {
      if (nested.isAbstract() || outer.contains(nested)) {
        continue;
      }
      List<UserClass> nesting = Stream.concat(outer.stream(), Stream.of(nested)).toList();
      boundClasses.add(
          nested.hasFixturesAnnotation()
              ? recheck(nesting, bind(nested.nesting()))
              : bind(nesting));
      nested.hierarchy().forEach(type -> addNested(type, nesting, boundClasses));
    }
  }

  /**
   * Checks the names in a nested class's own companion against the graph of a subclass of its outer
   * class.
   */
  private BoundTestClass recheck(List<UserClass> nesting, BoundTestClass declared) {
    MergedGraph graph = graphs.of(nesting);
    Map<UserMethod, List<ParameterMatch>> members = new LinkedHashMap<>();
    declared
        .members()
        .forEach(
            (member, matches) -> {
              List<? extends TypeMirror> parameterTypes = parameterTypes(member, declared.type());
              List<ParameterMatch> checked = new ArrayList<>();
              for (ParameterMatch match : matches) {
                checked.add(
                    match.fault() == ErrorTag.UNKNOWN_FIXTURE
                        ? matcher.byName(
                            graph, match.binding(), parameterTypes.get(checked.size()), null)
                        : match);
              }
              members.put(member, checked);
            });
    Map<UserField, ParameterMatch> fields = new LinkedHashMap<>(declared.fields());
    fields.replaceAll(
        (field, match) ->
            match.fault() == ErrorTag.UNKNOWN_FIXTURE
                ? matcher.byName(graph, field, field.wantedType(declared.type(), types))
                : match);
    return new BoundTestClass(nesting, graph, members, fields, false);
  }

  private BoundTestClass bind(List<UserClass> nesting) {
    BoundTestClass bound =
        new BoundTestClass(
            nesting, graphs.of(nesting), new LinkedHashMap<>(), new LinkedHashMap<>(), true);
    for (UserClass owner : bound.type().hierarchy()) {
      for (UserField field : owner.injectedFields()) {
        TypeMirror type = field.wantedType(bound.type(), types);
        bound.fields().put(field, matcher.match(bound.graph(), field, type));
      }
    }
    // Other frameworks supply all parameters themselves.
    if (!bound.type().isJupiterTest()) {
      return bound;
    }
    for (UserMethod member : callableMembers(bound.type())) {
      List<ParameterMatch> matches = new ArrayList<>();
      for (TypeMirror type : parameterTypes(member, bound.type())) {
        matches.add(match(bound, member, matches.size(), type));
      }
      bound
          .members()
          .put(
              member,
              others.takesArguments(member, bound.type())
                  ? withArguments(bound, member, matches)
                  : matches);
    }
    return bound;
  }

  private List<? extends TypeMirror> parameterTypes(UserMethod member, UserClass testClass) {
    return types.asMemberOf(testClass.element, member.element).getParameterTypes();
  }

  private ParameterMatch match(
      BoundTestClass bound, UserMethod member, int index, TypeMirror type) {
    UserParameter parameter = member.parameters.get(index);
    if (parameter.annotations().has(KnownNames.EXTERNAL)) {
      return ParameterMatch.EXTERNAL;
    } else if (parameter.byName() != null) {
      return matcher.match(bound.graph(), parameter, type, null);
    } else if (others.claims(parameter)) {
      return ParameterMatch.EXTERNAL;
    }
    ParameterMatch match = matcher.match(bound.graph(), parameter, type, null);
    if (others.takesArguments(member, bound.type())) {
      return types.isPlainValue(type) || match.fault() != null ? ParameterMatch.EXTERNAL : match;
    }
    boolean unmatched =
        match.fault() == ErrorTag.UNKNOWN_FIXTURE || match.fault() == ErrorTag.FIXTURE_TYPE;
    return unmatched && others.maySupply(member, bound.nesting()) ? ParameterMatch.EXTERNAL : match;
  }

  /**
   * JUnit fills parameters with arguments from the left. So the first is an argument whatever it is
   * called, and so is all that stands before one.
   */
  private List<ParameterMatch> withArguments(
      BoundTestClass bound, UserMethod member, List<ParameterMatch> matches) {
    int lastArgument = 0;
    boolean extended = others.isExtended(member, bound.nesting());
    for (int i = 0; i < matches.size() && !extended; i++) {
      if (matches.get(i).equals(ParameterMatch.EXTERNAL)
          && !others.claims(member.parameters.get(i))) {
        lastArgument = i;
      }
    }
    for (int i = 0; i <= lastArgument && i < matches.size(); i++) {
      UserParameter parameter = member.parameters.get(i);
      ParameterMatch match = matches.get(i);
      GraphNode named = bound.graph().get(parameter.name());
      boolean isFixture = named != null && named.option == null && i < lastArgument;
      boolean asksForFixture =
          !match.equals(ParameterMatch.EXTERNAL)
              && (isFixture
                  || parameter.byName() != null
                  || SuppliedValue.ofBinding(match.binding()) != null);
      matches.set(
          i,
          asksForFixture
              ? new ParameterMatch(
                  match.binding(),
                  ErrorTag.PARAMETER_ORDER,
                  () ->
                      "JUnit would give \"%s\" an argument, since it fills parameters from the left. Move it after the arguments, among which is every string, number, boolean or enum without @ByName; if it is one itself, add @External."
                          .formatted(parameter.name()))
              : ParameterMatch.EXTERNAL);
    }
    return matches;
  }

  /** Returns what JUnit calls: inherited members first, without those that are overridden. */
  private List<UserMethod> callableMembers(UserClass testClass) {
    Map<Name, List<ExecutableElement>> methods = new HashMap<>();
    if (testClass.hierarchy().size() > 1) {
      for (UserClass type : testClass.hierarchy()) {
        for (ExecutableElement method :
            ElementFilter.methodsIn(type.element.getEnclosedElements())) {
          methods.computeIfAbsent(method.getSimpleName(), name -> new ArrayList<>()).add(method);
        }
      }
    }
    List<UserMethod> callable = new ArrayList<>();
    for (UserClass type : testClass.hierarchy()) {
      for (UserMethod member : type.members()) {
        boolean hidden =
            !type.equals(testClass)
                && (member.role == UserMethod.Role.CONSTRUCTOR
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
