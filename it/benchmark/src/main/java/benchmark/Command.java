package benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A whole command, from its start to its exit. */
record Command(Path folder, List<String> words, Map<String, String> environment) {
  private static final Duration LIMIT = Duration.ofMinutes(20);

  /** How a command ended. */
  record Outcome(double seconds, String output) {}

  Command(Path folder, String... words) {
    this(folder, List.of(words), Map.of());
  }

  Command and(String... more) {
    return new Command(
        folder, Stream.concat(words.stream(), Stream.of(more)).toList(), environment);
  }

  Command with(String variable, String value) {
    Map<String, String> changed = new HashMap<>(environment);
    changed.put(variable, value);
    return new Command(folder, words, changed);
  }

  ProcessBuilder builder() {
    ProcessBuilder builder =
        new ProcessBuilder(words).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().putAll(environment);
    return builder;
  }

  /** Runs a command that must succeed, and print a match of each pattern. */
  Outcome run(String... proof) {
    return run(true, proof);
  }

  /** Runs it. A time counts only with proof that the work was done, so anything else throws. */
  Outcome run(boolean succeeds, String... proof) {
    try {
      Path log = Files.createTempFile("benchmark", ".log");
      long start = System.nanoTime();
      Process process = builder().redirectOutput(log.toFile()).start();
      boolean ended = process.waitFor(LIMIT.toSeconds(), TimeUnit.SECONDS);
      double seconds = (System.nanoTime() - start) / 1e9;
      end(process);
      String output = new String(Files.readAllBytes(log), UTF_8);
      if (!ended
          || (process.exitValue() == 0) != succeeds
          || !Stream.of(proof)
              .allMatch(pattern -> Pattern.compile(pattern).matcher(output).find())) {
        throw new IllegalStateException(
            "`%s` did not %s with %s; see %s."
                .formatted(
                    String.join(" ", words), succeeds ? "succeed" : "fail", List.of(proof), log));
      }
      Files.delete(log);
      return new Outcome(seconds, output);
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException("Cannot run " + words.get(0) + ": " + e.getMessage(), e);
    }
  }

  static void end(Process process) {
    process.descendants().forEach(ProcessHandle::destroy);
    // Unlike Process.destroy(), this leaves its output open for whoever is reading it.
    process.toHandle().destroy();
  }
}
