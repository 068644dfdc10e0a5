package dev.stagecraft.internal.selection;

import dev.stagecraft.internal.attempt.TestIdentity;
import java.util.List;
import java.util.function.Predicate;

/** The tests that a watch wants to run, among those that the settings select. */
@FunctionalInterface
public interface Wanted {
  Wanted ALL = test -> true;

  boolean includes(TestIdentity test);

  /**
   * Accepts at least the binary names of the tests' classes, which spares discovering the others.
   */
  default boolean mayInclude(String className) {
    return true;
  }

  static Wanted of(Predicate<String> classNames, Predicate<TestIdentity> tests) {
    return new Wanted() {
      @Override
      public boolean includes(TestIdentity test) {
        return tests.test(test);
      }

      @Override
      public boolean mayInclude(String className) {
        return classNames.test(className);
      }
    };
  }

  static Wanted anyOf(List<Wanted> parts) {
    return of(
        name -> parts.stream().anyMatch(part -> part.mayInclude(name)),
        test -> parts.stream().anyMatch(part -> part.includes(test)));
  }
}
