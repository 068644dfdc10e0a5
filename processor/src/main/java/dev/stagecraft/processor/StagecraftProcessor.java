package dev.stagecraft.processor;

import com.google.auto.service.AutoService;
import dev.stagecraft.processor.diagnostic.ErrorReporter;
import dev.stagecraft.processor.diagnostic.ErrorTag;
import dev.stagecraft.processor.model.ClassRegistry;
import dev.stagecraft.processor.model.KnownNames;
import dev.stagecraft.processor.model.UnresolvedException;
import dev.stagecraft.processor.model.UserClass;
import dev.stagecraft.processor.validation.ConfigureValidator;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Checks the fixture graph and generates the code that calls fixtures.
 *
 * <p>It looks at every class, because one may get {@code @Fixtures} through a supertype or a
 * composed annotation. It claims no annotation. A class that mentions a missing type waits for a
 * later round, in which another processor may have generated it.
 */
@AutoService(Processor.class)
@SupportedAnnotationTypes("*")
public final class StagecraftProcessor extends AbstractProcessor {
  private final Set<String> sourceNames = new HashSet<>();
  private final Set<String> waiting = new TreeSet<>();
  private final Set<String> missingTypes = new HashSet<>();
  private @Nullable ErrorReporter reporter;
  private @Nullable ConfigureValidator configure;

  /** Called by the compiler. */
  public StagecraftProcessor() {}

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment environment) {
    ClassRegistry classes =
        new ClassRegistry(processingEnv, sourceNames, environment.getRootElements());
    // By name, so that errors do not depend on the order of the compiler's input.
    Map<String, UserClass> pending = new TreeMap<>();
    for (String name : waiting) {
      pending.computeIfAbsent(name, classes::named);
    }
    waiting.clear();
    for (TypeElement root : ElementFilter.typesIn(environment.getRootElements())) {
      String name = root.getQualifiedName().toString();
      if (!name.endsWith(KnownNames.COMPANION_SUFFIX)) {
        sourceNames.add(name);
        collect(classes, root, pending);
      }
    }
    if (!pending.isEmpty()) {
      configure = configure == null ? new ConfigureValidator(reporter()) : configure;
      ProcessingRound round = new ProcessingRound(processingEnv, classes, reporter(), configure);
      pending.forEach((name, type) -> process(round, name, type, environment));
    }
    return false;
  }

  private static void collect(
      ClassRegistry classes, TypeElement type, Map<String, UserClass> pending) {
    pending.put(type.getQualifiedName().toString(), classes.of(type));
    ElementFilter.typesIn(type.getEnclosedElements())
        .forEach(nested -> collect(classes, nested, pending));
  }

  private void process(
      ProcessingRound round, String name, UserClass type, RoundEnvironment environment) {
    try {
      round.process(type, !environment.errorRaised());
    } catch (UnresolvedException e) {
      if (!environment.processingOver()) {
        waiting.add(name);
      } else if (e.typeName() != null
          && !environment.errorRaised()
          && usesStagecraft(type)
          && missingTypes.add(e.typeName())) {
        reporter()
            .error(
                ErrorTag.MISSING_TYPE,
                type.element,
                "Cannot check %s, because the type %s is missing. Correct its name or import, or add the dependency or processor that provides it."
                    .formatted(type, e.typeName()));
      }
    } catch (RuntimeException e) {
      StringWriter trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
      reporter()
          .error(
              ErrorTag.PROCESSOR_FAILURE,
              type.element,
              "Stagecraft failed on %s. Correct any other errors first; if this one stays, report it with this trace: %s"
                  .formatted(type, trace));
    }
  }

  private static boolean usesStagecraft(UserClass type) {
    try {
      return type.hasDefinitions()
          || type.annotations().has(KnownNames.FIXTURES)
          || type.hasFixturesAnnotation();
    } catch (UnresolvedException e) {
      return false; // Its supertype is missing, which javac reports itself.
    }
  }

  private ErrorReporter reporter() {
    if (reporter == null) {
      reporter = new ErrorReporter(processingEnv);
    }
    return reporter;
  }
}
