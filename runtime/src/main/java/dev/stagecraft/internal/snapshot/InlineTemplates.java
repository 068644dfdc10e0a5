package dev.stagecraft.internal.snapshot;

import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.Services;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.io.AtomicFiles;
import dev.stagecraft.internal.io.IoFailures;
import dev.stagecraft.internal.reflect.StackFrames;
import dev.stagecraft.internal.results.SourceLine;
import dev.stagecraft.internal.source.JavaParsing;
import dev.stagecraft.internal.source.SourceText;
import dev.stagecraft.internal.source.StringArgument;
import dev.stagecraft.internal.system.Throwables;
import dev.stagecraft.internal.text.Log;
import dev.stagecraft.internal.text.Texts;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The ARIA templates in the sources that a run updates. They are written at its end, so that each
 * line stays where the running classes say it is.
 */
public final class InlineTemplates {
  /** What one attempt needs a template to be; null if it matches as it is. */
  private record Need(String resultId, String test, int retry, @Nullable String template) {}

  /** A source as the run first read it. */
  private record SourceFile(
      Path shown,
      SourceText text,
      List<StringArgument> literals,
      Map<StringArgument, List<Need>> needs) {}

  private final Map<Path, SourceFile> files = new TreeMap<>();

  /** One literal that the running assertion was called with. */
  final class Place {
    private final List<Need> needs;
    private final Attempt attempt;

    private Place(List<Need> needs, Attempt attempt) {
      this.needs = needs;
      this.attempt = attempt;
    }

    /**
     * Notes the text that the attempt needs here, or with null that the present one will do.
     * Returns the name of a test that needs another, in which case nothing is written.
     */
    Optional<String> need(@Nullable String template) {
      String id = attempt.test().id().resultId(attempt.project(), attempt.repeatIndex());
      String project = attempt.project().isEmpty() ? "" : "[" + attempt.project() + "] ";
      synchronized (InlineTemplates.this) {
        needs.removeIf(earlier -> earlier.resultId.equals(id) && earlier.retry < attempt.retry());
        needs.add(
            new Need(
                id, project + attempt.test().shorten(attempt.title()), attempt.retry(), template));
        return needs.stream()
            .filter(other -> !Objects.equals(other.template, template))
            .map(Need::test)
            .findFirst();
      }
    }
  }

  private InlineTemplates() {}

  public static InlineTemplates of(Services runServices) {
    return runServices.get(InlineTemplates.class, InlineTemplates::new);
  }

  /** Finds the literal of the running assertion, if the call has one with this value. */
  Optional<Place> find(Attempt attempt, String value) {
    return StackFrames.callers().stream()
        .limit(1)
        .flatMap(frame -> SourceLine.of(frame, attempt.settings()).stream())
        .filter(call -> call.file().toString().endsWith(".java") && JavaParsing.isAvailable())
        .findFirst()
        .flatMap(call -> find(call, value, attempt));
  }

  /** Writes the templates on which all tests agree, and lists the files. */
  public synchronized void write() {
    List<Throwable> failures = new ArrayList<>();
    files.forEach(
        (path, file) -> {
          try {
            write(path, file);
          } catch (UncheckedIOException e) {
            failures.add(e);
          }
        });
    Throwables.throwAll(failures);
  }

  private synchronized Optional<Place> find(SourceLine call, String value, Attempt attempt) {
    SourceFile file = files.computeIfAbsent(call.file(), path -> read(path, attempt.settings()));
    List<StringArgument> found =
        file.literals.stream()
            .filter(
                each ->
                    each.firstLine() <= call.line()
                        && call.line() <= each.lastLine()
                        && each.value().equals(value))
            .toList();
    return found.size() == 1
        ? Optional.of(
            new Place(
                file.needs.computeIfAbsent(found.get(0), unused -> new ArrayList<>()), attempt))
        : Optional.empty();
  }

  private static SourceFile read(Path path, Settings settings) {
    try {
      SourceText text = SourceText.of(Files.readAllBytes(path));
      // The last first, so that an edit does not move those still to be made.
      return new SourceFile(
          settings.shown(path),
          text,
          StringArgument.allOf(SnapshotKind.ARIA.matcher, text),
          new TreeMap<>(Comparator.comparingInt(StringArgument::start).reversed()));
    } catch (IOException e) {
      throw cannotUpdate(path, e);
    }
  }

  private static void write(Path path, SourceFile file) {
    StringBuilder edited = new StringBuilder(file.text.text());
    int count = 0;
    for (Map.Entry<StringArgument, List<Need>> entry : file.needs.entrySet()) {
      StringArgument literal = entry.getKey();
      List<Need> needs = entry.getValue();
      String template = needs.isEmpty() ? null : needs.get(0).template;
      if (template != null && needs.stream().allMatch(need -> template.equals(need.template))) {
        edited.replace(literal.start(), literal.end(), literal.replacement(template, file.text));
        count++;
      }
    }
    if (count == 0) {
      return;
    }
    try {
      if (!SourceText.of(Files.readAllBytes(path)).equals(file.text)) {
        throw new IOException("it was edited during the run");
      }
      AtomicFiles.write(path.toRealPath(), file.text.encode(edited.toString()));
    } catch (IOException e) {
      throw cannotUpdate(path, e);
    }
    Log.info("Updated " + Texts.count(count, "ARIA template") + " in " + file.shown);
  }

  private static UncheckedIOException cannotUpdate(Path path, IOException cause) {
    return new UncheckedIOException(
        "Cannot update the ARIA templates in %s: %s. The file is as it was; run the update again."
            .formatted(path, IoFailures.describe(cause)),
        cause);
  }
}
