package dev.stagecraft.internal.report;

import dev.stagecraft.internal.text.Durations;
import dev.stagecraft.internal.text.Texts;
import dev.stagecraft.report.RunResult;
import dev.stagecraft.report.TestAttempt;
import dev.stagecraft.report.TestResult;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The classes that keep one worker busy for long, and so bound how short a run can be. */
final class SlowClasses {
  private static final int MOST = 5;

  private SlowClasses() {}

  /** Returns lines such as {@code [phone] CartTest (6m 10s)}, the slowest first. */
  static List<String> of(RunResult run, Duration threshold) {
    if (threshold.isZero()) {
      return List.of();
    }
    Map<List<String>, List<TestAttempt>> byClass = new HashMap<>();
    for (TestResult test : run.tests()) {
      byClass
          .computeIfAbsent(List.of(test.project(), test.className()), unused -> new ArrayList<>())
          .addAll(test.attempts());
    }
    return byClass.entrySet().stream()
        .filter(each -> ranInTurn(each.getValue()))
        .map(
            each ->
                Map.entry(
                    each.getKey(),
                    each.getValue().stream().mapToLong(TestAttempt::durationMs).sum()))
        .filter(each -> each.getValue() > threshold.toMillis())
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .limit(MOST)
        .map(each -> describe(each.getKey().get(0), each.getKey().get(1), each.getValue()))
        .toList();
  }

  /** A retry or a replaced worker changes the worker's number, so it is the times that tell. */
  private static boolean ranInTurn(List<TestAttempt> attempts) {
    List<TestAttempt> ran =
        attempts.stream()
            .filter(each -> each.workerIndex() >= 0)
            .sorted(Comparator.comparingLong(TestAttempt::startTime))
            .toList();
    return IntStream.range(1, ran.size())
        .allMatch(
            i ->
                ran.get(i).parallelIndex() == ran.get(i - 1).parallelIndex()
                    || ran.get(i).startTime() + 1
                        >= ran.get(i - 1).startTime() + ran.get(i - 1).durationMs());
  }

  private static String describe(String project, String className, long millis) {
    return Texts.oneLine(
        (project.isEmpty() ? "" : "[" + project + "] ")
            + TestNames.simpleClassName(className)
            + " ("
            + Durations.format(Duration.ofMillis(millis))
            + ")");
  }
}
