package dev.stagecraft.testing;

import dev.stagecraft.internal.testcase.TestCase;
import dev.stagecraft.internal.testcase.TestId;
import dev.stagecraft.internal.testcase.TestLock;
import java.util.List;
import java.util.Set;

/** A test case that no framework has discovered, for what selects and schedules tests. */
public record MadeUpTest(
    String className,
    String method,
    boolean needsOneWorker,
    boolean sharesClassState,
    Set<TestLock> classLocks,
    Set<TestLock> locks)
    implements TestCase {
  @Override
  public TestId id() {
    return new TestId("[engine:none]/[class:" + className + "]/[method:" + method + "]");
  }

  @Override
  public String title() {
    return method;
  }

  @Override
  public List<String> classNames() {
    return List.of(className);
  }

  @Override
  public List<String> classPath() {
    return classNames();
  }
}
