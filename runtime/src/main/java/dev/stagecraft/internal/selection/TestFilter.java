package dev.stagecraft.internal.selection;

import dev.stagecraft.internal.testcase.TestCase;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/**
 * The tests that a watch or {@code onlyChanged} wants to run, among those that the settings select.
 */
@FunctionalInterface
public interface TestFilter {
  TestFilter ALL = (project, test) -> true;

  boolean includes(String project, TestCase test);

  /**
   * Accepts at least the binary names of the tests' classes, which spares discovering the others.
   */
  default boolean mayInclude(String className) {
    return true;
  }

  static TestFilter of(Predicate<String> classNames, Predicate<TestCase> tests) {
    return byProject(classNames, (project, test) -> tests.test(test));
  }

  static TestFilter byProject(Predicate<String> classNames, BiPredicate<String, TestCase> tests) {
    return new TestFilter() {
      @Override
      public boolean includes(String project, TestCase test) {
        return tests.test(project, test);
      }

      @Override
      public boolean mayInclude(String className) {
        return classNames.test(className);
      }
    };
  }

  default TestFilter and(TestFilter other) {
    return byProject(
        name -> mayInclude(name) && other.mayInclude(name),
        (project, test) -> includes(project, test) && other.includes(project, test));
  }

  static TestFilter anyOf(List<TestFilter> parts) {
    return byProject(
        name -> parts.stream().anyMatch(part -> part.mayInclude(name)),
        (project, test) -> parts.stream().anyMatch(part -> part.includes(project, test)));
  }
}
