package benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleSupplier;

/** Times contenders in turn, and keeps the table of their medians up to date in a file. */
final class Results {
  /**
   * One side of a comparison.
   *
   * @param seconds runs it once
   * @param target the most that the first contender's time may be over this one's; NaN for none
   */
  record Contender(String name, DoubleSupplier seconds, double target) {
    Contender(String name, DoubleSupplier seconds) {
      this(name, seconds, Double.NaN);
    }
  }

  private final Choices choices;
  private final Path file;
  private final List<String> rows = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  Results(Choices choices, Path file) {
    this.choices = choices;
    this.file = file;
  }

  /** Compares {@code ours} with each peer. */
  void compare(String title, Contender ours, Contender... peers) {
    List<Contender> all = new ArrayList<>(List.of(peers));
    all.add(0, ours);
    Map<Contender, List<Double>> times = measure(title, all);
    for (Contender peer : peers) {
      addRow(title, times.get(ours), peer.name(), times.get(peer), peer.target());
    }
  }

  /** Times each contender once a round. The order shifts each round, so that drift hits all. */
  Map<Contender, List<Double>> measure(String title, List<Contender> contenders) {
    List<Contender> order = new ArrayList<>(contenders);
    Map<Contender, List<Double>> times = new HashMap<>();
    for (int round = 1; round <= choices.rounds(); round++) {
      for (Contender contender : order) {
        double seconds = contender.seconds().getAsDouble();
        times.computeIfAbsent(contender, unused -> new ArrayList<>()).add(seconds);
        System.out.printf("%s, round %s: %s %s%n", title, round, contender.name(), time(seconds));
      }
      Collections.rotate(order, -1);
    }
    return times;
  }

  /** Adds the ratio of two medians to the table, beside its target unless that is NaN. */
  void addRow(String title, List<Double> ours, String peer, List<Double> theirs, double target) {
    double ratio = median(ours) / median(theirs);
    String verdict = Double.isNaN(target) ? "" : target + (ratio <= target ? ", met" : ", MISSED");
    rows.add(
        String.format(
            Locale.ROOT,
            "| %s | %s | %s | %s | %.2f | %s |",
            title,
            spread(ours),
            peer,
            spread(theirs),
            ratio,
            verdict));
    Workbench.write(file, toString());
  }

  void note(String text) {
    System.out.println(text);
    notes.add(text);
    Workbench.write(file, toString());
  }

  @Override
  public String toString() {
    return """
        %s cores, %s on %s, Java %s. Medians of %s rounds, with their ranges, at scale %s.

        | Scenario | Stagecraft | Against | Its time | Ratio | Target |
        |---|---|---|---|---|---|
        %s

        %s
        """
        .formatted(
            Runtime.getRuntime().availableProcessors(),
            System.getProperty("os.name"),
            System.getProperty("os.arch"),
            System.getProperty("java.version"),
            choices.rounds(),
            choices.scale(),
            String.join("\n", rows),
            String.join("\n", notes));
  }

  static double median(List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
  }

  static String time(double seconds) {
    return seconds < 1
        ? String.format(Locale.ROOT, "%.1f ms", seconds * 1000)
        : String.format(Locale.ROOT, "%.1f s", seconds);
  }

  private static String spread(List<Double> times) {
    return "%s (%s to %s)"
        .formatted(time(median(times)), time(Collections.min(times)), time(Collections.max(times)));
  }
}
