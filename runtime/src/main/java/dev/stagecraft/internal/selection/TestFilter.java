package dev.stagecraft.internal.selection;

import dev.stagecraft.internal.testcase.TestCase;
import java.util.List;
import java.util.function.Predicate;

/** The tests that a watch wants to run, among those that the settings select. */
@FunctionalInterface
public interface TestFilter {
  TestFilter ALL = test -> true;

  boolean includes(TestCase test);

  /**
   * Accepts at least the binary names of the tests' classes, which spares discovering the others.
   */
  default boolean mayInclude(String className) {
    return true;
  }

  static TestFilter of(Predicate<String> classNames, Predicate<TestCase> tests) {
    return new TestFilter() {
      @Override
      public boolean includes(TestCase test) {
        return tests.test(test);
      }

      @Override
      public boolean mayInclude(String className) {
        return classNames.test(className);
      }
    };
  }

  static TestFilter anyOf(List<TestFilter> parts) {
    return of(
        name -> parts.stream().anyMatch(part -> part.mayInclude(name)),
        test -> parts.stream().anyMatch(part -> part.includes(test)));
  }
}
