package benchmark;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Stream;

/** The command line. */
record Choices(
    List<Scenario> scenarios,
    int rounds,
    double scale,
    String maven,
    Optional<Path> browser,
    boolean install) {
  private static final String USAGE =
      """
      Usage: scripts/benchmark [options] [scenario...]
      Scenarios, all by default: %s
        --rounds N       how often each command is timed (3)
        --scale X        the share of the full number of tests and fixtures, for a trial (1)
        --browser FILE   the Chromium that everyone uses (the first on the PATH)
        --maven COMMAND  Maven's executable (mvn)
        --no-install     use the Stagecraft that is in the local repository already"""
          .formatted(List.of(Scenario.values()));

  static Choices parse(List<String> arguments) {
    List<Scenario> scenarios = new ArrayList<>();
    int rounds = 3;
    double scale = 1;
    String maven = "mvn";
    Optional<Path> browser = chromiumOnThePath();
    boolean install = true;
    try {
      for (Iterator<String> words = arguments.iterator(); words.hasNext(); ) {
        String word = words.next();
        switch (word) {
          case "--rounds" -> rounds = Integer.parseInt(words.next());
          case "--scale" -> scale = Double.parseDouble(words.next());
          case "--browser" -> browser = Optional.of(Path.of(words.next()).toAbsolutePath());
          case "--maven" -> maven = words.next();
          case "--no-install" -> install = false;
          default -> scenarios.add(Scenario.valueOf(word.toUpperCase(Locale.ROOT)));
        }
      }
    } catch (IllegalArgumentException | NoSuchElementException e) {
      throw new IllegalArgumentException(USAGE, e);
    }
    if (rounds < 1 || !(scale > 0)) {
      throw new IllegalArgumentException(USAGE);
    }
    return new Choices(
        scenarios.isEmpty() ? List.of(Scenario.values()) : scenarios,
        rounds,
        scale,
        maven,
        browser,
        install);
  }

  int scaled(int full) {
    return Math.max(1, (int) Math.round(full * scale));
  }

  private static Optional<Path> chromiumOnThePath() {
    List<String> folders = List.of(System.getenv("PATH").split(File.pathSeparator));
    return Stream.of("chromium-headless-shell", "chromium", "google-chrome")
        .flatMap(name -> folders.stream().map(folder -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }
}
