package dev.stagecraft.processor;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks the name and the value of each {@code @Use}. */
final class UseValidator {
  private static final String UNSET = "<unset>";
  private static final List<String> BROWSERS = List.of("chromium", "firefox", "webkit");

  private final Graphs graphs;
  private final OptionValues values;
  private final Reporter reporter;

  UseValidator(Graphs graphs, OptionValues values, Reporter reporter) {
    this.graphs = graphs;
    this.values = values;
    this.reporter = reporter;
  }

  /** Checks those on a class, and on the abstract classes that left their check to it. */
  void checkClass(UserClass type) {
    List<UserClass> participants = graphs.participants(type.nesting());
    for (UserClass user : participants) {
      if (!user.equals(type) && !user.isAbstract()) {
        continue;
      }
      for (Applied use : user.annotations().findAll(Names.USE)) {
        Graph graph = graphs.of(type);
        Node node = graph.get(use.require("name", String.class));
        if (node != null
            && participants.indexOf(node.first().member.owner) > participants.indexOf(user)) {
          reporter.errorFor(
              type,
              user,
              Tag.UNKNOWN_OPTION,
              use.place("name"),
              "%s is merged after %s, so this @Use would have no effect. Include its set with @Fixtures on %s."
                  .formatted(node.first(), user, user));
        } else {
          check(type, user, graph, use);
        }
      }
    }
  }

  void checkTests(UserClass type, Suite suite) {
    for (Member member : suite.members().keySet()) {
      for (Applied use : member.annotations.findAll(Names.USE)) {
        check(type, member.owner, suite.graph(), use);
      }
    }
  }

  private void check(UserClass type, UserClass user, Graph graph, Applied use) {
    String name = use.require("name", String.class);
    String value = use.require("value", String.class);
    Node node = graph.get(name);
    if (node == null && (type.isAbstract() || type.isOpenEnded())) {
      return; // A subclass may bring the option.
    }
    if (node == null || node.option == null) {
      reporter.errorFor(
          type, user, Tag.UNKNOWN_OPTION, use.place("name"), unknown(graph, name, node));
    } else if (!value.equals(UNSET)) {
      String problem =
          name.equals("browserName") && !BROWSERS.contains(value)
              ? Spelling.noSuch(value, BROWSERS)
              : values.problem(node.option.type(), value);
      if (problem != null) {
        reporter.errorFor(
            type,
            user,
            Tag.OPTION_VALUE,
            use.place("value"),
            "The option \"%s\" of type %s cannot take this value: %s."
                .formatted(name, TypeRules.display(node.option.type()), problem));
      }
    }
  }

  private static String unknown(Graph graph, String name, @Nullable Node fixture) {
    if (fixture != null) {
      return "%s is a fixture, not an option. Override it with a @Fixture method, or declare it with @Option."
          .formatted(fixture);
    }
    List<String> options =
        graph.winners().stream().filter(node -> node.option != null).map(Node::name).toList();
    return "There is no option \"%s\"%s. Correct the name, or include the option's set with @Fixtures."
        .formatted(name, Spelling.suggestion(name, options));
  }
}
