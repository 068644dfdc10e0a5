package benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** Samples the proportional set size of processes, which counts a page that they share once. */
final class PeakMemory {
  private static final long INTERVAL_MILLIS = 250;

  private PeakMemory() {}

  static boolean canBeMeasured() {
    return Files.isReadable(Path.of("/proc/self/smaps_rollup"));
  }

  /** The most bytes that this JVM's descendants held together while {@code work} ran. */
  static long ofChildrenDuring(Runnable work) {
    AtomicLong peak = new AtomicLong();
    ScheduledExecutorService sampler = Executors.newSingleThreadScheduledExecutor();
    try {
      sampler.scheduleWithFixedDelay(
          () ->
              peak.accumulateAndGet(
                  ProcessHandle.current().descendants().mapToLong(PeakMemory::bytesOf).sum(),
                  Math::max),
          0,
          INTERVAL_MILLIS,
          TimeUnit.MILLISECONDS);
      work.run();
    } finally {
      sampler.shutdownNow();
    }
    return peak.get();
  }

  private static long bytesOf(ProcessHandle process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/smaps_rollup")).stream()
          .filter(line -> line.startsWith("Pss:"))
          .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException e) {
      // It has ended.
      return 0;
    }
  }
}
