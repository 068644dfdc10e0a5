package soak;

import com.sun.management.UnixOperatingSystemMXBean;
import dev.stagecraft.report.Reporter;
import dev.stagecraft.report.RunResult;
import dev.stagecraft.report.TestResult;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;

/** Reads what the test JVM holds, and fails the run if its last third holds more than its first. */
public final class Gauges implements Reporter {
  /** A gauge, and by how much it may differ: by what one worker that is being replaced holds. */
  private record Gauge(String name, long slack, LongSupplier read) {}

  private static final List<Gauge> GAUGES =
      List.of(
          // The results themselves are kept for the reports.
          new Gauge("heap in KiB", 4096, Gauges::liveHeap),
          new Gauge("threads", 4, () -> ManagementFactory.getThreadMXBean().getThreadCount()),
          new Gauge("processes", 4, () -> ProcessHandle.current().descendants().count()),
          new Gauge(
              "open files",
              4,
              () ->
                  ((UnixOperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean())
                      .getOpenFileDescriptorCount()));

  private final List<long[]> readings = new ArrayList<>();
  private int attempts;

  @Override
  public void onTestEnd(TestResult test, boolean willRetry) {
    if (++attempts % 25 == 0) {
      readings.add(GAUGES.stream().mapToLong(gauge -> gauge.read().getAsLong()).toArray());
    }
  }

  @Override
  public void onEnd(RunResult run) {
    int third = readings.size() / 3;
    List<String> grown = new ArrayList<>();
    for (int i = 0; i < GAUGES.size(); i++) {
      long first = median(readings.subList(0, third), i);
      long last = median(readings.subList(readings.size() - third, readings.size()), i);
      System.out.println(
          "Soak, "
              + GAUGES.get(i).name()
              + ": "
              + first
              + " in the first third, "
              + last
              + " in the last");
      if (last > first + GAUGES.get(i).slack()) {
        grown.add(GAUGES.get(i).name());
      }
    }
    if (!grown.isEmpty()) {
      throw new AssertionError("These grew: " + grown);
    }
  }

  private static long median(List<long[]> readings, int gauge) {
    return readings.stream()
        .mapToLong(reading -> reading[gauge])
        .sorted()
        .toArray()[readings.size() / 2];
  }

  private static long liveHeap() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1024;
  }
}
