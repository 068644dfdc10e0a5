package dev.stagecraft.auth;

import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.auth.EnvFile;
import dev.stagecraft.internal.auth.LoadedSecrets;
import dev.stagecraft.internal.text.SecretNames;
import dev.stagecraft.internal.text.Suggestions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Passwords and keys from outside the source code: an environment variable, else the line of that
 * name in a {@code .env} file. An empty value counts as none, which is what CI services pass for a
 * secret that is not set. No message shows a value, and reports mask in errors each value of six
 * characters or more that was returned.
 */
public final class Secrets {
  private final Map<String, String> environment;
  private final Map<String, String> fromFile;
  private final Path file;

  Secrets(Map<String, String> environment, Path file) {
    this.environment = environment;
    // Python's tools often make a folder of this name.
    this.fromFile = Files.isRegularFile(file) ? EnvFile.read(file) : Map.of();
    this.file = file;
    SecretNames.secretValues(fromFile).forEach(LoadedSecrets::add);
  }

  /** Reads the environment and the project's {@code .env}, if it has one. */
  public static Secrets load() {
    return load(Path.of(".env"));
  }

  /**
   * Reads the environment and the given file, if it is there. A relative path starts at the
   * project.
   *
   * @throws IllegalArgumentException if a line of the file cannot be understood
   */
  public static Secrets load(Path file) {
    return new Secrets(
        System.getenv(),
        Attempt.current().map(test -> test.settings().resolve(file)).orElse(file.toAbsolutePath()));
  }

  /**
   * Returns a secret.
   *
   * @throws IllegalStateException if it is not set
   */
  public String get(String name) {
    return find(name).orElseThrow(() -> missing(name));
  }

  /** Returns a secret, if it is set. */
  public Optional<String> find(String name) {
    Optional<String> secret =
        Stream.of(environment, fromFile)
            .map(source -> source.getOrDefault(name, ""))
            .filter(value -> !value.isEmpty())
            .findFirst();
    secret.ifPresent(LoadedSecrets::add);
    return secret;
  }

  private IllegalStateException missing(String name) {
    Set<String> others = new TreeSet<>(fromFile.keySet());
    others.remove(name);
    String ending =
        Files.isRegularFile(file)
            ? Suggestions.ending(name, others)
            : ", which does not exist yet.";
    // Notepad adds the extension unasked, and Explorer hides it.
    Path misnamed = file.resolveSibling(file.getFileName() + ".txt");
    return new IllegalStateException(
        "The secret %s is not set. Give it a value in the environment or in %s%s%s"
            .formatted(
                name,
                file,
                ending,
                Files.exists(misnamed) ? " Is " + misnamed.getFileName() + " misnamed?" : ""));
  }
}
