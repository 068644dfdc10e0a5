package dev.stagecraft.internal.builtin;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Joins traces into one file, which the trace viewer shows on one timeline. */
final class TraceZips {
  /** The files that each trace has one of. The viewer pairs them by what precedes the extension. */
  private static final Pattern OWN_FILE = Pattern.compile("[^/]*\\.(trace|network|stacks)");

  private TraceZips() {}

  static void join(List<Path> traces, OutputStream out) throws IOException {
    if (traces.size() == 1) {
      Files.copy(traces.get(0), out);
      return;
    }
    ZipOutputStream joined = new ZipOutputStream(out);
    joined.setLevel(Deflater.BEST_SPEED);
    Set<String> names = new HashSet<>();
    for (int i = 0; i < traces.size(); i++) {
      try (ZipFile trace = new ZipFile(traces.get(i).toFile())) {
        for (ZipEntry entry : Collections.list(trace.entries())) {
          String name =
              OWN_FILE.matcher(entry.getName()).matches()
                  ? i + "-" + entry.getName()
                  : entry.getName();
          // Resources are named by their content, so one copy serves all.
          if (names.add(name)) {
            joined.putNextEntry(new ZipEntry(name));
            trace.getInputStream(entry).transferTo(joined);
          }
        }
      }
    }
    joined.finish();
  }
}
