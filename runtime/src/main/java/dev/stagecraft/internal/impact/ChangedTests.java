package dev.stagecraft.internal.impact;

import static java.util.Objects.requireNonNull;

import dev.stagecraft.internal.config.ConfigException;
import dev.stagecraft.internal.config.Configuration;
import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.results.SourceLine;
import dev.stagecraft.internal.selection.TestFilter;
import dev.stagecraft.internal.source.JavaParsing;
import dev.stagecraft.internal.source.SourceText;
import dev.stagecraft.internal.system.Git;
import dev.stagecraft.internal.text.FileNames;
import dev.stagecraft.internal.text.Log;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tests that {@code onlyChanged} selects. A change that cannot be traced selects them all. */
public final class ChangedTests {
  private final Settings run;
  private final Git git;
  private final String commit;
  private final Path testSources;

  private ChangedTests(Settings run, String ref) throws IOException {
    this.run = run;
    // Not the top level's own path, in which Git resolves links.
    String up = new Git(run.baseDir()).text("rev-parse", "--show-cdup");
    this.git = new Git(run.baseDir().resolve(up).normalize());
    this.commit = git.text("rev-parse", "--verify", ref + "^{commit}");
    this.testSources = run.resolve(run.get(RunSettings.SOURCE_ROOTS).get(0));
  }

  /**
   * Returns the tests that the differences between {@code ref} and the files on disk may affect.
   */
  public static TestFilter since(String ref, Settings run) {
    try {
      return new ChangedTests(run, ref).select();
    } catch (IOException e) {
      throw new ConfigException(
          "onlyChanged cannot compare %s with \"%s\": %s. It needs git, and that commit in the clone; a CI checkout is often shallow."
              .formatted(run.baseDir(), ref, e.getMessage()),
          e);
    }
  }

  private TestFilter select() throws IOException {
    Set<Path> added = files("ls-files", "-z", "--others", "--exclude-standard");
    added.addAll(
        files("diff", "-z", "--name-only", "--no-renames", "--diff-filter=A", commit, "--"));
    Set<Path> changed = files("diff", "-z", "--name-only", "--no-renames", commit, "--");
    changed.addAll(added);
    if (changed.isEmpty()) {
      return TestFilter.anyOf(List.of());
    }
    if (!JavaParsing.isAvailable()) {
      return all("this Java has no compiler to read the sources with");
    }
    Map<Path, Outline> sources = new HashMap<>();
    for (Path file : sourceFiles()) {
      String name = String.valueOf(file.getFileName());
      if (name.endsWith(".java")) {
        sources.put(file, outlineOf(Files.readAllBytes(file)));
      } else if (name.matches(".*\\.(kt|groovy|scala)")) {
        return all(run.shown(file) + " is not Java");
      }
    }
    Impact impact = new Impact(sources);
    for (Path file : changed) {
      if (!trace(file, added.contains(file), sources, impact)) {
        return all("the sources do not show which tests " + run.shown(file) + " affects");
      }
    }
    return impact.reachesConfiguration()
        ? all("the configuration has changed")
        : AffectedTests.of(impact);
  }

  /** Adds a file's change to {@code impact}, and returns whether the sources show its effects. */
  private boolean trace(Path file, boolean isNew, Map<Path, Outline> sources, Impact impact)
      throws IOException {
    String name = String.valueOf(file.getFileName());
    if (!name.endsWith(".java") || !file.startsWith(testSources)) {
      // Tests reach the application through the browser, so only their own files can be traced.
      boolean ofTests = file.startsWith(requireNonNull(testSources.getParent()));
      boolean isProse =
          name.endsWith(".md")
              && !FileNames.slashed(git.folder().relativize(file)).matches("(.*/)?src/.*");
      Impact alone = new Impact(sources);
      impact.addResource(name);
      return isProse || (ofTests && alone.addResource(name) && alone.reachesTests());
    }
    Outline before =
        isNew
            ? Outline.NONE
            : outlineOf(
                git.bytes("show", commit + ":" + FileNames.slashed(git.folder().relativize(file))));
    Outline after = sources.getOrDefault(file, Outline.NONE);
    impact.addEdit(before, after);
    // Code that no test names may still run, as an extension that JUnit loads as a service does.
    Impact alone = new Impact(sources);
    alone.addEdit(before, after);
    return before.equals(after) || alone.reachesTests();
  }

  /** Leaves out what the build and the run write, in case Git does not ignore it. */
  private Set<Path> files(String... command) throws IOException {
    List<Path> written =
        List.of(
            run.reportDir(),
            run.stateDir(),
            run.resolve(Path.of(Configuration.usualBuildDir(run.baseDir()))));
    return Stream.of(git.text(command).split("\0"))
        .filter(name -> !name.isEmpty())
        .map(git.folder()::resolve)
        .filter(file -> written.stream().noneMatch(file::startsWith))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private List<Path> sourceFiles() throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path root : SourceLine.roots(run)) {
      try (Stream<Path> walk = Files.walk(root)) {
        walk.filter(Files::isRegularFile).forEach(files::add);
      }
    }
    return files;
  }

  private static Outline outlineOf(byte[] source) throws IOException {
    return OutlineReader.read(JavaParsing.parse(SourceText.of(source).text()).unit());
  }

  private static TestFilter all(String reason) {
    Log.info("onlyChanged selects every test: " + reason + ".");
    return TestFilter.ALL;
  }
}
