package dev.stagecraft.processor;

import com.palantir.javapoet.TypeSpec;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ElementKind;

/**
 * Reads, validates and writes the classes of one round. Its caches hold elements, so it lasts no
 * longer.
 */
final class Round {
  private final Classes classes;
  private final Reporter reporter;
  private final ConfigureValidator configure;
  private final TestBinder testBinder;
  private final PlacementValidator placement;
  private final DeclarationValidator declarations;
  private final IncludeValidator includes;
  private final GraphValidator graph;
  private final SuiteValidator suite;
  private final UseValidator uses;
  private final CompanionWriter companions;
  private final OptionsWriter options;
  private final Output output;

  Round(
      ProcessingEnvironment environment,
      Classes classes,
      Reporter reporter,
      ConfigureValidator configure) {
    this.classes = classes;
    this.reporter = reporter;
    this.configure = configure;
    TypeRules types = classes.types;
    Graphs graphs = new Graphs(classes);
    ParameterMatcher matcher = new ParameterMatcher(types, graphs);
    FixtureBinder binder = new FixtureBinder(graphs, matcher);
    Javadocs javadocs = new Javadocs(environment.getElementUtils());
    testBinder = new TestBinder(classes, graphs, matcher);
    placement = new PlacementValidator(classes, reporter);
    declarations = new DeclarationValidator(types, reporter);
    includes = new IncludeValidator(classes, graphs, reporter);
    graph = new GraphValidator(types, graphs, binder, matcher, reporter);
    suite = new SuiteValidator(binder, reporter);
    uses = new UseValidator(graphs, new OptionValues(types), reporter);
    companions = new CompanionWriter(types, binder, javadocs);
    options = new OptionsWriter(types, javadocs);
    output = new Output(environment.getFiler(), reporter);
  }

  /** Checks a class and, if asked to, writes what is generated for it. */
  void process(UserClass type, boolean write) {
    placement.check(type);
    configure.check(type, classes.types);
    if (type.element.getKind() == ElementKind.ANNOTATION_TYPE) {
      return;
    }
    int errorsBefore = reporter.errorCount();
    List<Suite> suites =
        type.hasFixturesAnnotation() && type.isTest() ? testBinder.suites(type) : List.of();
    if (type.needsCompanion() || type.annotations().has(Names.USE)) {
      validate(type, suites);
    }
    if (write) {
      write(type, suites, reporter.errorCount() == errorsBefore);
    }
  }

  private void validate(UserClass type, List<Suite> suites) {
    declarations.check(type);
    if (!includes.check(type)) {
      return;
    }
    graph.checkParameters(type);
    graph.check(type, type.nesting());
    uses.checkClass(type);
    for (Suite each : suites) {
      if (!each.type().equals(type)) {
        graph.check(type, each.nesting());
      }
      suite.check(type, each);
      uses.checkTests(type, each);
    }
  }

  /**
   * A processor cannot delete files, so what an earlier compile generated and the class no longer
   * needs is emptied instead.
   */
  private void write(UserClass type, List<Suite> suites, boolean valid) {
    boolean hasOptions = type.definitions().stream().anyMatch(Member::isOption);
    boolean compiledBefore =
        (!type.needsCompanion() || !hasOptions) && classes.compiledCompanion(type) != null;
    // The companion of a faulty class might not compile, which would bury the real errors.
    TypeSpec.Builder companion =
        valid && (type.needsCompanion() || compiledBefore) ? companions.write(type, suites) : null;
    if (hasOptions || (compiledBefore && classes.hasCompiledKeys(type))) {
      output.write(type.element, options.write(type));
    }
    if (companion != null) {
      output.write(type.element, companion);
    }
  }
}
