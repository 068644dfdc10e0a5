package dev.stagecraft.internal.accept;

import static java.util.stream.Collectors.joining;

import dev.stagecraft.internal.config.Configuration;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.io.IoFailures;
import dev.stagecraft.internal.report.ResultsJson;
import dev.stagecraft.internal.report.TestNames;
import dev.stagecraft.internal.selection.ResultFilter;
import dev.stagecraft.internal.snapshot.BaselineLocations;
import dev.stagecraft.internal.snapshot.Screenshots;
import dev.stagecraft.internal.text.Texts;
import dev.stagecraft.report.TestAttachment;
import dev.stagecraft.report.TestResult;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The work of {@code playwright:accept}. */
public final class AcceptBaselines {
  private static final Pattern BASELINE_LINE =
      Pattern.compile("(?m)^Baseline: (?:.*[/\\\\])?(.+)$");

  private record Offer(TestResult test, NewBaseline baseline) {}

  private final Settings run;
  private final BaselineLocations locations;
  private final Map<Path, List<Offer>> offers = new TreeMap<>();
  private final List<String> refusals = new ArrayList<>();

  private AcceptBaselines(Configuration configuration) {
    this.run = configuration.run();
    this.locations = new BaselineLocations(configuration);
  }

  /**
   * Writes the baselines that the reports at {@code from} offer, and lists them.
   *
   * @throws AcceptException if there is no report, or, after writing the others, if some failed
   *     snapshots cannot be accepted
   */
  public static void from(
      Path from, Configuration configuration, boolean dryRun, PrintStream console) {
    AcceptBaselines accept = new AcceptBaselines(configuration);
    Path place = configuration.run().resolve(from);
    try (ReportFolders reports = new ReportFolders(place)) {
      reports.find().forEach(accept::read);
    } catch (IOException e) {
      throw new AcceptException("Cannot read %s: %s.".formatted(place, IoFailures.describe(e)));
    }
    accept.write(dryRun, console);
  }

  private void read(Path report) {
    ResultFilter filter = new ResultFilter(run);
    for (TestResult test : ResultsJson.read(report.resolve(ResultsJson.FILE_NAME)).tests()) {
      if (filter.accepts(test)) {
        List<TestAttachment> offered = NewBaseline.offeredBy(test);
        offered.forEach(attachment -> read(report, test, attachment));
        NewBaseline.lastFailure(test).stream()
            .flatMap(attempt -> attempt.errors().stream())
            .flatMap(error -> whyNotOffered(error.message(), offered).stream())
            .forEach(reason -> refusals.add(TestNames.full(test) + ": " + reason));
      }
    }
  }

  private void read(Path report, TestResult test, TestAttachment attachment) {
    try {
      NewBaseline baseline = NewBaseline.read(report, attachment, locations);
      offers
          .computeIfAbsent(baseline.file(), unused -> new ArrayList<>())
          .add(new Offer(test, baseline));
    } catch (AcceptException e) {
      refusals.add(TestNames.full(test) + ": " + e.getMessage());
    }
  }

  /** Empty unless the message is that of a snapshot whose baseline is not among those offered. */
  private static Optional<String> whyNotOffered(String message, List<TestAttachment> offered) {
    Matcher line = BASELINE_LINE.matcher(message);
    if (!line.find()) {
      return Optional.empty();
    }
    String name = line.group(1);
    if (offered.stream().anyMatch(each -> ("/" + each.baseline()).endsWith("/" + name))) {
      return Optional.empty();
    }
    if (Screenshots.saysUnsettled(message)) {
      return Optional.of(
          "The screenshot for " + name + " never settled. Mask or hide what moves, and run again.");
    }
    return Optional.of(
        message.contains("\nActual: ")
            ? "The report does not say where %s belongs, as those of Stagecraft 0.1.0 do not. Run the tests again with this version."
                .formatted(name)
            : "The report has no actual value for %s. The test's error says why.".formatted(name));
  }

  private void write(boolean dryRun, PrintStream console) {
    List<String> written = new ArrayList<>();
    int unchanged = 0;
    for (List<Offer> forOneFile : offers.values()) {
      Offer first = forOneFile.get(0);
      NewBaseline baseline = first.baseline;
      String name = Texts.oneLine(run.shown(baseline.file()).toString());
      Optional<Offer> rival = forOneFile.stream().filter(each -> disagree(first, each)).findFirst();
      if (rival.isPresent()) {
        refusals.add(
            "%s and %s have different values for %s. Choose one with -Dtest or -Dplaywright.projects."
                .formatted(TestNames.full(first.test), TestNames.full(rival.get().test), name));
      } else if (baseline.isWritten()) {
        unchanged++;
      } else {
        String line = name + (Files.exists(baseline.file()) ? " (changed)" : " (added)");
        try {
          if (!dryRun) {
            baseline.write();
          }
          written.add(line);
        } catch (UncheckedIOException e) {
          refusals.add(String.valueOf(e.getMessage()));
        }
      }
    }
    if (!written.isEmpty()) {
      console.println(
          (dryRun ? "Would write " : "Wrote ") + Texts.count(written.size(), "baseline") + ":");
      written.forEach(line -> console.println("  " + line));
    }
    if (unchanged > 0) {
      console.println("Already up to date: " + Texts.count(unchanged, "baseline") + ".");
    }
    if (!refusals.isEmpty()) {
      throw new AcceptException(
          refusals.stream().map(Texts::oneLine).collect(joining("\n  ", "Not accepted:\n  ", "")));
    }
    if (offers.isEmpty()) {
      console.println("No selected test has a failed snapshot in the report.");
    }
  }

  /** Repeats of one test may differ within the tolerances, and any of them will do. */
  private static boolean disagree(Offer one, Offer other) {
    return one.test.repeatIndex() == other.test.repeatIndex()
        && !one.baseline.hasSameContentAs(other.baseline);
  }
}
