package dev.stagecraft.processor;

import com.palantir.javapoet.TypeSpec;
import dev.stagecraft.processor.diagnostic.ErrorReporter;
import dev.stagecraft.processor.generation.CompanionWriter;
import dev.stagecraft.processor.generation.JavadocReader;
import dev.stagecraft.processor.generation.OptionsWriter;
import dev.stagecraft.processor.generation.SourceFileWriter;
import dev.stagecraft.processor.graph.BoundTestClass;
import dev.stagecraft.processor.graph.FixtureBinder;
import dev.stagecraft.processor.graph.GraphMerger;
import dev.stagecraft.processor.graph.ParameterMatcher;
import dev.stagecraft.processor.graph.TestBinder;
import dev.stagecraft.processor.model.ClassRegistry;
import dev.stagecraft.processor.model.KnownNames;
import dev.stagecraft.processor.model.TypeRules;
import dev.stagecraft.processor.model.UserClass;
import dev.stagecraft.processor.model.UserMethod;
import dev.stagecraft.processor.option.OptionTextChecker;
import dev.stagecraft.processor.validation.ConfigureValidator;
import dev.stagecraft.processor.validation.DeclarationValidator;
import dev.stagecraft.processor.validation.FieldValidator;
import dev.stagecraft.processor.validation.GraphValidator;
import dev.stagecraft.processor.validation.IncludeValidator;
import dev.stagecraft.processor.validation.PlacementValidator;
import dev.stagecraft.processor.validation.TestClassValidator;
import dev.stagecraft.processor.validation.UseValidator;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ElementKind;

/**
 * Reads, validates and writes the classes of one round. Its caches hold elements, so it lasts no
 * longer.
 */
final class ProcessingRound {
  private final ClassRegistry classes;
  private final ErrorReporter reporter;
  private final ConfigureValidator configure;
  private final TestBinder testBinder;
  private final PlacementValidator placement;
  private final DeclarationValidator declarations;
  private final IncludeValidator includes;
  private final GraphValidator graph;
  private final TestClassValidator testClasses;
  private final FieldValidator fields;
  private final UseValidator uses;
  private final CompanionWriter companions;
  private final OptionsWriter options;
  private final SourceFileWriter output;

  ProcessingRound(
      ProcessingEnvironment environment,
      ClassRegistry classes,
      ErrorReporter reporter,
      ConfigureValidator configure) {
    this.classes = classes;
    this.reporter = reporter;
    this.configure = configure;
    TypeRules types = classes.types;
    GraphMerger graphs = new GraphMerger(classes);
    ParameterMatcher matcher = new ParameterMatcher(types, graphs);
    FixtureBinder binder = new FixtureBinder(graphs, matcher);
    JavadocReader javadocs = new JavadocReader(environment.getElementUtils());
    testBinder = new TestBinder(classes, graphs, matcher);
    placement = new PlacementValidator(classes, reporter);
    declarations = new DeclarationValidator(types, reporter);
    includes = new IncludeValidator(classes, graphs, reporter);
    graph = new GraphValidator(types, graphs, binder, matcher, reporter);
    testClasses = new TestClassValidator(binder, reporter);
    fields = new FieldValidator(classes, reporter);
    uses = new UseValidator(graphs, new OptionTextChecker(types), reporter);
    companions = new CompanionWriter(types, binder, javadocs);
    options = new OptionsWriter(types, javadocs);
    output = new SourceFileWriter(environment.getFiler(), reporter);
  }

  /** Checks a class and, if asked to, writes what is generated for it. */
  void process(UserClass type, boolean write) {
    placement.check(type);
    configure.check(type, classes.types);
    if (type.element.getKind() == ElementKind.ANNOTATION_TYPE) {
      return;
    }
    int errorsBefore = reporter.errorCount();
    fields.checkDeclarations(type);
    List<BoundTestClass> boundClasses =
        type.hasFixturesAnnotation() && type.isTest() ? testBinder.boundClasses(type) : List.of();
    if (type.needsCompanion() || type.annotations().has(KnownNames.USE)) {
      validate(type, boundClasses);
    }
    if (write) {
      write(type, boundClasses, reporter.errorCount() == errorsBefore);
    }
  }

  private void validate(UserClass type, List<BoundTestClass> boundClasses) {
    declarations.check(type);
    if (!includes.check(type)) {
      return;
    }
    graph.checkParameters(type);
    graph.check(type, type.nesting());
    uses.checkClass(type);
    for (BoundTestClass each : boundClasses) {
      if (!each.type().equals(type)) {
        graph.check(type, each.nesting());
      }
      testClasses.check(type, each);
      fields.check(type, each);
      uses.checkTests(type, each);
    }
  }

  /**
   * A processor cannot delete files, so what an earlier compile generated and the class no longer
   * needs is emptied instead.
   */
  private void write(UserClass type, List<BoundTestClass> boundClasses, boolean valid) {
    boolean hasOptions = type.definitions().stream().anyMatch(UserMethod::isOption);
    boolean compiledBefore =
        (!type.needsCompanion() || !hasOptions) && classes.compiledCompanion(type) != null;
    // The companion of a faulty class might not compile, which would hide the real errors among
    // others.
    TypeSpec.Builder companion =
        valid && (type.needsCompanion() || compiledBefore)
            ? companions.write(type, boundClasses)
            : null;
    if (hasOptions || (compiledBefore && classes.hasCompiledKeys(type))) {
      output.write(type.element, options.write(type));
    }
    if (companion != null) {
      output.write(type.element, companion);
    }
  }
}
