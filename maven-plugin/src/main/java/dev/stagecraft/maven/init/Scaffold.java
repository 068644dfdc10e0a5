package dev.stagecraft.maven.init;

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
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;

/** Takes a folder or a Maven project to a first passing test. */
public final class Scaffold {
  private static final String SUREFIRE = "maven-surefire-plugin";
  private static final Map<String, String> OLDEST_SUPPORTED =
      Map.of("junit-jupiter-api", "5.12", "playwright", "1.62");

  private final String version;
  private final Consumer<String> log;

  /** Takes Stagecraft's version, and where to say what was done. */
  public Scaffold(String version, Consumer<String> log) {
    this.version = version;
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
    writeTest(folder.resolve("src/test/java"), groupId);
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

  /** Adds to a project what it lacks. */
  public void extend(MavenProject project) throws MojoFailureException {
    if (project.getPackaging().equals("pom")) {
      throw new MojoFailureException(
          "%s has packaging pom, so it cannot hold tests. Choose a module with -pl, or run the goal in a new folder."
              .formatted(project.getArtifactId()));
    }
    editPom(project.getFile().toPath(), ProjectFacts.of(project));
    writeTest(Path.of(project.getBuild().getTestSourceDirectory()), project.getGroupId());
  }

  void editPom(Path pom, ProjectFacts facts) throws MojoFailureException {
    for (var oldest : OLDEST_SUPPORTED.entrySet()) {
      if (facts.isOlder(oldest.getKey(), oldest.getValue())) {
        throw new MojoFailureException(
            "The project has %s %s, and Stagecraft needs %s or later. Raise the version, and run the goal again."
                .formatted(
                    oldest.getKey(), facts.versions().get(oldest.getKey()), oldest.getValue()));
      }
    }
    try {
      byte[] bytes = Files.readAllBytes(pom);
      Charset charset = losslessCharset(bytes);
      XmlElement document = XmlElement.parse(new String(bytes, charset));
      List<String> changes = PomEdits.apply(document, facts, version);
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
    // It is not raised, as that would change how the project's other tests run.
    if (facts.isOlder(SUREFIRE, "2.22")) {
      log.accept(
          "%s %s does not see JUnit Jupiter tests. Raise it to 3.0 or later if mvn test is to run them too."
              .formatted(SUREFIRE, facts.versions().get(SUREFIRE)));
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

  private void writeTest(Path sourceRoot, String groupId) throws MojoFailureException {
    String packageName =
        Stream.of((groupId + ".e2e").split("\\.+"))
            .map(part -> part.toLowerCase(Locale.ROOT).replace('-', '_'))
            .filter(part -> !part.isEmpty())
            .map(part -> SourceVersion.isName(part) ? part : "_" + part)
            .collect(joining("."));
    writeNew(
        sourceRoot.resolve(packageName.replace('.', '/')).resolve("GreetingTest.java"),
        template("GreetingTest.java").formatted(packageName));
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
