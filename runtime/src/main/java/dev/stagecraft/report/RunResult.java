package dev.stagecraft.report;

import dev.stagecraft.WorkerInfo;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A finished run.
 *
 * @param status how it ended
 * @param startTime when it began, in milliseconds since the epoch
 * @param durationMs how long it took
 * @param workers how many tests could run at once
 * @param shard its part of the suite, null without sharding
 * @param suiteHash equal for shards that split the same tests in the same way, null without
 *     sharding
 * @param tests every selected test, by project, class and order
 * @param errors those that belong to no test
 * @param metadata the setting of that name, after {@code commit}, {@code subject}, {@code branch}
 *     and {@code ci} as far as they were captured
 */
public record RunResult(
    Status status,
    long startTime,
    long durationMs,
    int workers,
    WorkerInfo.@Nullable Shard shard,
    @Nullable String suiteHash,
    List<TestResult> tests,
    List<TestError> errors,
    Map<String, String> metadata) {

  /** Takes absent metadata, as in the results of older versions, as empty. */
  public RunResult {
    metadata = Objects.requireNonNullElse(metadata, Map.of());
  }

  /** Makes a result without metadata. */
  public RunResult(
      Status status,
      long startTime,
      long durationMs,
      int workers,
      WorkerInfo.@Nullable Shard shard,
      @Nullable String suiteHash,
      List<TestResult> tests,
      List<TestError> errors) {
    this(status, startTime, durationMs, workers, shard, suiteHash, tests, errors, Map.of());
  }

  /** How a run ended. Only {@link #PASSED} passes the build. */
  public enum Status {
    /** Nothing failed. */
    PASSED,
    /** A test failed, or there was an error outside tests. */
    FAILED,
    /** The global timeout stopped it. */
    TIMED_OUT,
    /** A signal stopped it. */
    INTERRUPTED
  }
}
