package dev.stagecraft.internal.snapshot;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.stagecraft.internal.config.Configuration;
import dev.stagecraft.internal.config.ExpectSettings;
import dev.stagecraft.internal.config.PathTemplate;
import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.text.FileNames;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells whether a path that a report names is one where this project keeps baselines. */
public final class BaselineLocations {
  private static final String ANY = "@@ANY@@";

  /** Where baselines lie among other files, only these kinds are written. None of them is code. */
  private static final Pattern DATA_FILE =
      Pattern.compile("(?is).*\\.(png|jpe?g|txt|log|dat|csv|json|html|svg|pdf|aria\\.yml)");

  /** The files of one path template, for any test, project and platform. */
  private record Location(Path root, Pattern files, boolean onlyBaselines) {}

  private final Settings run;
  private final List<Location> locations = new ArrayList<>();

  public BaselineLocations(Configuration configuration) {
    this.run = configuration.run();
    for (Settings project : configuration.projects()) {
      for (SnapshotKind kind : SnapshotKind.values()) {
        locations.add(locationOf(kind, project));
      }
    }
  }

  /** Spells a baseline's path as reports store it. */
  static String stored(Settings settings, Path baseline) {
    Path project = settings.baseDir();
    // On Windows there is no relative path to another drive.
    return FileNames.slashed(
        Objects.equals(project.getRoot(), baseline.getRoot())
            ? project.relativize(baseline)
            : baseline);
  }

  /** Returns the file that a stored path names, unless it or a link leads out of the baselines. */
  public Optional<Path> find(String stored) {
    try {
      Path file = run.resolve(Path.of(stored));
      // Windows reads these as a separator, and as the start of a file's hidden stream.
      boolean portable =
          !stored.contains("\\") && !String.valueOf(file.getFileName()).contains(":");
      return Optional.of(file)
          .filter(unused -> portable && locations.stream().anyMatch(each -> holds(each, file)));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private static boolean holds(Location location, Path file) {
    String path = FileNames.slashed(file);
    if (!file.startsWith(location.root) || !location.files.matcher(path).matches()) {
      return false;
    }
    for (Path at = file; !at.equals(location.root); at = requireNonNull(at.getParent())) {
      if (Files.isSymbolicLink(at) || String.valueOf(at.getFileName()).equalsIgnoreCase(".git")) {
        return false;
      }
    }
    return location.onlyBaselines || DATA_FILE.matcher(path).matches();
  }

  private static Location locationOf(SnapshotKind kind, Settings project) {
    Set<PathTemplate.Token> folders =
        Set.of(PathTemplate.Token.SNAPSHOT_DIR, PathTemplate.Token.TEST_DIR);
    // A token with an empty value takes its prefix along, so the prefix is not required either.
    StringBuilder template = new StringBuilder();
    for (PathTemplate.Part part : kind.template(project).parts()) {
      PathTemplate.Token token = part.token();
      template.append(
          token == null
              ? part.text()
              : folders.contains(token)
                  ? part.text() + Tokens.ofRun(token, project).orElseThrow()
                  : (part.text().equals("/") && template.indexOf(ANY) < 0 ? "/" : "") + ANY);
    }
    String path =
        FileNames.slashed(project.resolve(Path.of(template.toString())))
            .replaceAll(ANY + "(/?" + ANY + ")+", ANY);
    Path root = Path.of(path.substring(0, path.lastIndexOf('/', path.indexOf(ANY)) + 1));
    Path snapshotDir = project.resolve(project.get(ExpectSettings.SNAPSHOT_DIR));
    boolean holdsSources =
        project.get(RunSettings.SOURCE_ROOTS).stream()
            .map(project::resolve)
            .anyMatch(sources -> sources.startsWith(root) || root.startsWith(sources));
    String regex =
        Stream.of(path.replace(ANY + "/", ANY).split(ANY, -1))
            .map(Pattern::quote)
            .collect(joining(".*"));
    return new Location(
        root,
        Pattern.compile(regex, Pattern.DOTALL),
        root.startsWith(snapshotDir) && !holdsSources);
  }
}
