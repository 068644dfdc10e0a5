package dev.stagecraft.internal.schedule;

import dev.stagecraft.internal.testcase.TestCase;
import dev.stagecraft.internal.testcase.TestLock;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What a class takes from the {@link LockTable} before it begins, while projects run side by side.
 *
 * @param coversTests whether these include its tests' locks. The class then runs its tests in turn
 *     on one worker, and so never waits for a lock while it holds one.
 */
public record ClassLocks(Set<TestLock> locks, boolean coversTests) {
  /**
   * Works out the locks of a class.
   *
   * @param tests its selected tests
   * @param fullyParallel whether its tests may each have a worker
   * @param inOtherProjects whether another project runs it too
   */
  public static ClassLocks of(
      List<TestCase> tests, boolean fullyParallel, boolean inOtherProjects) {
    TestCase first = tests.get(0);
    Set<TestLock> locks = new HashSet<>();
    tests.forEach(test -> locks.addAll(test.classLocks()));
    if (inOtherProjects && tests.stream().anyMatch(TestCase::sharesClassState)) {
      locks.add(new TestLock(first.id().outermostClass().text(), false));
    }
    if (!locks.isEmpty() || !fullyParallel || first.needsOneWorker()) {
      tests.forEach(test -> locks.addAll(test.locks()));
    }
    boolean coversTests = !locks.isEmpty();
    locks.add(new TestLock(TestLock.EVERYTHING, true));
    return new ClassLocks(locks, coversTests);
  }
}
