package dev.stagecraft.internal.runner;

import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.fixtures.Lease;
import dev.stagecraft.internal.fixtures.RunScope;
import dev.stagecraft.internal.schedule.ClassLocks;
import dev.stagecraft.internal.schedule.LockTable;
import dev.stagecraft.internal.selection.Selection;
import dev.stagecraft.internal.testcase.SelectedTest;
import dev.stagecraft.internal.testcase.TestCase;
import dev.stagecraft.internal.testcase.TestId;
import dev.stagecraft.internal.testcase.TestLock;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Takes the workers and the locks across projects that one pass needs. */
final class PassClaims {
  final Settings project;
  final RunScope runScope;
  final boolean sideBySide;
  private final LockTable table;
  private final Map<TestId, Long> classLengths = new HashMap<>();
  private final Map<TestId, Set<TestLock>> needed = new HashMap<>();
  private final Set<String> lockingClasses = new HashSet<>();
  private final Map<TestId, Set<TestLock>> held = new ConcurrentHashMap<>();

  PassClaims(
      Settings project,
      List<SelectedTest> tests,
      Selection selection,
      RunScope runScope,
      LockTable table) {
    this.project = project;
    this.runScope = runScope;
    this.table = table;
    this.sideBySide = selection.sideBySide();
    // Otherwise there is one execution at a time, and the framework keeps its order and locks.
    if (sideBySide) {
      SelectedTest.byClass(tests)
          .forEach(
              (id, ofClass) -> {
                classLengths.put(id, selection.timings().of(project.project(), ofClass));
                addLocks(
                    id,
                    ofClass.stream().map(SelectedTest::test).toList(),
                    selection.sharedClasses().contains(id));
              });
    }
  }

  /** Keeps a worker for the longest class, which other projects' short ones may get ahead of. */
  void announce() {
    if (!project.get(RunSettings.FULLY_PARALLEL)) {
      classLengths.values().stream()
          .max(Long::compare)
          .ifPresent(length -> runScope.announce(project, length));
    }
  }

  Lease lease(TestId test, boolean forClass) {
    return runScope.lease(
        project, forClass ? classLengths.getOrDefault(test.outermostClass(), 0L) : 0);
  }

  boolean holdsLocks(String className) {
    return lockingClasses.contains(className);
  }

  /** Waits for the locks of a class or a test, unless it or its factory has them. */
  void acquire(TestId position) {
    Set<TestLock> locks = needed.get(position.withoutInvocations());
    if (locks != null
        && position.path().stream()
            .filter(held::containsKey)
            .noneMatch(at -> at.withoutInvocations().equals(position.withoutInvocations()))) {
      table.acquire(locks);
      held.put(position, locks);
    }
  }

  void release(TestId position) {
    Optional.ofNullable(held.remove(position)).ifPresent(table::release);
  }

  private void addLocks(TestId testClass, List<TestCase> tests, boolean inOtherProjects) {
    ClassLocks locks =
        ClassLocks.of(tests, project.get(RunSettings.FULLY_PARALLEL), inOtherProjects);
    needed.put(testClass, locks.locks());
    if (locks.coversTests()) {
      tests.forEach(test -> lockingClasses.addAll(test.classNames()));
    } else {
      tests.forEach(test -> needed.put(test.id(), test.locks()));
    }
  }
}
