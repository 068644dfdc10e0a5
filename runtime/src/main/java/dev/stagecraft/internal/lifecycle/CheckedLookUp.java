package dev.stagecraft.internal.lifecycle;

import dev.stagecraft.Scope;
import dev.stagecraft.internal.attempt.FixtureLookUp;
import dev.stagecraft.internal.builtin.BuiltinGraph;
import dev.stagecraft.internal.fixtures.FixtureGraph;
import dev.stagecraft.internal.fixtures.FixtureSession;
import dev.stagecraft.internal.fixtures.InjectedField;
import dev.stagecraft.internal.fixtures.TypeMatcher;
import dev.stagecraft.internal.reflect.Classes;
import dev.stagecraft.internal.testcase.TestCase;
import dev.stagecraft.internal.testcase.TestLock;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Hands out fixtures while a test runs, unless it is too late to arrange what they need. */
final class CheckedLookUp implements FixtureLookUp {
  private final ClassLifecycle testClass;
  private final FixtureSession session;
  private final FixtureGraph graph;
  private final TestCase test;

  // A static helper may be called for every action of a test.
  private final Map<Class<?>, String> namesByType = new HashMap<>();
  private final Set<String> allowed = new HashSet<>();

  CheckedLookUp(ClassLifecycle testClass, FixtureSession session) {
    this.testClass = testClass;
    this.session = session;
    this.graph = session.graph();
    this.test = session.attempt().test();
  }

  @Override
  public <T> T byType(Class<T> type) {
    return cast(
        get(namesByType.computeIfAbsent(type, key -> TypeMatcher.byType(graph, key))), type);
  }

  @Override
  public <T> T byName(String name, Class<T> type) {
    TypeMatcher.checkName(graph, name, type);
    return cast(get(name), type);
  }

  @Override
  public @Nullable Object forField(Field field, String otherwise) {
    Optional<String> own =
        graph.fields().stream()
            .filter(injected -> injected.field().equals(field))
            .map(InjectedField::binding)
            .reduce((outer, inner) -> inner);
    if (own.isEmpty() && !FixtureGraph.isSupplied(otherwise)) {
      TypeMatcher.checkName(graph, otherwise, Object.class);
    }
    return get(own.orElse(otherwise));
  }

  private @Nullable Object get(String name) {
    if (!allowed.contains(name)) {
      FixtureGraph.Usage usage = graph.usageOf(List.of(name));
      checkPlace(name, usage);
      checkLocks(name, usage);
      allowed.add(name);
    }
    return session.lookUp(name);
  }

  private void checkPlace(String name, FixtureGraph.Usage usage) {
    if (test.isHook() && BuiltinGraph.needsTest(usage)) {
      throw new IllegalStateException(
          "A class's hook runs outside any test, so it cannot have \"%s\". Look up the browser and make a context of your own, or move this to a method that runs for each test."
              .formatted(name));
    }
    boolean classScoped = usage.scopes().contains(Scope.CLASS);
    boolean keptByHook = test.isHook() && usage.scopes().contains(Scope.WORKER);
    if ((classScoped || keptByHook) && !testClass.keepsWorker()) {
      throw tooLate(
          name, "needs its class to stay on one worker, which is settled before the class starts");
    } else if (test.isHook() && (classScoped || keptByHook)) {
      testClass.holdWorkerFixtures();
    }
  }

  private void checkLocks(String name, FixtureGraph.Usage usage) {
    for (TestLock lock : usage.locks()) {
      if (Stream.concat(test.locks().stream(), test.classLocks().stream())
          .noneMatch(
              held -> held.key().equals(lock.key()) && (lock.readOnly() || !held.readOnly()))) {
        throw tooLate(
            name,
            "needs the lock \"%s\", and locks are taken before a test starts"
                .formatted(lock.key()));
      }
    }
  }

  private IllegalStateException tooLate(String name, String reason) {
    return new IllegalStateException(
        "\"%s\" cannot be looked up: it %s. Ask for it in %s, as a parameter or an @Injected field; a Supplier field is still built only on use."
            .formatted(name, reason, String.join(".", test.classPath())));
  }

  @SuppressWarnings({
    "unchecked",
    "NullAway"
  }) // An option without a value is null, as its parameter is.
  private static <T> T cast(@Nullable Object value, Class<T> type) {
    return (T) Classes.boxed(type).cast(value);
  }
}
