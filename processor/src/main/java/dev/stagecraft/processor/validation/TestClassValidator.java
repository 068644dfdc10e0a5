package dev.stagecraft.processor.validation;

import dev.stagecraft.processor.diagnostic.ErrorReporter;
import dev.stagecraft.processor.diagnostic.ErrorTag;
import dev.stagecraft.processor.graph.BoundTestClass;
import dev.stagecraft.processor.graph.DependencyEdges;
import dev.stagecraft.processor.graph.FixtureBinder;
import dev.stagecraft.processor.graph.GraphNode;
import dev.stagecraft.processor.graph.ParameterMatch;
import dev.stagecraft.processor.model.AppliedAnnotation;
import dev.stagecraft.processor.model.FixtureScope;
import dev.stagecraft.processor.model.KnownNames;
import dev.stagecraft.processor.model.SourcePosition;
import dev.stagecraft.processor.model.UserClass;
import dev.stagecraft.processor.model.UserMethod;
import java.util.List;
import java.util.Set;

/** Checks that a test class's constructors, hooks and tests can have what they ask for. */
public final class TestClassValidator {
  private static final Set<String> NOT_FOR_ALL_HOOKS = Set.of("page", "context");

  private final FixtureBinder binder;
  private final ErrorReporter reporter;

  public TestClassValidator(FixtureBinder binder, ErrorReporter reporter) {
    this.binder = binder;
    this.reporter = reporter;
  }

  /** Checks {@code type}, or a {@code @Nested} class that it inherits. */
  public void check(UserClass type, BoundTestClass bound) {
    boolean testBase = type.isTestBase();
    bound
        .members()
        .forEach(
            (member, matches) -> {
              for (int i = 0; i < matches.size(); i++) {
                ParameterMatch match = matches.get(i);
                GraphNode node = bound.graph().get(match.binding());
                if (match.fault() != null && !testBase) {
                  SourcePosition place = member.parameters.get(i).place();
                  reporter.errorFor(type, member, match.fault(), place, match.message().get());
                } else if (match.fault() == null && node != null && runsOutsideTests(member)) {
                  checkEarlyUse(type, bound, member, node, member.parameters.get(i).place());
                }
              }
              if (member.role == UserMethod.Role.ALL_HOOK) {
                checkAutos(type, bound, member);
              }
            });
  }

  private static boolean runsOutsideTests(UserMethod member) {
    return member.role == UserMethod.Role.ALL_HOOK || member.role == UserMethod.Role.CONSTRUCTOR;
  }

  private void checkAutos(UserClass type, BoundTestClass bound, UserMethod hook) {
    for (GraphNode node : bound.graph().effectiveDefinitions()) {
      UserMethod auto = node.auto();
      if (auto != null && auto.isAutoForAllHooks()) {
        checkEarlyUse(type, bound, hook, node, SourcePosition.of(hook.element));
      }
    }
  }

  private void checkEarlyUse(
      UserClass type,
      BoundTestClass bound,
      UserMethod member,
      GraphNode node,
      SourcePosition place) {
    DependencyEdges dependencies = binder.dependencies(bound.graph());
    boolean hook = member.role == UserMethod.Role.ALL_HOOK;
    List<GraphNode> toPage =
        dependencies.route(
            node, next -> hook, next -> hook && NOT_FOR_ALL_HOOKS.contains(next.name()));
    List<GraphNode> toInstance =
        dependencies.route(
            node, next -> true, next -> next.onTestInstance && !hasInstance(bound, member, next));
    if (!toPage.isEmpty()) {
      String remedy =
          place.element().equals(member.element)
              ? "Remove allHooks from the @Auto of \"%s\"".formatted(node.name())
              : "Ask for the browser and make a context of your own, or use @BeforeEach or @AfterEach";
      reporter.errorFor(
          type,
          member,
          ErrorTag.HOOK_FIXTURE,
          place,
          "%s runs outside any test, so it cannot have \"%s\"%s. %s."
              .formatted(member, last(toPage).name(), via(toPage), remedy));
    } else if (!toInstance.isEmpty()) {
      reporter.errorFor(
          type,
          member,
          ErrorTag.INSTANCE_FIXTURE,
          place,
          "There is no test instance to call %s on while %s runs%s. Make the method static, or ask for \"%s\" in @BeforeEach or a test."
              .formatted(last(toInstance), member, via(toInstance), node.name()));
    } else if (!hook && node.scope() == FixtureScope.TEST && sharesInstance(bound.type())) {
      reporter.errorFor(
          type,
          member,
          ErrorTag.SCOPE_MISMATCH,
          place,
          "With @TestInstance(PER_CLASS), the instance would outlive the test-scoped %s. Ask for it in @BeforeEach or a test."
              .formatted(node));
    }
  }

  /** Whether the instance that a definition is called on exists when a member runs. */
  private static boolean hasInstance(
      BoundTestClass bound, UserMethod member, GraphNode definition) {
    UserClass holder = bound.type();
    for (UserClass level : bound.nesting()) {
      holder = level.hierarchy().contains(definition.member.owner) ? level : holder;
    }
    if (member.role == UserMethod.Role.CONSTRUCTOR) {
      return !holder.equals(bound.type());
    }
    return !member.isStatic() || sharesInstance(holder) || sharesInstance(bound.type());
  }

  private static boolean sharesInstance(UserClass testClass) {
    AppliedAnnotation lifecycle = testClass.inherited(KnownNames.TEST_INSTANCE);
    return lifecycle != null && "PER_CLASS".equals(lifecycle.constant("value"));
  }

  private static GraphNode last(List<GraphNode> route) {
    return route.get(route.size() - 1);
  }

  private static String via(List<GraphNode> route) {
    return route.size() == 1 ? "" : ": " + DependencyEdges.print(route);
  }
}
