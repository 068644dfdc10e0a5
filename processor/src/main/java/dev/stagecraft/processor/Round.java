package dev.stagecraft.processor;

import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;

/**
 * Reads, validates and writes the classes of one round. Its caches hold elements, so it lasts no
 * longer.
 */
final class Round {
  private final FixtureBinder fixtureBinder;
  private final TestBinder testBinder;
  private final CompanionWriter companions;
  private final OptionsWriter options;
  private final Output output;

  Round(ProcessingEnvironment environment, Classes classes, Reporter reporter) {
    Graphs graphs = new Graphs(classes);
    ParameterMatcher matcher = new ParameterMatcher(classes.types, graphs);
    fixtureBinder = new FixtureBinder(graphs, matcher);
    testBinder = new TestBinder(classes, graphs, matcher);
    companions = new CompanionWriter(classes.types, fixtureBinder);
    options = new OptionsWriter(classes.types, environment.getElementUtils());
    output = new Output(environment.getFiler(), reporter);
  }

  void process(UserClass type, boolean write) {
    if (!type.needsCompanion()) {
      return;
    }
    List<Suite> suites = type.hasFixturesAnnotation() ? testBinder.suites(type) : List.of();
    if (write) {
      output.write(type.element, companions.write(type, suites));
      if (type.definitions().stream().anyMatch(Member::isOption)) {
        output.write(type.element, options.write(type));
      }
    }
  }
}
