package dev.stagecraft.maven.init;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Adds to a POM what it lacks for Stagecraft, and says what that was. */
final class PomEdits {
  private static final String RUNTIME = "stagecraft-runtime";
  private static final String PROCESSOR = "stagecraft-processor";
  private static final String PLUGIN = "playwright-maven-plugin";
  private static final String PATHS = "annotationProcessorPaths";
  // 3.16.0 warns of an I/O error at every build of a project that has only tests.
  private static final String COMPILER_VERSION = "3.15.0";

  private final XmlElement project;
  private final ProjectFacts facts;
  private final String version;
  private final List<String> changes = new ArrayList<>();

  private PomEdits(XmlElement project, ProjectFacts facts, String version) {
    this.project = project;
    this.facts = facts;
    this.version = version;
  }

  /** Edits a document in place, and returns a line for each change. */
  static List<String> apply(XmlElement document, ProjectFacts facts, String version) {
    PomEdits edits = new PomEdits(document.find("project").orElseThrow(), facts, version);
    edits.addRuntime();
    edits.raiseJava();
    edits.raiseCompiler();
    edits.addProcessor();
    if (!facts.versions().containsKey(PLUGIN)) {
      edits.plugins().add(edits.coordinates("plugin", PLUGIN, ""));
      edits.changes.add("added " + PLUGIN);
    }
    return edits.changes;
  }

  private void addRuntime() {
    if (facts.versions().containsKey(RUNTIME)) {
      return;
    }
    addDependency(RUNTIME);
    // Otherwise the project's Jupiter would meet the launcher of the JUnit that Stagecraft brings.
    String junit = facts.versions().get("junit-jupiter-api");
    if (junit != null && !facts.managed().contains("junit-platform-launcher")) {
      project
          .child("dependencyManagement", "dependencies")
          .child("dependencies")
          .add(
              """
              <dependency>
                <groupId>org.junit</groupId>
                <artifactId>junit-bom</artifactId>
                <version>%s</version>
                <type>pom</type>
                <scope>import</scope>
              </dependency>
              """
                  .formatted(junit));
      changes.add(
          "imported junit-bom " + junit + ", to keep all of JUnit at the project's version");
    }
  }

  private void raiseJava() {
    Optional<String> release = facts.testRelease();
    if (release.isEmpty()) {
      setProperty("maven.compiler.release");
    } else if (ProjectFacts.isOlderVersion(release.get(), "17")) {
      localSetting("testRelease")
          .ifPresentOrElse(this::setJava17, () -> setProperty("maven.compiler.testRelease"));
    }
  }

  private void setProperty(String name) {
    setJava17(
        project.child("properties", "dependencyManagement", "dependencies", "build").child(name));
  }

  private void setJava17(XmlElement setting) {
    setting.setText("17");
    changes.add("set " + setting.name() + " to 17");
  }

  /** Maven 3.8's default compiler plugin knows neither release nor annotationProcessorPaths. */
  private void raiseCompiler() {
    if (facts.isOlder(ProjectFacts.COMPILER, "3.6.2")) {
      localCompilers()
          .flatMap(plugin -> plugin.find("version").stream())
          .findFirst()
          .orElseGet(() -> compiler().child("version", "configuration", "executions"))
          .setText(COMPILER_VERSION);
      changes.add("raised " + ProjectFacts.COMPILER + " to " + COMPILER_VERSION);
    }
  }

  private void addProcessor() {
    String paths = facts.compiler().get(PATHS);
    boolean onClasspath =
        paths == null
            && (facts.processorsOnClasspath()
                || facts.compiler().containsKey("annotationProcessors"));
    if (onClasspath && !facts.versions().containsKey(PROCESSOR)) {
      // A processor path would hide the processors that the compiler finds on the classpath.
      addDependency(PROCESSOR);
    } else if (!onClasspath && (paths == null || !paths.contains(PROCESSOR))) {
      XmlElement list =
          paths == null ? compiler().child("configuration").child(PATHS) : list(PATHS);
      list.add(coordinates(itemName(list, "path"), PROCESSOR, ""));
      changes.add("added " + PROCESSOR + " to " + PATHS);
    }
    String named = facts.compiler().get("annotationProcessors");
    if (named != null && !named.contains("StagecraftProcessor")) {
      XmlElement list = list("annotationProcessors");
      list.add(
          "<%1$s>dev.stagecraft.processor.StagecraftProcessor</%1$s>"
              .formatted(itemName(list, "annotationProcessor")));
      changes.add("added StagecraftProcessor to annotationProcessors");
    }
    // From JDK 23 on, javac skips processors on the classpath unless it is told otherwise.
    String proc = facts.compiler().get("proc");
    if ("none".equals(proc) || (onClasspath && proc == null)) {
      testConfiguration().child("proc").setText("full");
      changes.add("turned annotation processing on for tests");
    }
  }

  private void addDependency(String artifactId) {
    project
        .child("dependencies", "build")
        .add(coordinates("dependency", artifactId, "  <scope>test</scope>\n"));
    changes.add("added the test dependency " + artifactId);
  }

  private String coordinates(String element, String artifactId, String more) {
    return """
        <%1$s>
          <groupId>dev.stagecraft</groupId>
          <artifactId>%2$s</artifactId>
          <version>%3$s</version>
        %4$s</%1$s>
        """
        .formatted(element, artifactId, version, more);
  }

  private static String itemName(XmlElement list, String usual) {
    return list.children().findFirst().map(XmlElement::name).orElse(usual);
  }

  /** Returns the compiler's list of this name, or one that goes on from the inherited list. */
  private XmlElement list(String name) {
    return localSetting(name)
        .orElseGet(
            () ->
                testConfiguration()
                    .add("<%1$s combine.children=\"append\"></%1$s>".formatted(name)));
  }

  /** Returns the element of this POM that gives tests a compiler setting. */
  private Optional<XmlElement> localSetting(String name) {
    Stream<XmlElement> executions =
        localCompilers()
            .flatMap(plugin -> plugin.find("executions").stream())
            .flatMap(all -> all.childWith("id", ProjectFacts.TEST_COMPILE).stream());
    return Stream.concat(executions, localCompilers())
        .flatMap(holder -> holder.find("configuration", name).stream())
        .findFirst();
  }

  private Stream<XmlElement> localCompilers() {
    return Stream.of(
            project.find("build", "plugins"), project.find("build", "pluginManagement", "plugins"))
        .flatMap(Optional::stream)
        .flatMap(plugins -> plugins.childWith("artifactId", ProjectFacts.COMPILER).stream());
  }

  private XmlElement testConfiguration() {
    XmlElement executions = compiler().child("executions");
    return executions
        .childWith("id", ProjectFacts.TEST_COMPILE)
        .orElseGet(
            () ->
                executions.add(
                    "<execution>\n  <id>%s</id>\n</execution>"
                        .formatted(ProjectFacts.TEST_COMPILE)))
        .child("configuration");
  }

  private XmlElement compiler() {
    return plugins()
        .childWith("artifactId", ProjectFacts.COMPILER)
        .orElseGet(
            () ->
                plugins()
                    .add(
                        "<plugin>\n  <artifactId>%s</artifactId>\n</plugin>"
                            .formatted(ProjectFacts.COMPILER)));
  }

  private XmlElement plugins() {
    return project.child("build", "reporting", "profiles").child("plugins");
  }
}
