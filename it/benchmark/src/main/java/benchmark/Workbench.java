package benchmark;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lays out the contenders' projects under {@code it/benchmark/target}. */
final class Workbench {
  private final Path root;
  private final Choices choices;

  Workbench(Path root, Choices choices) {
    this.root = root;
    this.choices = choices;
  }

  Choices choices() {
    return choices;
  }

  Path repository() {
    return root;
  }

  /** The Chromium that every contender uses. */
  String browser() {
    return choices
        .browser()
        .orElseThrow(
            () -> new IllegalStateException("No Chromium is on the PATH; name one with --browser."))
        .toString();
  }

  Path folder() {
    return root.resolve("it/benchmark/target");
  }

  Path template(String name) {
    return root.resolve("it/benchmark/suites").resolve(name);
  }

  Command maven(Path project, String... arguments) {
    return new Command(project, choices.maven(), "-B").and(arguments);
  }

  void install() {
    if (choices.install()) {
      System.out.println("Installing Stagecraft into the local Maven repository");
      maven(root, "install", "-Dmaven.test.skip", "-pl", "processor,runtime,maven-plugin", "-am")
          .run();
    }
  }

  /** Makes a project's folder anew, with the files of the template of its name, if there is one. */
  Path project(String name) {
    Path project = folder().resolve(name);
    delete(project);
    for (Path file : filesUnder(template(name))) {
      if (Files.isRegularFile(file)) {
        write(project.resolve(template(name).relativize(file)), read(file));
      }
    }
    return project;
  }

  /** Makes a Maven project that runs its tests with {@code playwright:test}. */
  Path stagecraftProject(String name) {
    String version = fromPom("version");
    return mavenProject(
        name,
        artifact("dependency", "dev.stagecraft", "stagecraft-runtime", version),
        artifact("path", "dev.stagecraft", "stagecraft-processor", version),
        coordinates("dev.stagecraft", "playwright-maven-plugin", version));
  }

  /** Makes a Maven project with Jupiter, Playwright and Surefire, in the versions that we use. */
  Path jupiterProject(String name) {
    return mavenProject(
        name,
        artifact("dependency", "org.junit.jupiter", "junit-jupiter", fromPom("junit.version"))
            + artifact(
                "dependency",
                "com.microsoft.playwright",
                "playwright",
                fromPom("playwright.version")),
        "",
        coordinates("org.apache.maven.plugins", "maven-surefire-plugin", "3.6.1"));
  }

  /** Returns the jars of the processor and of what it needs. */
  String processorPath() {
    String processor =
        artifact("dependency", "dev.stagecraft", "stagecraft-processor", fromPom("version"));
    return classpath(
        mavenProject(
            "processor-path",
            processor,
            "",
            coordinates("org.apache.maven.plugins", "maven-jar-plugin", "3.5.1")));
  }

  /** Has Maven fetch a jar that has no dependencies. */
  Path jar(String group, String id, String version) {
    String classpath =
        classpath(
            mavenProject(
                id,
                artifact("dependency", group, id, version),
                "",
                coordinates("org.apache.maven.plugins", "maven-jar-plugin", "3.5.1")));
    return Path.of(classpath.substring(classpath.lastIndexOf(File.pathSeparator) + 1));
  }

  /** Compiles a project's tests, and returns their classpath. */
  String classpath(Path project) {
    maven(project, "test-compile", "dependency:build-classpath", "-Dmdep.outputFile=classpath.txt")
        .run();
    return project.resolve("target/test-classes")
        + File.pathSeparator
        + read(project.resolve("classpath.txt")).strip();
  }

  static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void write(Path file, String text) {
    try {
      Files.createDirectories(file.getParent());
      Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void delete(Path folder) {
    filesUnder(folder).stream()
        .sorted(Comparator.reverseOrder())
        .forEach(file -> file.toFile().delete());
  }

  static List<Path> filesUnder(Path folder) {
    try (Stream<Path> files = Files.exists(folder) ? Files.walk(folder) : Stream.empty()) {
      return files.toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Path mavenProject(String name, String dependencies, String processors, String runner) {
    Path project = project(name);
    write(
        project.resolve("pom.xml"),
        read(template("pom.xml.txt"))
            .replace("@DEPENDENCIES@", dependencies)
            .replace("@PROCESSORS@", processors)
            .replace("@RUNNER@", runner));
    return project;
  }

  private String fromPom(String element) {
    return Pattern.compile("<" + element + ">(.+?)<")
        .matcher(read(root.resolve("pom.xml")))
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }

  private static String artifact(String element, String group, String id, String version) {
    return "<" + element + ">" + coordinates(group, id, version) + "</" + element + ">";
  }

  private static String coordinates(String group, String id, String version) {
    return "<groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>"
        .formatted(group, id, version);
  }
}
