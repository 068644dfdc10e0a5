package dev.stagecraft.internal.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonParseException;
import dev.stagecraft.internal.io.IoFailures;
import dev.stagecraft.internal.report.ResultsJson;
import dev.stagecraft.internal.results.AttemptRecord;
import dev.stagecraft.internal.results.TestNode;
import dev.stagecraft.internal.schedule.StopRules;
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
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What has happened so far, written as it happens, so that a new JVM can go on when this one dies.
 * The file lasts for one run and is read by the same code that wrote it.
 */
public final class RecoveryLog {
  /** One line. */
  sealed interface Event {}

  record Began(long time) implements Event {}

  record Started(TestNode node) implements Event {}

  /** A node has ended. It has not had its turn if it was only asked for its rows. */
  record Ended(TestNode node, boolean hadTurn) implements Event {}

  record Recorded(AttemptRecord record) implements Event {}

  record Noted(String key, int value) implements Event {}

  record Stopped(StopRules.Stop stop) implements Event {}

  record ProjectFailed(String project) implements Event {}

  /** An error that belongs to no test. */
  record Failed(TestError error) implements Event {}

  /** The last line of a JVM that is about to die of {@code node}. */
  record Blamed(TestNode node, TestError error) implements Event {}

  record Died(int exitCode) implements Event {}

  private final List<Event> earlier;
  private final Map<Thread, Deque<TestNode>> running = new HashMap<>();
  private @Nullable OutputStream file;

  private RecoveryLog(List<Event> earlier, @Nullable OutputStream file) {
    this.earlier = earlier;
    this.file = file;
  }

  /** For a run that ends with its JVM. */
  public static RecoveryLog none() {
    return new RecoveryLog(new ArrayList<>(), null);
  }

  /**
   * Opens a log to go on with.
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
      RecoveryLog log = new RecoveryLog(events, new FileOutputStream(file.toFile(), true));
      if (exitCode.isPresent()) {
        events.add(new Died(exitCode.getAsInt()));
        log.write(new Died(exitCode.getAsInt()));
      }
      return log;
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot open the run's recovery log %s: %s.".formatted(file, IoFailures.describe(e)), e);
    }
  }

  /**
   * Notes that what {@code thread} runs is about to end this JVM. Nothing is written after it, as
   * tests that fail because the JVM is going down are not at fault.
   */
  synchronized void blame(Thread thread, TestError error) {
    Deque<TestNode> nodes = running.get(thread);
    write(nodes == null ? new Failed(error) : new Blamed(nodes.element(), error));
    file = null;
  }

  /** Hands over what earlier JVMs wrote, once. */
  List<Event> takeEarlier() {
    List<Event> events = List.copyOf(earlier);
    earlier.clear();
    return events;
  }

  /** A class or a test begins on this thread. */
  synchronized void started(TestNode node) {
    running.computeIfAbsent(Thread.currentThread(), unused -> new ArrayDeque<>()).push(node);
    write(new Started(node));
  }

  synchronized void ended(TestNode node, boolean hadTurn) {
    running.computeIfPresent(
        Thread.currentThread(),
        (thread, nodes) -> nodes.remove(node) && nodes.isEmpty() ? null : nodes);
    write(new Ended(node, hadTurn));
  }

  synchronized void write(Event event) {
    try {
      if (file != null) {
        // The newline comes first, to end a line that a dying JVM left unfinished.
        String line = event.getClass().getSimpleName() + " " + ResultsJson.gson().toJson(event);
        file.write(("\n" + line).getBytes(UTF_8));
      }
    } catch (IOException e) {
      file = null;
      Log.warn(
          "Cannot write the run's recovery log (%s), so the run would not survive the death of its JVM."
              .formatted(IoFailures.describe(e)));
    }
  }

  private static Optional<Event> parse(String line) {
    String[] parts = line.split(" ", 2);
    try {
      return Stream.of(Event.class.getPermittedSubclasses())
          .filter(type -> parts.length == 2 && type.getSimpleName().equals(parts[0]))
          .findFirst()
          .map(type -> (Event) ResultsJson.gson().fromJson(parts[1], type));
    } catch (JsonParseException unfinished) {
      return Optional.empty();
    }
  }
}
