package dev.stagecraft.internal.testng;

import dev.stagecraft.Scope;
import dev.stagecraft.internal.fixtures.FixtureGraph;
import dev.stagecraft.internal.jupiter.SharedEnvironment;
import dev.stagecraft.internal.jupiter.TestClassModel;
import dev.stagecraft.internal.lifecycle.CallbackAttempt;
import dev.stagecraft.internal.lifecycle.ClassLifecycle;
import dev.stagecraft.internal.lifecycle.FieldInjector;
import dev.stagecraft.internal.lifecycle.StandaloneEnvironment;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.testng.ITestClass;
import org.testng.ITestContext;
import org.testng.ITestNGMethod;
import org.testng.xml.XmlSuite;

/** One instance of a class that has {@code @Fixtures}, on which TestNG runs all its tests. */
final class TestNgClass {
  final StandaloneEnvironment environment;
  private final Object instance;
  private final Class<?> type;
  private final int number;
  private final FixtureGraph graph;
  private final boolean keepsWorker;
  private final ClassLifecycle lifecycle;
  private final Semaphore turn = new Semaphore(1);
  private final Map<ITestNGMethod, Long> timeouts = new HashMap<>();

  /** How many of {@code onAfterClass} and the {@code @AfterClass} methods are still to come. */
  private int endingsLeft;

  TestNgClass(Object instance, ITestClass testClass, ITestContext context) {
    this.instance = instance;
    this.type = testClass.getRealClass();
    this.graph = TestClassModel.of(List.of(type)).graph();
    this.environment = SharedEnvironment.of(type);
    List<Object> instances =
        Stream.of(context.getAllTestMethods())
            .filter(test -> test.getRealClass() == type)
            .map(ITestNGMethod::getInstance)
            .distinct()
            .toList();
    this.number = instances.size() > 1 ? instances.indexOf(instance) + 1 : 0;
    this.endingsLeft = 1 + countEnabled(testClass.getAfterClassMethods());
    boolean hasHooks = endingsLeft > 1 || testClass.getBeforeClassMethods().length > 0;
    this.keepsWorker =
        graph.implicitNames().stream()
            .map(name -> graph.usageOf(List.of(name)))
            .anyMatch(
                usage ->
                    usage.scopes().contains(Scope.CLASS)
                        || (hasHooks
                            && usage.staysOnWorker()
                            && !usage.scopes().contains(Scope.TEST)));
    this.lifecycle = new ClassLifecycle(environment, keepsWorker);
    FieldInjector.setSuppliers(graph, List.of(instance));
  }

  static int countEnabled(ITestNGMethod... methods) {
    return (int)
        Stream.of(methods)
            .filter(ITestNGMethod::getEnabled)
            .map(ITestNGMethod::getConstructorOrMethod)
            .distinct()
            .count();
  }

  TestNgTestCase testCase(ITestNGMethod method) {
    long millis = takeOverTimeout(method);
    FixtureGraph own = graphOf(method);
    return TestNgTestCase.of(
        method,
        type,
        number,
        Optional.of(Duration.ofMillis(millis)).filter(limit -> millis > 0),
        own.usageOf(own.implicitNames()).locks());
  }

  /** Begins an attempt, in a class that keeps its worker once the attempt before has finished. */
  CallbackAttempt begin(TestNgTestCase test) {
    if (keepsWorker) {
      turn.acquireUninterruptibly();
    }
    ITestNGMethod method = test.testMethod();
    return new CallbackAttempt(
        environment,
        lifecycle,
        test,
        graphOf(method),
        instance,
        !keepsWorker && runsAtOnce(method));
  }

  void finish(CallbackAttempt attempt) {
    try {
      attempt.finish();
    } finally {
      if (keepsWorker) {
        turn.release();
      }
    }
  }

  /** TestNG's versions differ in whether a class ends before or after its closing methods. */
  synchronized void oneEndingLess() {
    if (--endingsLeft == 0) {
      close();
    }
  }

  void close() {
    try {
      lifecycle.close();
    } catch (Throwable failure) {
      environment.addError(failure);
    }
  }

  /**
   * Returns a method's {@code timeOut}, and turns it off. TestNG would run the method on another
   * thread, and leave it running on the page that the next test gets.
   */
  synchronized long takeOverTimeout(ITestNGMethod method) {
    long millis = timeouts.computeIfAbsent(method, ITestNGMethod::getTimeOut);
    method.setTimeOut(-1);
    return millis;
  }

  private FixtureGraph graphOf(ITestNGMethod method) {
    return graph.forMethod(method.getConstructorOrMethod().getMethod());
  }

  private static boolean runsAtOnce(ITestNGMethod method) {
    return method.isTest()
        && (method.getThreadPoolSize() > 1
            || (method.isDataDriven()
                && method.getDataProviderMethod() != null
                && method.getDataProviderMethod().isParallel())
            || (method.getXmlTest().getParallel() == XmlSuite.ParallelMode.METHODS
                && method.getXmlTest().getThreadCount() > 1));
  }
}
