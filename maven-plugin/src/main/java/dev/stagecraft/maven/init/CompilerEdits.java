package dev.stagecraft.maven.init;

import static dev.stagecraft.maven.init.ProjectFacts.COMPILER;
import static dev.stagecraft.maven.init.ProjectFacts.TEST_COMPILE;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Makes the compiler run Stagecraft's processor on the tests, and leaves main code as it is. */
record CompilerEdits(PomDocument pom, ProjectFacts facts, String version) {
  private static final String PROCESSOR = "stagecraft-processor";
  private static final String PATHS = "annotationProcessorPaths";
  private static final String NAMES = "annotationProcessors";
  private static final String ARGS = "compilerArgs";
  private static final String PROC_NONE = "-proc:none";
  private static final List<String> SINGLE_ARGS =
      List.of("compilerArgument", "testCompilerArgument");

  // 3.16.0 warns of an I/O error at every build of a project that has only tests.
  private static final String COMPILER_VERSION = "3.15.0";

  void apply() {
    raiseJava();
    // Maven 3.8's default compiler plugin knows neither release nor annotationProcessorPaths.
    if (facts.isOlder(COMPILER, "3.6.2")) {
      pom.versionOf(COMPILER).setText(COMPILER_VERSION);
      pom.changed("raised " + COMPILER + " to " + COMPILER_VERSION);
    }
    addProcessor();
    removeProcNone();
    if (warnsOfUnclaimedAnnotations()) {
      XmlElement list = testList(ARGS);
      list.add("<%1$s>-Xlint:-processing</%1$s>".formatted(itemName(list, "arg")));
      pom.changed("turned off, for tests, javac's warning that no processor claims @Test");
    }
  }

  private void raiseJava() {
    Optional<String> release =
        Stream.of("testRelease", "release", "testSource", "source")
            .flatMap(name -> facts.compilerSetting(name).stream())
            .findFirst();
    if (release.isEmpty()) {
      setJava17(pom.property("maven.compiler.release"));
    } else if (ProjectFacts.isOlderVersion(release.get(), "17")) {
      setJava17(
          localSetting("testRelease").orElseGet(() -> pom.property("maven.compiler.testRelease")));
    }
  }

  private void setJava17(XmlElement setting) {
    setting.setText("17");
    pom.changed("set " + setting.name() + " to 17");
  }

  private void addProcessor() {
    Optional<String> paths = facts.compilerSetting(PATHS);
    Optional<String> names = facts.compilerSetting(NAMES);
    String proc = facts.compilerSetting("proc").orElse("");
    boolean wasOff = proc.equals("none") || arguments().contains(PROC_NONE);
    // A processor path would hide the processors that the compiler finds on the classpath.
    boolean onClasspath =
        paths.isEmpty() && (names.isPresent() || (facts.processorsOnClasspath() && !wasOff));
    if (onClasspath && !facts.has(PROCESSOR)) {
      pom.dependencies().add(processor("dependency", "<scope>test</scope>"));
      pom.changed("added the test dependency " + PROCESSOR);
    } else if (!onClasspath && !paths.orElse("").contains(PROCESSOR)) {
      XmlElement list =
          paths.isEmpty() && !warnsOfUnclaimedAnnotations()
              ? pom.plugin(COMPILER).child("configuration").child(PATHS)
              : list(PATHS);
      list.add(processor(itemName(list, "path")));
      pom.changed("added " + PROCESSOR + " to " + PATHS);
    }
    if (names.filter(list -> !list.contains("StagecraftProcessor")).isPresent()) {
      // Main code would not find a processor that is a test dependency.
      XmlElement list = testList(NAMES);
      list.add(
          "<%1$s>dev.stagecraft.processor.StagecraftProcessor</%1$s>"
              .formatted(itemName(list, "annotationProcessor")));
      pom.changed("added StagecraftProcessor to " + NAMES);
    }
    // From JDK 23 on, javac skips processors on the classpath unless it is told otherwise.
    if (proc.equals("none") || (onClasspath && proc.isEmpty())) {
      testConfiguration().child("proc").setText("full");
      pom.changed("turned annotation processing on for tests");
    }
  }

  /** No later argument undoes {@code -proc:none}, so tests get the arguments without it. */
  private void removeProcNone() {
    for (String name : Stream.concat(SINGLE_ARGS.stream(), Stream.of(ARGS)).toList()) {
      List<String> values = facts.compilerValues(name);
      if (!values.contains(PROC_NONE)) {
        continue;
      }
      // The POM's own text still has its ${properties}.
      List<String> texts =
          localSetting(name)
              .map(list -> list.children().map(XmlElement::text).toList())
              .filter(own -> own.size() == values.size())
              .orElseGet(() -> values.stream().map(XmlElement::escape).toList());
      testConfiguration().find(name).ifPresent(XmlElement::remove);
      XmlElement rest = testConfiguration().add("<%s combine.self=\"override\"/>".formatted(name));
      for (int i = 0; i < values.size(); i++) {
        if (!values.get(i).equals(PROC_NONE)) {
          rest.add("<arg>" + texts.get(i) + "</arg>");
        }
      }
      pom.changed("left " + PROC_NONE + " out of the tests' " + name);
    }
  }

  /** With this check on, any processor makes javac warn, which {@code -Werror} makes an error. */
  private boolean warnsOfUnclaimedAnnotations() {
    return arguments().stream()
            .anyMatch(arg -> arg.matches("-Xlint(:(.*,)?(all|processing)(,.*)?)?"))
        && arguments().stream().noneMatch(arg -> arg.matches("-Xlint:(.*,)?-processing(,.*)?"));
  }

  private List<String> arguments() {
    return Stream.concat(SINGLE_ARGS.stream(), Stream.of(ARGS))
        .flatMap(name -> facts.compilerValues(name).stream())
        .toList();
  }

  private String processor(String element, String... more) {
    return PomDocument.coordinates(element, "dev.stagecraft", PROCESSOR, version, more);
  }

  private static String itemName(XmlElement list, String usual) {
    return list.children().findFirst().map(XmlElement::name).orElse(usual);
  }

  /** Returns the list that this POM has, unless main code must not share it. */
  private XmlElement list(String name) {
    return localSetting(name)
        .filter(list -> !warnsOfUnclaimedAnnotations())
        .orElseGet(() -> testList(name));
  }

  /** Returns the tests' own list, or a new one that goes on from the list they have had. */
  private XmlElement testList(String name) {
    return testConfiguration()
        .find(name)
        .orElseGet(
            () ->
                testConfiguration()
                    .add("<%1$s combine.children=\"append\"></%1$s>".formatted(name)));
  }

  /** Returns the element of this POM that gives tests a compiler setting. */
  private Optional<XmlElement> localSetting(String name) {
    Stream<XmlElement> executions =
        pom.declarationsOf(COMPILER)
            .flatMap(plugin -> plugin.find("executions").stream())
            .flatMap(all -> all.childWith("id", TEST_COMPILE).stream());
    return Stream.concat(executions, pom.declarationsOf(COMPILER))
        .flatMap(holder -> holder.find("configuration", name).stream())
        .findFirst();
  }

  private XmlElement testConfiguration() {
    XmlElement executions = pom.plugin(COMPILER).child("executions");
    return executions
        .childWith("id", TEST_COMPILE)
        .orElseGet(
            () ->
                executions.add("<execution>\n  <id>%s</id>\n</execution>".formatted(TEST_COMPILE)))
        .child("configuration");
  }
}
