package dev.stagecraft.processor;

import java.util.List;
import java.util.Set;

/** Checks that a test class's constructors, hooks and tests can have what they ask for. */
final class SuiteValidator {
  private static final Set<String> NOT_FOR_ALL_HOOKS = Set.of("page", "context");

  private final FixtureBinder binder;
  private final Reporter reporter;

  SuiteValidator(FixtureBinder binder, Reporter reporter) {
    this.binder = binder;
    this.reporter = reporter;
  }

  /** Checks the suite of {@code type}, or of a {@code @Nested} class that it inherits. */
  void check(UserClass type, Suite suite) {
    boolean openEnded = type.isOpenEnded();
    suite
        .members()
        .forEach(
            (member, matches) -> {
              for (int i = 0; i < matches.size(); i++) {
                Match match = matches.get(i);
                Node node = suite.graph().get(match.binding());
                if (match.fault() != null && !openEnded) {
                  Place place = member.parameters.get(i).place();
                  reporter.errorFor(type, member, match.fault(), place, match.message().get());
                } else if (match.fault() == null && node != null && runsOutsideTests(member)) {
                  checkEarlyUse(type, suite, member, node, member.parameters.get(i).place());
                }
              }
              if (member.role == Member.Role.ALL_HOOK) {
                checkAutos(type, suite, member);
              }
            });
  }

  private static boolean runsOutsideTests(Member member) {
    return member.role == Member.Role.ALL_HOOK || member.role == Member.Role.CONSTRUCTOR;
  }

  private void checkAutos(UserClass type, Suite suite, Member hook) {
    for (Node node : suite.graph().winners()) {
      Member auto = node.auto();
      if (auto != null && auto.isAutoForAllHooks()) {
        checkEarlyUse(type, suite, hook, node, Place.of(hook.element));
      }
    }
  }

  private void checkEarlyUse(UserClass type, Suite suite, Member member, Node node, Place place) {
    Wiring wiring = binder.wiring(suite.graph());
    boolean hook = member.role == Member.Role.ALL_HOOK;
    List<Node> toPage =
        wiring.route(node, next -> hook, next -> hook && NOT_FOR_ALL_HOOKS.contains(next.name()));
    List<Node> toInstance =
        wiring.route(
            node, next -> true, next -> next.onTestInstance && !hasInstance(suite, member, next));
    if (!toPage.isEmpty()) {
      String remedy =
          place.element().equals(member.element)
              ? "Remove allHooks from the @Auto of \"%s\"".formatted(node.name())
              : "Ask for the browser and make a context of your own, or use @BeforeEach or @AfterEach";
      reporter.errorFor(
          type,
          member,
          Tag.HOOK_FIXTURE,
          place,
          "%s runs outside any test, so it cannot have \"%s\"%s. %s."
              .formatted(member, last(toPage).name(), via(toPage), remedy));
    } else if (!toInstance.isEmpty()) {
      reporter.errorFor(
          type,
          member,
          Tag.INSTANCE_FIXTURE,
          place,
          "There is no test instance to call %s on while %s runs%s. Make the method static, or ask for \"%s\" in @BeforeEach or a test."
              .formatted(last(toInstance), member, via(toInstance), node.name()));
    } else if (!hook && node.scope() == Scope.TEST && sharesInstance(suite.type())) {
      reporter.errorFor(
          type,
          member,
          Tag.SCOPE_MISMATCH,
          place,
          "With @TestInstance(PER_CLASS), the instance would outlive the test-scoped %s. Ask for it in @BeforeEach or a test."
              .formatted(node));
    }
  }

  /** Whether the instance that a definition is called on exists when a member runs. */
  private static boolean hasInstance(Suite suite, Member member, Node definition) {
    UserClass holder = suite.type();
    for (UserClass level : suite.nesting()) {
      holder = level.lineage().contains(definition.member.owner) ? level : holder;
    }
    if (member.role == Member.Role.CONSTRUCTOR) {
      return !holder.equals(suite.type());
    }
    return !member.isStatic() || sharesInstance(holder) || sharesInstance(suite.type());
  }

  private static boolean sharesInstance(UserClass testClass) {
    Applied lifecycle = testClass.inherited(Names.TEST_INSTANCE);
    return lifecycle != null && "PER_CLASS".equals(lifecycle.constant("value"));
  }

  private static Node last(List<Node> route) {
    return route.get(route.size() - 1);
  }

  private static String via(List<Node> route) {
    return route.size() == 1 ? "" : ": " + Wiring.print(route);
  }
}
