package dev.stagecraft.internal.builtin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stagecraft.internal.protocol.RunnerTrace;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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

  static void join(List<Path> traces, RunnerTrace runner, OutputStream out) throws IOException {
    ZipOutputStream joined = new ZipOutputStream(out);
    joined.setLevel(Deflater.BEST_SPEED);
    Set<String> names = new HashSet<>();
    boolean suitsRunner = false;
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
          suitsRunner |= name.endsWith(".trace") && suitsRunner(trace, entry);
        }
      }
    }
    if (suitsRunner) {
      add(runner, joined);
    }
    joined.finish();
  }

  private static boolean suitsRunner(ZipFile trace, ZipEntry events) throws IOException {
    try (BufferedReader lines =
        new BufferedReader(new InputStreamReader(trace.getInputStream(events), UTF_8))) {
      return lines.lines().limit(1).anyMatch(RunnerTrace::suits);
    }
  }

  private static void add(RunnerTrace runner, ZipOutputStream joined) throws IOException {
    joined.putNextEntry(new ZipEntry(RunnerTrace.ENTRY_NAME));
    joined.write(runner.events().getBytes(UTF_8));
    for (Map.Entry<String, Path> file : runner.files().entrySet()) {
      joined.putNextEntry(new ZipEntry(file.getKey()));
      Files.copy(file.getValue(), joined);
    }
  }
}
