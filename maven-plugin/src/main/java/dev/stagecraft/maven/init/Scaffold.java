package dev.stagecraft.maven.init;

import static dev.stagecraft.maven.init.ProjectFacts.RUNTIME;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;

/** Takes a folder or a Maven project to a first passing test. */
public final class Scaffold {

  private static final String PLUGIN = "playwright-maven-plugin";

  private static final String BOTH_RUN =
      "mvn test will now run browser tests too. To leave them to playwright:test, ";
  private static final String EXCLUDE_TAG =
      "add <excludedGroups>playwright</excludedGroups> to Surefire's configuration.";

  private final String version;
  private final boolean upgrade;
  private final boolean sample;
  private final Consumer<String> log;

  /**
   * Takes Stagecraft's version, whether to raise libraries that are too old, whether to write the
   * sample test, and where to say what was done.
   */
  public Scaffold(String version, boolean upgrade, boolean sample, Consumer<String> log) {
    this.version = version;
    this.upgrade = upgrade;
    this.sample = sample;
    this.log = log;
  }

  /** Starts a project, named after its folder. */
  public void create(Path folder, String groupId) throws MojoFailureException {
    if (!groupId.matches("[\\w.-]+")) {
      throw new MojoFailureException(
          "\"%s\" cannot be a groupId. Give one such as -DgroupId=com.example.".formatted(groupId));
    }
    writeNew(
        folder.resolve("pom.xml"),
        template("pom.xml").formatted(groupId, artifactIdOf(folder), version));
    writeNew(folder.resolve(".gitignore"), "target/\n");
    writeSample(
        SourceTree.of(folder.resolve("src/test/java")), packageOf(groupId), "GreetingTest.java");
    log.accept(BOTH_RUN + EXCLUDE_TAG);
  }

  private static String artifactIdOf(Path folder) {
    String name = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
    String id =
        Normalizer.normalize(name, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^\\w.-]+", "-")
            .replaceAll("^[.-]+|-+$", "");
    return id.isEmpty() ? "e2e" : id;
  }

  /** Adds to a project what it lacks, and returns whether it is a TestNG project. */
  public boolean extend(MavenProject project, DependencyLookup lookup) throws MojoFailureException {
    if (project.getPackaging().equals("pom")) {
      throw new MojoFailureException(
          "%s has packaging pom, so it cannot hold tests. Choose a module with -pl, or run the goal in a new folder."
              .formatted(project.getArtifactId()));
    }
    SourceTree tests = SourceTree.of(Path.of(project.getBuild().getTestSourceDirectory()));
    boolean hasTests = tests.named("(Test.*|.*Tests?|.*TestCase|.*IT)\\.\\w+").isPresent();
    ProjectFacts facts =
        ProjectFacts.of(project.getModel(), lookup.dependenciesOf(project), hasTests);
    editPom(project.getFile().toPath(), facts);
    Path main = Path.of(project.getBuild().getSourceDirectory());
    writeSample(
        tests,
        Stream.of(SourceTree.of(main), SourceTree.of(main.resolveSibling("kotlin")), tests)
            .flatMap(tree -> tree.topPackage().stream())
            .findFirst()
            .orElseGet(() -> packageOf(project.getGroupId())),
        facts.usesTestNg() ? "GreetingTest.testng" : "GreetingTest.java");
    return facts.usesTestNg();
  }

  void editPom(Path pom, ProjectFacts facts) throws MojoFailureException {
    List<String> tooOld =
        Stream.of(Library.values()).flatMap(library -> library.complaint(facts).stream()).toList();
    if (!tooOld.isEmpty() && !upgrade) {
      throw new MojoFailureException(
          "The project has %s. Nothing was changed. Run the goal with -Dplaywright.upgrade to raise what is too old."
              .formatted(String.join(". It also has ", tooOld)));
    }
    try {
      byte[] bytes = Files.readAllBytes(pom);
      Charset charset = losslessCharset(bytes);
      XmlElement document = XmlElement.parse(new String(bytes, charset));
      List<String> changes = edit(new PomDocument(document), facts);
      if (!changes.isEmpty()) {
        replace(pom.toRealPath(), document.toString().getBytes(charset));
      }
      changes.forEach(change -> log.accept(pom.getFileName() + ": " + change));
    } catch (IOException e) {
      throw new MojoFailureException(
          "Cannot change %s (%s). It is as it was; check that it and its folder are writable."
              .formatted(pom, e),
          e);
    }
    facts.plugin(SurefireProviders.SUREFIRE).ifPresent(surefire -> explainMvnTest(surefire, facts));
  }

  private List<String> edit(PomDocument pom, ProjectFacts facts) {
    Stream.of(Library.values())
        .filter(library -> library.complaint(facts).isPresent())
        .forEach(library -> library.raise(pom, facts));
    if (!facts.has(RUNTIME)) {
      pom.dependencies()
          .add(
              PomDocument.coordinates(
                  "dependency", "dev.stagecraft", RUNTIME, version, "<scope>test</scope>"));
      pom.changed("added the test dependency " + RUNTIME);
    }
    // Otherwise the project's engines would meet the launcher of the JUnit that Stagecraft
    // brings.
    if (Library.JUNIT.complaint(facts).isEmpty()
        && facts.managed().stream()
            .noneMatch(each -> each.getArtifactId().equals("junit-platform-launcher"))) {
      Library.JUNIT
          .versionIn(facts)
          .or(
              () ->
                  Optional.of(Library.JUNIT.newest)
                      .filter(junit5 -> SurefireProviders.losesJunit6Results(facts)))
          .ifPresent(pom::importJunitBom);
    }

    new CompilerEdits(pom, facts, version).apply();
    new SurefireProviders(pom, facts).apply();
    if (!facts.has(PLUGIN)) {
      pom.plugins().add(PomDocument.coordinates("plugin", "dev.stagecraft", PLUGIN, version));
      pom.changed("added " + PLUGIN);
    }
    return pom.changes();
  }

  private void explainMvnTest(Plugin surefire, ProjectFacts facts) {
    if (facts.usesTestNg()) {
      log.accept(
          "mvn test will run TestNG classes with @Fixtures like any other. To keep them apart, give them a TestNG group.");
    } else if (facts.isOlder(SurefireProviders.SUREFIRE, "2.22")) {
      // It is not raised, as that would change how the project's other tests run.
      log.accept(
          "%s %s does not see JUnit Jupiter tests, so only playwright:test runs browser tests. Run this goal again if you raise it."
              .formatted(surefire.getArtifactId(), surefire.getVersion()));
    } else if (!facts.has(RUNTIME) && !SurefireProviders.namesProvider(surefire)) {
      log.accept(
          BOTH_RUN
              + (SurefireProviders.displacedProvider(surefire, facts).isPresent()
                  ? "remove " + SurefireProviders.PLATFORM + " from Surefire's dependencies."
                  : EXCLUDE_TAG));
    }
  }

  /** Only ASCII is added, so any encoding that extends ASCII survives being taken for Latin-1. */
  private static Charset losslessCharset(byte[] xml) {
    if (xml[0] == 0 || xml[0] == (byte) 0xFE) {
      return StandardCharsets.UTF_16BE;
    }
    return xml[1] == 0 || xml[1] == (byte) 0xFE
        ? StandardCharsets.UTF_16LE
        : StandardCharsets.ISO_8859_1;
  }

  private static void replace(Path file, byte[] content) throws IOException {
    Path draft = file.resolveSibling(file.getFileName() + "." + UUID.randomUUID() + ".tmp");
    try {
      Files.copy(file, draft, StandardCopyOption.COPY_ATTRIBUTES);
      Files.write(draft, content);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static String packageOf(String groupId) {
    return Stream.of(groupId.split("\\.+"))
        .map(part -> part.toLowerCase(Locale.ROOT).replace('-', '_'))
        .filter(part -> !part.isEmpty())
        .map(part -> SourceVersion.isName(part) ? part : "_" + part)
        .collect(joining("."));
  }

  private void writeSample(SourceTree tests, String parentPackage, String template)
      throws MojoFailureException {
    String packageName = parentPackage.isEmpty() ? "e2e" : parentPackage + ".e2e";
    Path file =
        tests
            .named("GreetingTest\\.java")
            .filter(earlier -> earlier.resolveSibling("").endsWith("e2e"))
            .orElseGet(
                () ->
                    tests
                        .root()
                        .resolve(packageName.replace('.', '/'))
                        .resolve("GreetingTest.java"));
    if (sample) {
      writeNew(file, template(template).formatted(packageName));
    }
  }

  private void writeNew(Path file, String text) throws MojoFailureException {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      log.accept("Kept " + file + ", which exists");
      return;
    }
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
      Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
      log.accept("Wrote " + file);
    } catch (IOException e) {
      throw new MojoFailureException(
          "Cannot write %s (%s). Check that its folder is writable.".formatted(file, e), e);
    }
  }

  private static String template(String name) {
    try (InputStream in = Scaffold.class.getResourceAsStream(name + ".txt")) {
      return new String(requireNonNull(in).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
