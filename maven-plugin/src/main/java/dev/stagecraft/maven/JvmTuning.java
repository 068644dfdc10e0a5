package dev.stagecraft.maven;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The work is the browser's, so the forked JVM is tuned to start soon and leave it the cores. */
final class JvmTuning {
  private static final Pattern COLLECTOR = Pattern.compile("Use\\w+GC");
  private static final Pattern HEAP_SIZE =
      Pattern.compile("-Xm[nsx]|NewSize|NewRatio|HeapSize|RAM");

  private JvmTuning() {}

  /** The options that do not clash with those that the user chose. */
  static List<String> beside(String chosen) {
    List<String> options = new ArrayList<>(List.of("-XX:TieredStopAtLevel=1"));
    if (!COLLECTOR.matcher(chosen).find()) {
      options.add("-XX:+UseSerialGC");
      if (!HEAP_SIZE.matcher(chosen).find()) {
        // Collecting a small young generation is cheaper than first touching a large one.
        options.add("-XX:NewSize=32m");
      }
    }
    return options;
  }
}
