package dev.stagecraft.internal.fork;

import static java.util.stream.Collectors.joining;

import dev.stagecraft.internal.config.Configuration;
import dev.stagecraft.internal.config.PropertySource;
import dev.stagecraft.internal.supervisor.Conclusion;
import dev.stagecraft.internal.supervisor.Flags;
import dev.stagecraft.internal.supervisor.GoalException;
import dev.stagecraft.internal.supervisor.JvmOptions;
import dev.stagecraft.internal.supervisor.JvmSpec;
import dev.stagecraft.internal.supervisor.Supervisor;
import dev.stagecraft.internal.text.GoalCommands;
import dev.stagecraft.internal.text.Log;
import dev.stagecraft.internal.text.Suggestions;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Gathers for {@code Main} what a Mojo gathers from Maven, and calls the supervisor. */
public final class CommandLine {
  private static final Map<String, Consumer<CommandLine>> COMMANDS =
      Map.of(
          "test",
          CommandLine::test,
          "report",
          CommandLine::report,
          "merge-reports",
          CommandLine::mergeReports,
          "accept",
          CommandLine::accept,
          "install",
          CommandLine::install);

  private final Map<String, String> properties =
      new LinkedHashMap<>(Flags.settingsAmong(System.getProperties()));

  private CommandLine(Properties flags) {
    Flags.addTo(properties, Flags.of(flags));
  }

  /** Returns the exit code. */
  public static int run(String... arguments) {
    Properties flags = new Properties();
    List<String> words = new ArrayList<>();
    for (String argument : arguments) {
      if (argument.matches("(?s)-D[^=].*")) {
        String[] parts = argument.substring(2).split("=", 2);
        flags.setProperty(parts[0], parts.length == 2 ? parts[1] : "true");
      } else {
        words.add(argument);
      }
    }
    try {
      commandOf(words).accept(new CommandLine(flags));
      return 0;
    } catch (GoalException e) {
      Log.info(String.valueOf(e.getMessage()));
      return 1;
    }
  }

  private static Consumer<CommandLine> commandOf(List<String> words) {
    Consumer<CommandLine> command = words.isEmpty() ? null : COMMANDS.get(words.get(0));
    if (command != null && words.size() == 1) {
      return command;
    }
    String problem =
        words.isEmpty()
            ? "A command is missing."
            : command != null
                ? "\"" + words.get(1) + "\" is not a flag of the form -Dname=value."
                : "There is no command \""
                    + words.get(0)
                    + "\""
                    + Suggestions.ending(words.get(0), COMMANDS.keySet());
    throw new GoalException(
        "%s%nUsage: dev.stagecraft.Main %s [-Dname=value ...]"
            .formatted(problem, COMMANDS.keySet().stream().sorted().collect(joining("|"))));
  }

  private void test() {
    if (isOn("playwright.skip") || isOn("skipTests") || isOn("maven.test.skip")) {
      Log.info("Playwright tests are skipped.");
      return;
    }
    Conclusion conclusion = supervisor().test();
    if (conclusion.state() == Conclusion.EndState.NO_TESTS) {
      throw Supervisor.noTests(conclusion.message());
    } else if (conclusion.state() != Conclusion.EndState.PASSED) {
      String message = Supervisor.RUN_FAILED + conclusion.message();
      if (!isOn("maven.test.failure.ignore")) {
        throw new GoalException(message);
      }
      Log.info(message);
    }
  }

  private void report() {
    supervisor().report(parameter("port"), parameter("open").isEmpty() || isOn("playwright.open"));
  }

  private void mergeReports() {
    String usual = Configuration.usualBuildDir(Path.of("")) + "/playwright-shards";
    supervisor().mergeReports(List.of(parameter("shardReports").orElse(usual).split(",")));
  }

  private void accept() {
    supervisor().accept(parameter("from"), isOn("playwright.dryRun"));
  }

  private void install() {
    supervisor().install(isOn("playwright.dryRun"));
  }

  private Supervisor supervisor() {
    List<String> classpath = ownClasspath();
    properties.put(
        JvmSpec.TEST_CLASSES,
        classpath.stream()
            .filter(entry -> Files.isDirectory(Path.of(entry)))
            .collect(joining(File.pathSeparator)));
    properties.put(
        GoalCommands.BUILD,
        Configuration.usualBuildDir(Path.of("")).equals("build") ? "gradle" : "java");
    List<String> options = ownOptions();
    options.addAll(Flags.words("the argLine", parameter("argLine").orElse("")));
    return new Supervisor(
        new JvmSpec(
            parameter("jvm").orElseGet(JvmSpec::ownJava),
            options,
            parameter("debugJvm").map(port -> port.isEmpty() ? "true" : port).orElse("false"),
            classpath,
            Path.of("").toAbsolutePath(),
            Map.of(),
            properties,
            true),
        System.out);
  }

  private Optional<String> parameter(String name) {
    return Optional.ofNullable(properties.get(PropertySource.PREFIX + name));
  }

  /** Java gives a system property without a value as the empty text. */
  private boolean isOn(String name) {
    String value = properties.getOrDefault(name, System.getProperty(name, "false"));
    return value.isEmpty() || Boolean.parseBoolean(value);
  }

  private static List<String> ownOptions() {
    List<String> options =
        new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
    // The second JVM reads these variables itself, and must not load an agent twice.
    JvmOptions.VARIABLES.forEach(
        name -> Flags.words(name, System.getenv().getOrDefault(name, "")).forEach(options::remove));
    if (options.removeIf(option -> option.matches("-(agentlib:|Xrun)jdwp.*"))) {
      Log.warn("The tests run in a second JVM. To debug them, give -Dplaywright.debugJvm.");
    }
    return options;
  }

  private static List<String> ownClasspath() {
    List<Path> entries =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toAbsolutePath().normalize())
            .toList();
    return (entries.size() == 1 ? withManifestEntries(entries.get(0)) : entries.stream())
        .map(Path::toString)
        .toList();
  }

  /** Gradle and IDEs put a classpath that is too long into the manifest of a single jar. */
  private static Stream<Path> withManifestEntries(Path jar) {
    try (JarFile file = new JarFile(jar.toFile())) {
      Stream<Path> named =
          Stream.ofNullable(file.getManifest())
              .flatMap(
                  manifest ->
                      Stream.ofNullable(
                          manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH)))
              .flatMap(list -> Stream.of(list.strip().split(" +")))
              .map(entry -> Path.of(jar.toUri().resolve(entry)));
      return Stream.concat(Stream.of(jar), named);
    } catch (IOException notAJar) {
      return Stream.of(jar);
    }
  }
}
