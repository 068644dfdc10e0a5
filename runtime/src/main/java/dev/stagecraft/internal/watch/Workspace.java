package dev.stagecraft.internal.watch;

import static java.util.Objects.requireNonNull;

import dev.stagecraft.internal.impact.Impact;
import dev.stagecraft.internal.impact.Outline;
import dev.stagecraft.internal.io.Folders;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** A project's classes, kept in step with its sources. */
final class Workspace implements Closeable {
  private record SourceSetBuild(SourceSet set, ClassFolder classes, WarmCompiler compiler) {}

  /**
   * The result of compiling some saves.
   *
   * @param errors the compiler's; if there are any, the saves count as part of the next update too
   * @param impact what the saves affect
   * @param untraceable whether one of them may affect any test, in ways that the sources do not
   *     show
   * @param touchesMain whether one of them is of the main sources or resources
   */
  record Update(List<String> errors, Impact impact, boolean untraceable, boolean touchesMain) {}

  private final WatchedProject project;
  private final SourceSetBuild main;
  private final SourceSetBuild tests;
  private final Path scratch;
  private final Set<Path> unbuilt = new TreeSet<>();
  private final Set<Path> uncompiled = new TreeSet<>();

  /**
   * The sources as the class folders have them, which an update that failed midway puts ahead of
   * {@link #outlines}.
   */
  private final Map<Path, Outline> compiled = new HashMap<>();

  private Map<Path, Outline> outlines = new HashMap<>();

  /**
   * Starts from what Maven built of {@code files}, which are all that the project's folders hold.
   */
  Workspace(WatchedProject project, Set<Path> files) throws IOException {
    this.project = project;
    this.scratch = project.folder().resolve("scratch");
    // Main classes stay where a web server's command expects them. The tests' are a copy, which a
    // build or an IDE cannot disturb.
    Path copy = project.folder().resolve("test-classes");
    boolean resumes = Files.exists(copy);
    main = buildOf(project.main(), project.main().built());
    tests = buildOf(project.tests(), copy);
    if (!resumes) {
      tests.classes().addAll(project.tests().built());
    }
    for (SourceSetBuild build : List.of(main, tests)) {
      Map<Path, Outline> found =
          build.compiler().outline(files.stream().filter(build.set()::isSource).toList());
      // Saved since it was built, while nothing was watching.
      found.forEach(
          (file, outline) -> {
            if (build.classes().isBehind(file, outline)) {
              unbuilt.add(file);
            }
          });
      outlines.putAll(found);
    }
    compiled.putAll(outlines);
  }

  /** The folders of classes, the tests' first. */
  List<Path> classFolders() {
    return List.of(tests.classes().root(), main.classes().root());
  }

  /** Brings a resource onto the classpath, or takes it off if it is gone. */
  void copyResource(Path file) throws IOException {
    for (SourceSetBuild build : List.of(main, tests)) {
      Optional<Path> name = build.set().resourceName(file);
      if (name.isPresent()) {
        build.classes().mirror(file, name.get());
      }
    }
  }

  /**
   * Compiles one test and discards the result, so that the compiler is loaded by the first save.
   */
  void warmUp() throws IOException {

    List<Path> sample =
        outlines.keySet().stream()
            .filter(
                file ->
                    tests.set().isSource(file)
                        && !requireNonNull(outlines.get(file)).entries().isEmpty())
            .sorted()
            .limit(3)
            .toList();
    if (!sample.isEmpty()) {
      compile(tests, sample);
    }
  }

  Update update(Set<Path> changed) throws IOException {
    unbuilt.addAll(changed);
    Map<Path, Outline> updated = new HashMap<>(outlines);
    updated.keySet().removeAll(unbuilt);
    for (SourceSetBuild build : List.of(main, tests)) {
      updated.putAll(
          build
              .compiler()
              .outline(
                  unbuilt.stream().filter(build.set()::isSource).filter(Files::exists).toList()));
    }
    uncompiled.addAll(Outline.withDependents(unbuilt, outlines, updated));
    Impact impact = new Impact(updated);
    for (SourceSetBuild build : List.of(main, tests)) {
      List<String> errors = build(build, updated);
      if (!errors.isEmpty()) {
        return new Update(errors, impact, false, false);
      }
    }
    boolean untraceable = false;
    for (Path file : unbuilt) {
      copyResource(file);
      untraceable |= !trace(file, updated, impact);
    }
    boolean touchesMain =
        unbuilt.stream()
            .anyMatch(
                file -> main.set().isSource(file) || main.set().resourceName(file).isPresent());
    outlines = updated;
    unbuilt.clear();
    uncompiled.clear();
    return new Update(List.of(), impact, untraceable, touchesMain);
  }

  @Override
  public void close() throws IOException {
    for (SourceSetBuild build : List.of(main, tests)) {
      build.compiler().close();
    }
  }

  /**
   * Adds a file's change to {@code impact}, and returns whether the sources show all its effects.
   */
  private boolean trace(Path file, Map<Path, Outline> updated, Impact impact) {
    if (!project.isSource(file)) {
      return impact.addResource(String.valueOf(file.getFileName()));
    }
    Outline before = outlines.getOrDefault(file, Outline.NONE);
    Outline after = updated.getOrDefault(file, Outline.NONE);
    impact.addEdit(before, after);
    if (!main.set().isSource(file) || before.equals(after)) {
      return true;
    }
    // Main code that no test names is the application's, which tests reach through the browser.
    Impact alone = new Impact(updated);
    alone.addEdit(before, after);
    return alone.reachesTests();
  }

  private List<String> build(SourceSetBuild build, Map<Path, Outline> updated) throws IOException {
    Set<String> handWritten =
        updated.values().stream().flatMap(Outline::classNames).collect(Collectors.toSet());
    List<Path> sources = new ArrayList<>();
    for (Path file : uncompiled) {
      if (build.set().isSource(file)) {
        // Left in place, an old class would hide that its source is gone.
        build.classes().remove(compiled.getOrDefault(file, Outline.NONE), handWritten);
        if (updated.containsKey(file)) {
          sources.add(file);
        }
      }
    }
    if (sources.isEmpty()) {
      return List.of();
    }
    List<String> errors = compile(build, sources);
    if (errors.isEmpty()) {
      build.classes().addAll(scratch.resolve("classes"));
      sources.forEach(file -> compiled.put(file, updated.get(file)));
    }
    return errors;
  }

  private List<String> compile(SourceSetBuild build, List<Path> sources) throws IOException {
    Folders.delete(scratch);
    List<Path> classpath = new ArrayList<>(List.of(build.classes().root(), main.classes().root()));
    classpath.addAll(project.libraries());
    return build
        .compiler()
        .compile(
            sources,
            classpath,
            Folders.create(scratch.resolve("classes")),
            Folders.create(scratch.resolve("generated")));
  }

  private SourceSetBuild buildOf(SourceSet set, Path classes) throws IOException {
    return new SourceSetBuild(
        set,
        new ClassFolder(Folders.create(classes)),
        new WarmCompiler(
            set.compilerOptions(),
            set.processorPath().isEmpty() ? project.libraries() : set.processorPath()));
  }
}
