package benchmark;

import static java.util.stream.Collectors.joining;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One suite of short tests against a local page, in each runner's words. Made when first needed.
 */
final class BrowserSuite implements AutoCloseable {
  static final int TESTS_PER_CLASS = 5;

  static final Pattern TEST =
      Pattern.compile("(?s) *// One test[^\n]*\n(.*?) *// End of the test.\n");

  private final Workbench bench;
  private final HttpServer server;
  private final Map<String, Path> projects = new HashMap<>();

  BrowserSuite(Workbench bench) throws IOException {
    this.bench = bench;
    byte[] page = Files.readAllBytes(bench.template("shopping-list.html"));
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            exchange.getResponseHeaders().set("Content-Type", "text/html; charset=utf-8");
            exchange.sendResponseHeaders(200, page.length);
            exchange.getResponseBody().write(page);
          }
        });
    server.start();
  }

  int classes() {
    return bench.choices().scaled(20);
  }

  int tests() {
    return classes() * TESTS_PER_CLASS;
  }

  /** One of our goals. */
  Command stagecraft(String goal) {
    Path project =
        prepared(
            "stagecraft",
            bench::stagecraftProject,
            "src/test/java/suite/List%sTest.java",
            made -> oneTest(ours(made, "test")).run());
    return ours(project, goal);
  }

  Command usePlaywright() {
    Path project =
        prepared(
            "use-playwright",
            bench::jupiterProject,
            "src/test/java/suite/List%sTest.java",
            made -> oneTest(withPage(bench.maven(made, "test"))).run());
    return withPage(bench.maven(project, "test"));
  }

  /** A command in the project that has {@code @playwright/test}. */
  Command node(String... words) {
    Path project =
        prepared(
            "node",
            bench::project,
            "tests/list%s.spec.js",
            made -> {
              new Command(made, "npm", "install", "--no-package-lock").run();
              // Listing fills its cache of transformed tests, as compiling does for the others.
              withPage(new Command(made, "npx", "playwright", "test", "--list")).run();
            });
    return withPage(new Command(project, words));
  }

  Command bareLoop() {
    Path project = usePlaywright().folder();
    return withPage(
        new Command(
            project, "java", "-cp", bench.classpath(project), "suite.BareLoop", "" + tests()));
  }

  static Command oneTest(Command maven) {
    return maven.and("-Dtest=List1Test#buys1");
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private Command ours(Path project, String goal) {
    return withPage(
        bench.maven(
            project,
            "playwright:" + goal,
            "-Dplaywright.workers=2",
            "-Dplaywright.use.executablePath=" + bench.browser()));
  }

  private Command withPage(Command command) {
    return command
        .with("BENCHMARK_URL", "http://127.0.0.1:" + server.getAddress().getPort() + "/")
        .with("BENCHMARK_BROWSER", bench.browser())
        .with("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1");
  }

  /** Writes a project and warms it up, untimed, so that downloads and compiling are behind it. */
  private Path prepared(
      String name, Function<String, Path> create, String fileName, Consumer<Path> warmUp) {
    return projects.computeIfAbsent(
        name,
        unused -> {
          System.out.println("Preparing " + name);
          Path project = create.apply(name);
          String source =
              TEST.matcher(Workbench.read(project.resolve("class.txt")))
                  .replaceFirst(test -> Matcher.quoteReplacement(repeated(test.group(1))));
          for (int i = 1; i <= classes(); i++) {
            Workbench.write(
                project.resolve(fileName.formatted(i)), source.replace("@CLASS@", "" + i));
          }
          warmUp.accept(project);
          return project;
        });
  }

  private static String repeated(String test) {
    return IntStream.rangeClosed(1, TESTS_PER_CLASS)
        .mapToObj(i -> test.replace("@TEST@", "" + i))
        .collect(joining("\n"));
  }
}
