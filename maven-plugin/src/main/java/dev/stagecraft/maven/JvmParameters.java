package dev.stagecraft.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.stagecraft.internal.io.IoFailures;
import dev.stagecraft.internal.io.TextFiles;
import dev.stagecraft.internal.supervisor.GoalException;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.maven.model.ConfigurationContainer;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** What one plugin's configuration says about the test JVM, under Surefire's names. */
record JvmParameters(String plugin, Xpp3Dom configuration, LateProperties late) {
  /** Test filters are not among these: they are what keeps Surefire off our tests. */
  private static final List<String> INHERITED =
      List.of(
          "argLine",
          "systemPropertyVariables",
          "systemProperties",
          "systemPropertiesFile",
          "environmentVariables",
          "workingDirectory",
          "additionalClasspathElements",
          "enableAssertions",
          "jvm",
          "jdkToolchain");

  /** The parameters that Surefire also takes from properties. */
  private static final Map<String, String> SUREFIRE_PROPERTIES =
      Map.of(
          "jvm", "jvm",
          "enableAssertions", "enableAssertions",
          "systemPropertiesFile", "surefire.systemPropertiesFile",
          "additionalClasspathElements", "maven.test.additionalClasspath");

  static JvmParameters none(LateProperties late) {
    return new JvmParameters("", new Xpp3Dom("configuration"), late);
  }

  /** Returns Surefire's parameters, or Failsafe's if only that has any. */
  static JvmParameters inheritedIn(MavenProject project, LateProperties late) {
    JvmParameters surefire = of(project, "maven-surefire-plugin", "test", late);
    SUREFIRE_PROPERTIES.forEach(
        (name, property) -> {
          if (surefire.configuration.getChild(name) == null) {
            Xpp3Dom element = new Xpp3Dom(name);
            element.setValue("${" + property + "}");
            surefire.configuration.addChild(element);
          }
        });
    return surefire.given().isEmpty()
        ? of(project, "maven-failsafe-plugin", "integration-test", late)
        : surefire;
  }

  private static JvmParameters of(
      MavenProject project, String artifactId, String goal, LateProperties late) {
    Plugin plugin = project.getPlugin("org.apache.maven.plugins:" + artifactId);
    if (plugin == null) {
      return none(late);
    }
    // Maven has merged the plugin's configuration into each execution's.
    Stream<ConfigurationContainer> executions =
        plugin.getExecutions().stream()
            .filter(execution -> execution.getGoals().contains(goal))
            .filter(execution -> !"none".equals(execution.getPhase()))
            .map(ConfigurationContainer.class::cast);
    return Stream.concat(executions, Stream.of(plugin))
        .flatMap(holder -> Stream.ofNullable((Xpp3Dom) holder.getConfiguration()))
        .map(elements -> new JvmParameters(artifactId, new Xpp3Dom(elements), late))
        .filter(parameters -> !parameters.given().isEmpty())
        .findFirst()
        .orElseGet(() -> new JvmParameters(artifactId, new Xpp3Dom("configuration"), late));
  }

  JvmParameters without(String... names) {
    Xpp3Dom rest = new Xpp3Dom("configuration");
    Stream.of(configuration.getChildren())
        .filter(element -> !List.of(names).contains(element.getName()))
        .forEach(element -> rest.addChild(new Xpp3Dom(element)));
    return new JvmParameters(plugin, rest, late);
  }

  /** The names of the parameters that have a value. */
  List<String> given() {
    return INHERITED.stream().filter(this::has).toList();
  }

  boolean has(String name) {
    return text(name).isPresent() || children(name).findAny().isPresent();
  }

  Optional<String> text(String name) {
    return Optional.ofNullable(configuration.getChild(name))
        .map(Xpp3Dom::getValue)
        .flatMap(late::valueOf)
        .filter(value -> !value.isBlank());
  }

  List<String> list(String name) {
    return Stream.concat(text(name).stream(), children(name).map(this::valueOf))
        .flatMap(items -> Stream.of(items.split(",")))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  Map<String, String> map(String name) {
    Map<String, String> entries = new LinkedHashMap<>();
    for (Xpp3Dom entry : children(name).toList()) {
      if (entry.getChild("name") != null && entry.getChild("value") != null) {
        entries.put(valueOf(entry.getChild("name")), valueOf(entry.getChild("value")));
      } else {
        entries.put(entry.getName(), valueOf(entry));
      }
    }
    return entries;
  }

  /** Those of the file, if there is one, beneath those of the POM. */
  Map<String, String> systemProperties(Optional<Path> file) {
    Map<String, String> all = map("systemProperties");
    Properties stored = file.map(JvmParameters::load).orElseGet(Properties::new);
    new TreeSet<>(stored.stringPropertyNames())
        .forEach(name -> all.put(name, stored.getProperty(name)));
    all.putAll(map("systemPropertyVariables"));
    return all;
  }

  private static Properties load(Path file) {
    Properties properties = new Properties();
    try {
      byte[] bytes = Files.readAllBytes(file);
      String text;
      try {
        text = TextFiles.decode(bytes, file.toString());
      } catch (UncheckedIOException notUnicode) {
        text = new String(bytes, ISO_8859_1);
      }
      properties.load(new StringReader(text));
      return properties;
    } catch (IOException | IllegalArgumentException e) {
      String reason = e instanceof IOException io ? IoFailures.describe(io) : e.getMessage();
      throw new GoalException("Cannot read the systemPropertiesFile " + file + ": " + reason, e);
    }
  }

  private Stream<Xpp3Dom> children(String name) {
    return Stream.ofNullable(configuration.getChild(name))
        .flatMap(element -> Stream.of(element.getChildren()));
  }

  private String valueOf(Xpp3Dom element) {
    return late.valueOf(Objects.requireNonNullElse(element.getValue(), "")).orElse("");
  }
}
