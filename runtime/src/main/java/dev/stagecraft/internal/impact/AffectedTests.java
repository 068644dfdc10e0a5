package dev.stagecraft.internal.impact;

import static java.util.Objects.requireNonNull;

import dev.stagecraft.internal.fixtures.FixtureGraph;
import dev.stagecraft.internal.jupiter.JupiterTestCase;
import dev.stagecraft.internal.jupiter.SourceOrder;
import dev.stagecraft.internal.jupiter.TestClassModel;
import dev.stagecraft.internal.reflect.LookUpScanner;
import dev.stagecraft.internal.selection.TestFilter;
import dev.stagecraft.internal.testcase.TestCase;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Picks the tests that an {@link Impact} reaches, directly or through the fixtures that they use.
 */
public record AffectedTests(Impact impact, LookUpScanner lookUps) {
  public static TestFilter of(Impact impact) {
    Set<String> candidates = impact.dependentClasses();
    // A nested class's name starts with that of the top-level class around it, and a dollar sign.
    Predicate<String> isCandidate =
        name ->
            IntStream.rangeClosed(0, name.length())
                .anyMatch(
                    end ->
                        (end == name.length() || name.charAt(end) == '$')
                            && candidates.contains(name.substring(0, end)));
    return TestFilter.of(isCandidate, new AffectedTests(impact, new LookUpScanner())::includes);
  }

  private boolean includes(TestCase any) {
    JupiterTestCase test = (JupiterTestCase) any;
    Optional<Class<?>> serial = SourceOrder.serialClassOf(test.classes());
    if (serial.isEmpty()) {
      return reaches(test.classes(), requireNonNull(test.javaMethod()));
    }
    // The tests of a serial class build on each other.
    return TestClassModel.of(test.classes().subList(0, test.classes().indexOf(serial.get()) + 1))
        .withNested()
        .anyMatch(
            suite -> suite.tests().stream().anyMatch(method -> reaches(suite.classes(), method)));
  }

  private boolean reaches(List<Class<?>> classes, Method test) {
    if (classes.stream().anyMatch(impact::reaches)
        || impact.reaches(test.getDeclaringClass(), test.getName())) {
      return true;
    }
    if (!impact.reachesFixtures()) {
      return false;
    }
    TestClassModel model = TestClassModel.of(classes);
    // A look-up may ask for any fixture.
    FixtureGraph.Usage usage =
        impact.anySourceCalls("fixture") || lookUps.mayLookUp(classes)
            ? model.graph().usageOf(model.graph().names())
            : model.usageOf(test);
    return usage.userClasses().stream()
        .anyMatch(owner -> usage.names().stream().anyMatch(name -> impact.reaches(owner, name)));
  }
}
