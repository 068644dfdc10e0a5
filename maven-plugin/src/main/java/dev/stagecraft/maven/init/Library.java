package dev.stagecraft.maven.init;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.InputLocation;

/** A library that a project may have too old a version of, and how to raise it. */
enum Library {
  /** Stays with JUnit 5, since 6 removes what a project's tests may use. */
  JUNIT(
      "org\\.junit(\\.(jupiter|vintage|platform))?",
      "5.12",
      "5.14.5",
      "junit-jupiter-api",
      "junit-vintage-engine",
      "junit-platform-engine"),
  PLAYWRIGHT("com\\.microsoft\\.playwright", "1.62", "1.64.0", "playwright");

  private final String groupIds;
  private final String oldest;
  final String newest;
  private final String artifactIds;

  Library(String groupIds, String oldest, String newest, String... artifactIds) {
    this.groupIds = groupIds;
    this.oldest = oldest;
    this.newest = newest;
    this.artifactIds = String.join(" ", artifactIds);
  }

  /** The project's version, from the first of the library's artifacts that it has. */
  Optional<String> versionIn(ProjectFacts facts) {
    return found(facts).findFirst().map(found -> libraryVersion(found.getKey(), found.getValue()));
  }

  /** Says what is too old, if anything is. */
  Optional<String> complaint(ProjectFacts facts) {
    return found(facts)
        .filter(found -> isTooOld(found.getKey(), found.getValue()))
        .findFirst()
        .map(
            found ->
                "%s %s, and Stagecraft needs %s or later"
                    .formatted(
                        found.getKey(), found.getValue(), artifactVersion(found.getKey(), oldest)));
  }

  /** Raises the versions in this POM, and overrides there those that come from elsewhere. */
  void raise(PomDocument pom, ProjectFacts facts) {
    int before = pom.changes().size();
    List<XmlElement> own =
        pom.everyDependency()
            .filter(element -> element.textOf("groupId").matches(groupIds))
            .toList();
    own.forEach(element -> raiseInPlace(element, pom, facts));
    for (Dependency managed : facts.managed()) {
      if (isInheritedAndTooOld(managed, facts)) {
        override(managed, pom.managedDependencies(), pom);
      }
    }
    for (Dependency direct : facts.model().getDependencies()) {
      if (isInheritedAndTooOld(direct, facts)
          && facts.managed().stream().noneMatch(managed -> hasVersionFrom(direct, managed))) {
        override(direct, pom.dependencies(), pom);
      }
    }
    if (this == JUNIT
        && own.stream().noneMatch(element -> element.textOf("artifactId").equals("junit-bom"))) {
      pom.importJunitBom(newest);
    } else if (this == PLAYWRIGHT && pom.changes().size() == before) {
      pom.managedDependencies()
          .add(
              PomDocument.coordinates(
                  "dependency", "com.microsoft.playwright", "playwright", newest));
      pom.changed("raised playwright to " + newest);
    }
  }

  private void raiseInPlace(XmlElement dependency, PomDocument pom, ProjectFacts facts) {
    String artifactId = dependency.textOf("artifactId");
    String text = dependency.textOf("version");
    String property = text.matches("\\$\\{[^}]+}") ? text.substring(2, text.length() - 1) : "";
    String version = facts.model().getProperties().getProperty(property, text);
    if (!version.isEmpty() && isTooOld(artifactId, version)) {
      String raised = artifactVersion(artifactId, newest);
      (property.isEmpty() ? dependency.child("version") : pom.property(property)).setText(raised);
      pom.changed("raised " + artifactId + " to " + raised);
    }
  }

  private void override(Dependency inherited, XmlElement section, PomDocument pom) {
    String artifactId = inherited.getArtifactId();
    String raised = artifactVersion(artifactId, newest);
    String[] scope =
        Stream.ofNullable(inherited.getScope())
            .map(name -> "<scope>" + name + "</scope>")
            .toArray(String[]::new);
    section
        .childWith("artifactId", artifactId)
        .orElseGet(
            () ->
                section.add(
                    PomDocument.coordinates(
                        "dependency", inherited.getGroupId(), artifactId, raised, scope)))
        .child("version", "scope")
        .setText(raised);
    pom.changed("raised the inherited " + artifactId + " to " + raised);
  }

  /** Versions from a junit-bom give way to the one that this POM imports. */
  private boolean isInheritedAndTooOld(Dependency dependency, ProjectFacts facts) {
    InputLocation place = dependency.getLocation("version");
    String source =
        place == null || place.getSource() == null
            ? ""
            : String.valueOf(place.getSource().getModelId());
    return dependency.getGroupId().matches(groupIds)
        && !source.isEmpty()
        && !source.startsWith("org.junit:junit-bom:")
        && !source.contains(":" + facts.model().getArtifactId() + ":")
        && isTooOld(dependency.getArtifactId(), dependency.getVersion());
  }

  private static boolean hasVersionFrom(Dependency direct, Dependency managed) {
    return direct.getManagementKey().equals(managed.getManagementKey())
        && String.valueOf(direct.getLocation("version"))
            .equals(String.valueOf(managed.getLocation("version")));
  }

  private Stream<Map.Entry<String, String>> found(ProjectFacts facts) {
    return Stream.of(artifactIds.split(" "))
        .flatMap(
            name ->
                Stream.ofNullable(facts.versions().get(name))
                    .map(version -> Map.entry(name, version)));
  }

  private boolean isTooOld(String artifactId, String version) {
    return ProjectFacts.isOlderVersion(libraryVersion(artifactId, version), oldest);
  }

  /** JUnit 5.x comes with the Platform 1.x. */
  private static String libraryVersion(String artifactId, String version) {
    return artifactId.startsWith("junit-platform") ? version.replaceFirst("^1\\.", "5.") : version;
  }

  private static String artifactVersion(String artifactId, String version) {
    return artifactId.startsWith("junit-platform") ? version.replaceFirst("^5\\.", "1.") : version;
  }
}
