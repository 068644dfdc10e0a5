package dev.stagecraft.internal.testcase;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A test that a project is to run.
 *
 * @param test a test method; a parameterized one stands for all its invocations
 * @param ids the test's own id for all of it, or those of single invocations
 */
public record SelectedTest(TestCase test, List<TestId> ids) {
  public static SelectedTest whole(TestCase test) {
    return new SelectedTest(test, List.of(test.id()));
  }

  public boolean isWhole() {
    return ids.contains(test.id());
  }

  /** Groups tests by their outermost class, in order. */
  public static Map<TestId, List<SelectedTest>> byClass(List<SelectedTest> tests) {
    return tests.stream()
        .collect(
            Collectors.groupingBy(
                each -> each.test.id().outermostClass(), LinkedHashMap::new, Collectors.toList()));
  }
}
