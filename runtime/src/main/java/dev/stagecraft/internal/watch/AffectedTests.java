package dev.stagecraft.internal.watch;

import static java.util.Objects.requireNonNull;

import dev.stagecraft.internal.attempt.TestIdentity;
import dev.stagecraft.internal.engine.FixtureGraph;
import dev.stagecraft.internal.jupiter.SourceOrder;
import dev.stagecraft.internal.jupiter.Suite;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.platform.commons.annotation.Testable;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;

/**
 * Picks the tests that an {@link Impact} reaches, directly or through the fixtures that they use.
 */
record AffectedTests(Impact impact) implements Predicate<TestIdentity> {
  @Override
  public boolean test(TestIdentity test) {
    Optional<Class<?>> serial = SourceOrder.serialClassOf(test.classes());
    if (serial.isEmpty()) {
      return reaches(test.classes(), requireNonNull(test.method()));
    }
    // Each test of a story builds on those before it, and sets the stage for those after.
    return Suite.of(test.classes().subList(0, test.classes().indexOf(serial.get()) + 1))
        .withNested()
        .anyMatch(suite -> testsOf(suite).anyMatch(method -> reaches(suite.classes(), method)));
  }

  private static Stream<Method> testsOf(Suite suite) {
    return AnnotationSupport.findAnnotatedMethods(
        suite.testClass(), Testable.class, HierarchyTraversalMode.TOP_DOWN)
        .stream();
  }

  private boolean reaches(List<Class<?>> classes, Method test) {
    if (classes.stream().anyMatch(impact::reaches)
        || impact.reaches(test.getDeclaringClass(), test.getName())) {
      return true;
    }
    FixtureGraph.Usage usage = Suite.of(classes).usageOf(test);
    return usage.userClasses().stream()
        .anyMatch(owner -> usage.names().stream().anyMatch(name -> impact.reaches(owner, name)));
  }
}
