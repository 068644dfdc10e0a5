package dev.stagecraft.internal.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonParseException;
import dev.stagecraft.internal.io.IoFailures;
import dev.stagecraft.internal.report.ResultsJson;
import dev.stagecraft.internal.text.Log;
import dev.stagecraft.report.TestError;
import java.io.BufferedReader;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What has happened so far, written as it happens, so that a new JVM can go on when this one dies.
 * The file lasts for one run and is read by the same code that wrote it.
 */
public final class RecoveryLog {
  /** One line. Exactly one part is set, but for a blame, which is a node with its error. */
  record Event(
      @Nullable Long began,
      @Nullable Node started,
      @Nullable Node finished,
      Ledger.@Nullable Entry entry,
      @Nullable Node blamed,
      @Nullable TestError error,
      @Nullable Integer diedWith) {}

  private final List<Event> earlier;
  private @Nullable OutputStream file;

  private RecoveryLog(List<Event> earlier, @Nullable OutputStream file) {
    this.earlier = earlier;
    this.file = file;
  }

  /** For a run that ends with its JVM. */
  public static RecoveryLog none() {
    return new RecoveryLog(List.of(), null);
  }

  /**
   * Opens a journal to go on with.
   *
   * @param exitCode how the JVM that last wrote it ended, if there was one
   */
  public static RecoveryLog open(Path file, OptionalInt exitCode) {
    try {
      List<Event> events = new ArrayList<>();
      if (Files.exists(file)) {
        try (BufferedReader lines =
            new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
          lines.lines().forEach(line -> parse(line).ifPresent(events::add));
        }
      }
      // Not a channel, which an interrupt of the writing thread would close.
      RecoveryLog recoveryLog = new RecoveryLog(events, new FileOutputStream(file.toFile(), true));
      exitCode.ifPresent(
          code -> {
            Event death = new Event(null, null, null, null, null, null, code);
            events.add(death);
            recoveryLog.write(death);
          });
      return recoveryLog;
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot open the run's journal %s: %s.".formatted(file, IoFailures.describe(e)), e);
    }
  }

  /** Hands over what earlier JVMs wrote, once. */
  List<Event> takeEarlier() {
    List<Event> events = List.copyOf(earlier);
    if (!events.isEmpty()) {
      earlier.clear();
    }
    return events;
  }

  void began(long time) {
    write(new Event(time, null, null, null, null, null, null));
  }

  void started(Node node) {
    write(new Event(null, node, null, null, null, null, null));
  }

  void finished(Node node) {
    write(new Event(null, null, node, null, null, null, null));
  }

  void entry(Ledger.Entry entry) {
    write(new Event(null, null, null, entry, null, null, null));
  }

  void error(TestError error) {
    write(new Event(null, null, null, null, null, error, null));
  }

  /** Writes the last line of a JVM that is about to die of {@code node}. */
  synchronized void blame(Node node, TestError error) {
    write(new Event(null, null, null, null, node, error, null));
    seal();
  }

  /** Ignores all that follows: tests that fail because the JVM is going down are not at fault. */
  synchronized void seal() {
    file = null;
  }

  private synchronized void write(Event event) {
    try {
      if (file != null) {
        // The newline comes first, to end a line that a dying JVM left unfinished.
        file.write(("\n" + ResultsJson.gson().toJson(event)).getBytes(UTF_8));
      }
    } catch (IOException e) {
      seal();
      Log.warn(
          "Cannot write the run's journal ("
              + IoFailures.describe(e)
              + "), so the run would not survive the death of its JVM.");
    }
  }

  private static Optional<Event> parse(String line) {
    try {
      return Optional.ofNullable(ResultsJson.gson().fromJson(line, Event.class));
    } catch (JsonParseException unfinished) {
      return Optional.empty();
    }
  }
}
