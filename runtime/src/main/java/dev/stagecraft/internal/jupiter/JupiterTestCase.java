package dev.stagecraft.internal.jupiter;

import static java.util.Objects.requireNonNull;

import dev.stagecraft.ExpectFailure;
import dev.stagecraft.Retries;
import dev.stagecraft.Slow;
import dev.stagecraft.internal.fixtures.Companion;
import dev.stagecraft.internal.fixtures.FixtureGraph;
import dev.stagecraft.internal.reflect.TestPaths;
import dev.stagecraft.internal.testcase.TestCase;
import dev.stagecraft.internal.testcase.TestId;
import dev.stagecraft.internal.testcase.TestLock;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestTemplate;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.parallel.Resources;
import org.junit.jupiter.params.provider.ArgumentsSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EmptySource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.NullAndEmptySource;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.support.hierarchical.ExclusiveResource;
import org.junit.platform.engine.support.hierarchical.Node;

/**
 * A Jupiter test, read from its classes and annotations when it is asked about.
 *
 * @param classes the test class, after the classes that it is nested in
 * @param javaMethod null for the hooks of a class
 * @param nodes what discovery has for each of the classes and for the method; else empty, and then
 *     only the locks of fixtures are known
 */
public record JupiterTestCase(
    TestId id,
    List<Class<?>> classes,
    @Nullable Method javaMethod,
    String title,
    Set<String> tags,
    List<TestDescriptor> nodes)
    implements TestCase {
  private static final Set<Class<?>> CONSTANT_SOURCES =
      Set.of(
          ValueSource.class,
          CsvSource.class,
          EnumSource.class,
          NullSource.class,
          EmptySource.class,
          NullAndEmptySource.class);

  /** The tests of a class that no condition may disable, found without JUnit's discovery. */
  public static Stream<JupiterTestCase> unconditionalIn(Class<?> type) {
    if (Companion.of(type).isEmpty() || isConditional(type)) {
      return Stream.empty();
    }
    TestClassModel model = TestClasses.modelOf(type);
    return model.tests().stream()
        .filter(method -> !isConditional(method))
        .map(
            method -> {
              Set<String> tags =
                  Stream.concat(model.classes().stream(), Stream.of(method))
                      .flatMap(
                          at -> AnnotationSupport.findRepeatableAnnotations(at, Tag.class).stream())
                      .map(tag -> tag.value().strip())
                      .collect(Collectors.toSet());
              return new JupiterTestCase(
                  new TestId(""), model.classes(), method, "", tags, List.of());
            });
  }

  public TestClassModel model() {
    return TestClassModel.of(classes);
  }

  /** The fixtures and options in force for it. */
  public FixtureGraph graph() {
    return javaMethod == null ? model().graph() : model().graph().forMethod(javaMethod);
  }

  @Override
  public List<String> classNames() {
    return classes.stream().map(Class::getName).toList();
  }

  @Override
  public List<String> classPath() {
    return TestPaths.classPath(classes);
  }

  @Override
  public String method() {
    return javaMethod == null ? "" : javaMethod.getName();
  }

  /** JUnit's usual display name lists the parameter types, which only overloads need. */
  @Override
  public String shorten(String fullTitle) {
    if (javaMethod == null) {
      return fullTitle;
    }
    String name = javaMethod.getName();
    String usual =
        Stream.of(javaMethod.getParameterTypes())
            .map(Class::getSimpleName)
            .collect(Collectors.joining(", ", name + "(", ")"));
    if (!title.contains(usual) || methodsOfClass().isOverloaded(name)) {
      return fullTitle;
    }
    return fullTitle.replaceFirst(Pattern.quote(usual), Matcher.quoteReplacement(name));
  }

  @Override
  public String baselineName() {
    return TestPaths.baselineName(
        requireNonNull(javaMethod), methodsOfClass().tests(), factory().orElse(id));
  }

  @Override
  public Optional<TestId> factory() {
    return AnnotationSupport.isAnnotated(javaMethod, TestFactory.class)
        ? id.path().stream().filter(JupiterTestCase::isFactory).findFirst()
        : Optional.empty();
  }

  @Override
  public Optional<Duration> timeout() {
    return markOfMethod(Timeout.class)
        .map(timeout -> Duration.of(timeout.value(), timeout.unit().toChronoUnit()));
  }

  @Override
  public Optional<String> slow() {
    return javaMethod == null ? Optional.empty() : innermost(Slow.class).map(Slow::value);
  }

  @Override
  public Optional<String> expectedFailure() {
    return markOfMethod(ExpectFailure.class).map(ExpectFailure::value);
  }

  @Override
  public Optional<String> serialGroup() {
    return SourceOrder.serialClassOf(classes).map(Class::getName);
  }

  @Override
  public Optional<Integer> retries() {
    return innermost(Retries.class).map(Retries::value);
  }

  @Override
  public boolean needsOneWorker() {
    return Companion.of(classes.get(0)).isEmpty()
        || TestClassModel.of(classes.subList(0, 1)).needsOneWorker();
  }

  @Override
  public boolean sharesClassState() {
    return classes.stream().anyMatch(ClassState::isIn);
  }

  @Override
  public boolean needsSerialRun() {
    return QuarkusTests.includes(classes);
  }

  @Override
  public Set<TestLock> locks() {
    if (nodes.isEmpty()) {
      return (javaMethod == null ? model().usageOfClassHooks() : model().usageOf(javaMethod))
          .locks();
    }
    return locksOf(nodes.subList(nodes.size() - 1, nodes.size()));
  }

  @Override
  public Set<TestLock> classLocks() {
    if (nodes.isEmpty()) {
      return model().usageOfClassHooks().locks();
    }
    Set<TestLock> locks = new HashSet<>(locksOf(nodes.subList(0, nodes.size() - 1)));
    // Jupiter, too, isolates the whole class for the sake of one method.
    locks().stream().filter(lock -> lock.key().equals(TestLock.EVERYTHING)).forEach(locks::add);
    return locks;
  }

  @Override
  public boolean rowsMayVary() {
    return AnnotationSupport.isAnnotated(javaMethod, TestFactory.class)
        || (AnnotationSupport.isAnnotated(javaMethod, TestTemplate.class)
            && !AnnotationSupport.isAnnotated(javaMethod, RepeatedTest.class)
            && !hasConstantRows(requireNonNull(javaMethod)))
        || (id.text().contains("class-template:")
            && !classes.stream().allMatch(JupiterTestCase::hasConstantRows));
  }

  @Override
  public Optional<TestId> row(int index) {
    return id.text().contains("[test-template:") && !id.text().contains("class-template:")
        ? Optional.of(id.invocation("test-template-invocation", index))
        : Optional.empty();
  }

  <A extends Annotation> Optional<A> innermost(Class<A> type) {
    return TestClassModel.innermost(type, classes, javaMethod);
  }

  private TestMethods methodsOfClass() {
    return TestMethods.of(classes.get(classes.size() - 1));
  }

  /** Such marks hold for a test method, and neither for hooks nor for dynamic tests. */
  private <A extends Annotation> Optional<A> markOfMethod(Class<A> type) {
    return javaMethod == null || (id.isInvocation() && factory().isPresent())
        ? Optional.empty()
        : innermost(type);
  }

  private static boolean isFactory(TestId id) {
    return id.text().indexOf("[test-factory:", id.text().lastIndexOf('/')) >= 0;
  }

  /** Whether all its arguments are written in annotations. An extension may make up others. */
  private static boolean hasConstantRows(AnnotatedElement element) {
    List<Class<? extends Annotation>> sources =
        Stream.of(element.getAnnotations())
            .<Class<? extends Annotation>>map(Annotation::annotationType)
            .filter(type -> AnnotationSupport.isAnnotated(type, ArgumentsSource.class))
            .toList();
    return !sources.isEmpty()
        && CONSTANT_SOURCES.containsAll(sources)
        && element.getAnnotationsByType(ArgumentsSource.class).length == 0;
  }

  private static Set<TestLock> locksOf(List<TestDescriptor> descriptors) {
    return descriptors.stream()
        .flatMap(descriptor -> ((Node<?>) descriptor).getExclusiveResources().stream())
        .filter(resource -> !FixtureLocks.isPrivate(resource.getKey()))
        .map(
            resource ->
                new TestLock(
                    resource.getKey().equals(Resources.GLOBAL)
                        ? TestLock.EVERYTHING
                        : resource.getKey(),
                    resource.getLockMode() == ExclusiveResource.LockMode.READ))
        .collect(Collectors.toSet());
  }

  private static boolean isConditional(AnnotatedElement element) {
    return Stream.of(element.getAnnotations())
        .anyMatch(mark -> mark.annotationType().getSimpleName().matches("(Dis|En)abled.*"));
  }
}
