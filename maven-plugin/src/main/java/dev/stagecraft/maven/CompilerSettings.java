package dev.stagecraft.maven;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;

/**
 * What one of maven-compiler-plugin's executions tells {@code javac}, for a watch to do the same.
 */
final class CompilerSettings {
  /** Checks that need a JVM of their own, or that would turn a warning into a stop. */
  private static final Pattern LEFT_TO_THE_BUILD =
      Pattern.compile("(?s)-J.*|-Xplugin:ErrorProne.*|-Xep.*|-Werror");

  private final MavenProject project;
  private final Properties commandLine;
  private final boolean ofTests;
  private final Xpp3Dom configuration;

  CompilerSettings(MavenProject project, Properties commandLine, boolean ofTests) {
    this.project = project;
    this.commandLine = commandLine;
    this.ofTests = ofTests;
    Optional<Plugin> plugin =
        Optional.ofNullable(project.getPlugin("org.apache.maven.plugins:maven-compiler-plugin"));
    this.configuration =
        plugin
            .map(
                found ->
                    found
                        .getExecutionsAsMap()
                        .get(ofTests ? "default-testCompile" : "default-compile"))
            .map(PluginExecution::getConfiguration)
            .or(() -> plugin.map(Plugin::getConfiguration))
            .map(Xpp3Dom.class::cast)
            .orElseGet(() -> new Xpp3Dom("configuration"));
  }

  List<String> options() {
    List<String> options = new ArrayList<>(List.of("-g"));
    value("encoding", "project.build.sourceEncoding")
        .ifPresent(name -> options.addAll(List.of("-encoding", name)));
    for (String level :
        level("Release").isPresent() ? List.of("Release") : List.of("Source", "Target")) {
      level(level)
          .ifPresent(
              version -> options.addAll(List.of("--" + level.toLowerCase(Locale.ROOT), version)));
    }
    value("parameters").filter(Boolean::parseBoolean).ifPresent(on -> options.add("-parameters"));
    value("enablePreview")
        .filter(Boolean::parseBoolean)
        .ifPresent(on -> options.add("--enable-preview"));
    value("proc").filter("none"::equals).ifPresent(none -> options.add("-proc:none"));
    Stream.concat(
            children("compilerArgs").map(Xpp3Dom::getValue),
            textOf(configuration, "compilerArgument").stream())
        .filter(
            argument ->
                argument != null
                    && !argument.isEmpty()
                    && !LEFT_TO_THE_BUILD.matcher(argument).matches())
        .forEach(options::add);
    return options;
  }

  /** The entries of {@code annotationProcessorPaths}; one without a version has the managed one. */
  List<Artifact> processors() {
    return children("annotationProcessorPaths").map(this::artifactOf).toList();
  }

  private Artifact artifactOf(Xpp3Dom path) {
    String group = textOf(path, "groupId").orElse("");
    String name = textOf(path, "artifactId").orElse("");
    Stream<Dependency> managed =
        Stream.ofNullable(project.getDependencyManagement())
            .flatMap(management -> management.getDependencies().stream());
    String version =
        textOf(path, "version")
            .or(
                () ->
                    managed
                        .filter(
                            each ->
                                each.getGroupId().equals(group)
                                    && each.getArtifactId().equals(name))
                        .map(Dependency::getVersion)
                        .findFirst())
            .orElse("");
    return new DefaultArtifact(group, name, textOf(path, "classifier").orElse(""), "jar", version);
  }

  private Optional<String> level(String name) {
    Optional<String> forTests = ofTests ? value("test" + name) : Optional.empty();
    return forTests.or(() -> value(name.toLowerCase(Locale.ROOT)));
  }

  private Optional<String> value(String name) {
    return value(name, "maven.compiler." + name);
  }

  private Optional<String> value(String name, String property) {
    return textOf(configuration, name)
        .or(
            () ->
                Optional.ofNullable(
                    commandLine.getProperty(
                        property, project.getProperties().getProperty(property))))
        .filter(text -> !text.isBlank());
  }

  private Stream<Xpp3Dom> children(String name) {
    return Stream.ofNullable(configuration.getChild(name))
        .flatMap(list -> Stream.of(list.getChildren()));
  }

  private static Optional<String> textOf(Xpp3Dom parent, String name) {
    return Optional.ofNullable(parent.getChild(name)).map(Xpp3Dom::getValue);
  }
}
