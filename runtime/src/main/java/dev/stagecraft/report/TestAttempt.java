package dev.stagecraft.report;

import dev.stagecraft.TestStatus;
import java.util.List;

/**
 * One run of a test.
 *
 * @param retry 0 for the first attempt
 * @param status how it ended
 * @param expectedStatus the status that counts as success; a test that was kept from running has
 *     the status {@code SKIPPED} without expecting it
 * @param startTime when it began, in milliseconds since the epoch
 * @param durationMs its time, without that of fixtures that have a timeout of their own
 * @param workerIndex its worker's number, -1 if it did not run
 * @param parallelIndex its worker's slot, -1 if it did not run
 * @param errors in order; the first is the cause
 * @param steps its fixtures, hooks and steps, in order
 * @param attachments its files
 * @param annotations its notes, among them the reason for a skip
 * @param stdout what its thread printed, cut at a limit
 * @param stderr what its thread printed as errors, cut at a limit
 */
public record TestAttempt(
    int retry,
    TestStatus status,
    TestStatus expectedStatus,
    long startTime,
    long durationMs,
    int workerIndex,
    int parallelIndex,
    List<TestError> errors,
    List<TestStep> steps,
    List<TestAttachment> attachments,
    List<TestAnnotation> annotations,
    String stdout,
    String stderr) {

  /** Whether the attempt ran to its end, and ended other than expected. */
  public boolean failed() {
    return status != expectedStatus
        && status != TestStatus.SKIPPED
        && status != TestStatus.INTERRUPTED;
  }
}
