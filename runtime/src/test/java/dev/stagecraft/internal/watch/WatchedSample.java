package dev.stagecraft.internal.watch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.internal.io.AtomicFiles;
import dev.stagecraft.internal.io.Folders;
import dev.stagecraft.internal.report.ResultsJson;
import dev.stagecraft.internal.system.Daemons;
import dev.stagecraft.report.TestResult;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A small project in a folder, built by the real compiler and processor, and a watch on it. */
public final class WatchedSample implements AutoCloseable {
  private static final List<Path> LIBRARIES =
      Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
          .map(Path::of)
          .toList();

  private final Path root;
  private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();

  private Watch watch;
  private FutureTask<Void> watching;

  /**
   * What a save or command led to: the console's text, and the tests that ran, as {@code
   * Class#method:outcome}.
   */
  record Answer(String output, List<String> tests) {}

  public WatchedSample(Path root) {
    this.root = root;
  }

  public void test(String className, String code) {
    write(
        "src/test/java/shop/" + className + ".java",
        "package shop; import com.microsoft.playwright.*; import dev.stagecraft.*; import org.junit.jupiter.api.*;\n"
            + code);
  }

  public void write(String path, String text) {
    AtomicFiles.write(root.resolve(path), text);
  }

  /** Builds as Maven would have, starts watching, and runs every test. */
  Answer start(String... namesAndValues) throws Exception {
    open(new WatchFrontEnd() {}, Watch.Command.ALL, namesAndValues);
    return answer();
  }

  /** Builds as Maven would have, and starts watching with a first command. */
  public Watch open(WatchFrontEnd frontEnd, Watch.Command first, String... namesAndValues)
      throws IOException {
    WatchedProject project =
        new WatchedProject(built("main"), built("test"), LIBRARIES, root.resolve("target/watch"));
    Map<String, String> properties =
        new HashMap<>(Map.of("playwright.baseDir", root.toString(), "playwright.workers", "1"));
    for (int i = 0; i < namesAndValues.length; i += 2) {
      properties.put("playwright." + namesAndValues[i], namesAndValues[i + 1]);
    }
    watch =
        new Watch(
            project, properties, new PrintStream(new Lines(), true, UTF_8), runner -> {}, frontEnd);
    watching =
        new FutureTask<>(
            () -> {
              watch.run();
              return null;
            });
    watch.command(first);
    Daemons.start("watched-sample", watching);
    return watch;
  }

  Answer command(Watch.Command command) throws Exception {
    watch.command(command);
    return answer();
  }

  Answer edit(String className, String from, String to) throws Exception {
    save(className, from, to);
    return answer();
  }

  public void save(String className, String from, String to) throws IOException {
    Path file = source(className);
    String code = Files.readString(file);
    assertThat(code).contains(from);
    AtomicFiles.write(file, code.replace(from, to));
  }

  public Path file(String path) {
    return root.resolve(path);
  }

  Path source(String className) {
    return root.resolve("src/test/java/shop/" + className + ".java");
  }

  /** Waits for the watch to come to rest. */
  Answer answer() throws Exception {
    String output = awaitLine(Watch.PROMPT);
    Path results = root.resolve("target/playwright-reports/results.json");
    List<String> tests =
        Files.notExists(results)
            ? List.of()
            : ResultsJson.read(results).tests().stream()
                .map(
                    test ->
                        test.className().substring("shop.".length())
                            + "#"
                            + test.method()
                            + (test.outcome() == TestResult.Outcome.PASSED
                                ? ""
                                : ":" + test.outcome()))
                .toList();
    Files.deleteIfExists(results);
    return new Answer(output, tests);
  }

  public void awaitIdle() throws Exception {
    awaitLine(Watch.PROMPT);
  }

  /** Returns what is printed up to a line. */
  String awaitLine(String last) throws Exception {
    StringBuilder output = new StringBuilder();
    for (String line = ""; !line.equals(last); output.append(line).append('\n')) {
      line = lines.poll(2, TimeUnit.MINUTES);
      assertThat(line).as(() -> "The watch fell silent after:\n" + output).isNotNull();
    }
    return output.toString();
  }

  @Override
  public void close() throws ExecutionException, InterruptedException {
    if (watch != null) {
      watch.command(Watch.Command.QUIT);
      watching.get();
    }
  }

  private SourceSet built(String half) throws IOException {
    SourceSet set =
        new SourceSet(
            List.of(root.resolve("src/" + half + "/java")),
            List.of(root.resolve("src/" + half + "/resources")),
            Folders.create(root.resolve("target/" + half)),
            List.of("-encoding", "UTF-8", "-g"),
            List.of());
    new ClassFolder(set.built()).addAll(set.resources().get(0));
    Set<Path> sources = new FilePoller(set.sources()).files();
    if (!sources.isEmpty()) {
      List<Path> classpath =
          Stream.concat(Stream.of(root.resolve("target/main")), LIBRARIES.stream()).toList();
      try (WarmCompiler compiler = new WarmCompiler(set.compilerOptions(), LIBRARIES)) {
        assertThat(
                compiler.compile(
                    sources,
                    classpath,
                    set.built(),
                    Folders.create(root.resolve("target/generated"))))
            .isEmpty();
      }
    }
    return set;
  }

  private final class Lines extends OutputStream {
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();

    @Override
    public synchronized void write(int b) {
      if (b == '\n') {
        lines.add(line.toString(UTF_8).stripTrailing());
        line.reset();
      } else {
        line.write(b);
      }
    }
  }
}
