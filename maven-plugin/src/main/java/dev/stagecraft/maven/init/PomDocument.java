package dev.stagecraft.maven.init;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The sections of a POM that is being edited, each added when it is first asked for. */
final class PomDocument {
  private final XmlElement project;
  private final List<String> changes = new ArrayList<>();

  PomDocument(XmlElement document) {
    this.project = document.find("project").orElseThrow();
  }

  /** Notes a change for the user. */
  void changed(String description) {
    changes.add(description);
  }

  List<String> changes() {
    return changes;
  }

  XmlElement property(String name) {
    return project.child("properties", "dependencyManagement", "dependencies", "build").child(name);
  }

  XmlElement dependencies() {
    return project.child("dependencies", "build");
  }

  XmlElement managedDependencies() {
    return project.child("dependencyManagement", "dependencies", "build").child("dependencies");
  }

  /** Every dependency that the text names: also managed ones, and those of profiles and plugins. */
  Stream<XmlElement> everyDependency() {
    return project.descendants().filter(element -> element.name().equals("dependency"));
  }

  /** The first import of a version wins, so this one goes before the others. */
  void importJunitBom(String version) {
    managedDependencies()
        .add(
            coordinates(
                "dependency",
                "org.junit",
                "junit-bom",
                version,
                "<type>pom</type>",
                "<scope>import</scope>"),
            "dependency");
    changed("imported junit-bom " + version + ", to keep all of JUnit at one version");
  }

  XmlElement plugins() {
    return project.child("build", "reporting", "profiles").child("plugins");
  }

  XmlElement plugin(String artifactId) {
    return plugins()
        .childWith("artifactId", artifactId)
        .orElseGet(
            () ->
                plugins()
                    .add(
                        "<plugin>\n  <artifactId>%s</artifactId>\n</plugin>"
                            .formatted(artifactId)));
  }

  /** The elements that this POM already has for a plugin, the managed one last. */
  Stream<XmlElement> declarationsOf(String artifactId) {
    return Stream.of(
            project.find("build", "plugins"), project.find("build", "pluginManagement", "plugins"))
        .flatMap(Optional::stream)
        .flatMap(plugins -> plugins.childWith("artifactId", artifactId).stream());
  }

  /** The element of this POM that gives a plugin's version; an empty one is added if need be. */
  XmlElement versionOf(String artifactId) {
    return declarationsOf(artifactId)
        .flatMap(plugin -> plugin.find("version").stream())
        .findFirst()
        .orElseGet(
            () ->
                plugin(artifactId).child("version", "configuration", "executions", "dependencies"));
  }

  static String coordinates(
      String element, String groupId, String artifactId, String version, String... more) {
    return """
        <%1$s>
          <groupId>%2$s</groupId>
          <artifactId>%3$s</artifactId>
          <version>%4$s</version>
        %5$s</%1$s>
        """
        .formatted(
            element,
            groupId,
            artifactId,
            version,
            String.join("", Stream.of(more).map(line -> "  " + line + "\n").toList()));
  }
}
