package dev.stagecraft.internal.results;

import dev.stagecraft.internal.testcase.TestId;
import dev.stagecraft.report.TestAttempt;
import java.util.List;

/**
 * What is kept of one attempt at one test.
 *
 * @param retryable whether running the test again could show that it passes
 * @param classTests if the attempt bears a failure of its class that came after the tests: the
 *     tests which must all pass again to clear it
 */
public record AttemptRecord(
    TestNode node, TestAttempt attempt, boolean retryable, List<TestId> classTests) {}
