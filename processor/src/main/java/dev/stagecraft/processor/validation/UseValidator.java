package dev.stagecraft.processor.validation;

import dev.stagecraft.processor.diagnostic.ErrorReporter;
import dev.stagecraft.processor.diagnostic.ErrorTag;
import dev.stagecraft.processor.diagnostic.Spelling;
import dev.stagecraft.processor.graph.BoundTestClass;
import dev.stagecraft.processor.graph.GraphMerger;
import dev.stagecraft.processor.graph.GraphNode;
import dev.stagecraft.processor.graph.MergedGraph;
import dev.stagecraft.processor.model.AppliedAnnotation;
import dev.stagecraft.processor.model.ElementAnnotations;
import dev.stagecraft.processor.model.KnownNames;
import dev.stagecraft.processor.model.OtherFrameworks;
import dev.stagecraft.processor.model.TypeRules;
import dev.stagecraft.processor.model.UserClass;
import dev.stagecraft.processor.model.UserMethod;
import dev.stagecraft.processor.option.OptionTextChecker;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks the name and the value of each {@code @Use}. */
public final class UseValidator {
  private static final String UNSET = "<unset>";
  private static final List<String> BROWSERS = List.of("chromium", "firefox", "webkit");

  private final GraphMerger graphs;
  private final OptionTextChecker values;
  private final ErrorReporter reporter;

  public UseValidator(GraphMerger graphs, OptionTextChecker values, ErrorReporter reporter) {
    this.graphs = graphs;
    this.values = values;
    this.reporter = reporter;
  }

  /** Checks those on a class, and on the abstract classes that left their check to it. */
  public void checkClass(UserClass type) {
    List<UserClass> participants = graphs.participants(type.nesting());
    for (UserClass user : participants) {
      if (!user.equals(type) && !user.isAbstract()) {
        continue;
      }
      for (AppliedAnnotation use : user.annotations().findAll(KnownNames.USE)) {
        MergedGraph graph = graphs.of(type);
        GraphNode node = graph.get(use.require("name", String.class));
        if (node != null
            && participants.indexOf(node.first().member.owner) > participants.indexOf(user)) {
          reporter.errorFor(
              type,
              user,
              ErrorTag.UNKNOWN_OPTION,
              use.place("name"),
              "%s is merged after %s, so this @Use would have no effect. Include its set with @Fixtures on %s."
                  .formatted(node.first(), user, user));
        } else {
          check(type, user, graph, use);
        }
      }
    }
  }

  public void checkTests(UserClass type, BoundTestClass bound) {
    for (UserMethod member : bound.members().keySet()) {
      for (AppliedAnnotation use : member.annotations.findAll(KnownNames.USE)) {
        check(type, member.owner, bound.graph(), use);
      }
    }
    for (UserClass owner : bound.type().hierarchy()) {
      for (ElementAnnotations test : OtherFrameworks.testsOf(owner).values()) {
        test.findAll(KnownNames.USE).forEach(use -> check(type, owner, bound.graph(), use));
      }
    }
  }

  private void check(UserClass type, UserClass user, MergedGraph graph, AppliedAnnotation use) {
    String name = use.require("name", String.class);
    String value = use.require("value", String.class);
    GraphNode node = graph.get(name);
    if (node == null && (type.isAbstract() || type.isTestBase())) {
      return; // A subclass may bring the option.
    }
    if (node == null || node.option == null) {
      reporter.errorFor(
          type, user, ErrorTag.UNKNOWN_OPTION, use.place("name"), unknown(graph, name, node));
    } else if (!value.equals(UNSET)) {
      String problem =
          name.equals("browserName") && !BROWSERS.contains(value)
              ? Spelling.noSuch(value, BROWSERS)
              : values.problem(node.option.type(), value);
      if (problem != null) {
        reporter.errorFor(
            type,
            user,
            ErrorTag.OPTION_VALUE,
            use.place("value"),
            "The option \"%s\" of type %s cannot take this value: %s."
                .formatted(name, TypeRules.display(node.option.type()), problem));
      }
    }
  }

  private static String unknown(MergedGraph graph, String name, @Nullable GraphNode fixture) {
    if (fixture != null) {
      return "%s is a fixture, not an option. Override it with a @Fixture method, or declare it with @Option."
          .formatted(fixture);
    }
    List<String> options =
        graph.effectiveDefinitions().stream()
            .filter(node -> node.option != null)
            .map(GraphNode::name)
            .toList();
    return "There is no option \"%s\"%s. Correct the name, or include the option's set with @Fixtures."
        .formatted(name, Spelling.suggestion(name, options));
  }
}
