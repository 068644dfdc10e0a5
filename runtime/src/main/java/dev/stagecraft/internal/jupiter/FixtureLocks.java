package dev.stagecraft.internal.jupiter;

import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.testcase.TestLock;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.parallel.ResourceAccessMode;
import org.junit.jupiter.api.parallel.ResourceLocksProvider;
import org.junit.platform.commons.support.AnnotationSupport;

/**
 * Gives Jupiter the locks of the fixtures that a test uses, and keeps a class that stays on one
 * worker on one thread.
 *
 * <p>That takes a lock which nothing else wants: Jupiter then runs the class's tests in turn, and
 * acquires all their locks before the class begins. A class thus never waits for a lock while it
 * holds a worker that the lock's owner is waiting for.
 */
public final class FixtureLocks implements ResourceLocksProvider {
  private static final String PRIVATE = "dev.stagecraft:";

  /** Whether an outermost class keeps one worker for all its tests. */
  static boolean keepsWorker(TestClassModel model) {
    return model.needsOneWorker()
        || JupiterContexts.pass()
            .filter(
                pass ->
                    pass.holdsLocks(model.testClass().getName())
                        || !(pass.project().get(RunSettings.FULLY_PARALLEL)
                            || model.asksForConcurrency()))
            .isPresent();
  }

  /** Whether a lock serves only to keep a class or a factory on one thread. */
  static boolean isPrivate(String key) {
    return key.startsWith(PRIVATE);
  }

  @Override
  public Set<ResourceLocksProvider.Lock> provideForClass(Class<?> testClass) {
    return provideForNestedClass(List.of(), testClass);
  }

  @Override
  public Set<ResourceLocksProvider.Lock> provideForNestedClass(
      List<Class<?>> enclosing, Class<?> testClass) {
    return locks(
        enclosing,
        testClass,
        model -> {
          Set<TestLock> locks =
              new HashSet<>(model.hasLocks() ? model.usageOfClassHooks().locks() : Set.of());
          if (enclosing.stream().noneMatch(TestClassModel::hasFixtures) && keepsWorker(model)) {
            locks.add(privateLock(model, ""));
          }
          return locks;
        });
  }

  @Override
  public Set<ResourceLocksProvider.Lock> provideForMethod(
      List<Class<?>> enclosing, Class<?> testClass, Method test) {
    return locks(
        enclosing,
        testClass,
        model -> {
          Set<TestLock> locks =
              new HashSet<>(model.hasLocks() ? model.usageOf(test).locks() : Set.of());
          // Dynamic tests share their factory's fixtures.
          if (AnnotationSupport.isAnnotated(test, TestFactory.class)) {
            locks.add(privateLock(model, test.toString()));
          }
          return locks;
        });
  }

  private static Set<ResourceLocksProvider.Lock> locks(
      List<Class<?>> enclosing,
      Class<?> testClass,
      Function<TestClassModel, Set<TestLock>> source) {
    List<Class<?>> classes = new ArrayList<>(enclosing);
    classes.add(testClass);
    try {
      return source.apply(TestClassModel.of(classes)).stream()
          .map(
              lock ->
                  new ResourceLocksProvider.Lock(
                      lock.key(),
                      lock.readOnly() ? ResourceAccessMode.READ : ResourceAccessMode.READ_WRITE))
          .collect(Collectors.toSet());
    } catch (IllegalStateException e) {
      // The class has no sound graph. It fails for that when it runs; from here all classes would.
      return Set.of();
    }
  }

  private static TestLock privateLock(TestClassModel model, String member) {
    return new TestLock(PRIVATE + model.classes() + member, false);
  }
}
