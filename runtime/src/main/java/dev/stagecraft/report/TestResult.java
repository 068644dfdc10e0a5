package dev.stagecraft.report;

import java.util.List;

/**
 * One test, or one invocation of a parameterized test, in one project.
 *
 * @param id the same in every run, and unique within one
 * @param project its project's name, empty if none is configured
 * @param className the binary name of the class that ran it
 * @param method its method's name
 * @param title its display name; an invocation's follows its method's
 * @param tags its JUnit tags, sorted
 * @param repeatIndex which copy it is under {@code repeatEach}, from 0
 * @param outcome what its attempts add up to
 * @param attempts at least one, in order
 */
public record TestResult(
    String id,
    String project,
    String className,
    String method,
    String title,
    List<String> tags,
    int repeatIndex,
    Outcome outcome,
    List<TestAttempt> attempts) {

  /** What a test's attempts add up to. */
  public enum Outcome {
    /** Every attempt that ran ended as expected. */
    PASSED,
    /** It failed, and no later attempt cleared that. */
    FAILED,
    /** It failed, and a later attempt ended as expected. */
    FLAKY,
    /** It was skipped, interrupted or kept from running. */
    SKIPPED
  }

  /** Returns the latest attempt. */
  public TestAttempt lastAttempt() {
    return attempts.get(attempts.size() - 1);
  }
}
