package dev.stagecraft.maven;

import dev.stagecraft.internal.io.Folders;
import dev.stagecraft.internal.supervisor.Flags;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The goal's own JVM parameters over those inherited from Surefire. A single value replaces
 * Surefire's; maps and lists are joined.
 */
record TestJvmSettings(
    JvmParameters own, JvmParameters inherited, Path baseDir, Consumer<String> warn) {
  private static final Set<String> SINGLE_VALUES = Set.of("argLine", "workingDirectory", "jvm");

  /** The names of Surefire's parameters that have an effect. */
  List<String> takenOver() {
    return inherited.given().stream()
        .filter(name -> !(SINGLE_VALUES.contains(name) && own.has(name)))
        .toList();
  }

  Optional<String> java() {
    return text("jvm");
  }

  List<String> options() {
    LateProperties late = own.late();
    String line = text("argLine").or(() -> late.get("argLine").map(late::resolve)).orElse("");
    List<String> options = new ArrayList<>();
    inherited.text("enableAssertions").filter("false"::equals).ifPresent(off -> options.add("-da"));
    for (String word :
        Flags.words("the argLine", LateProperties.SUREFIRE_STYLE.matcher(line).replaceAll(""))) {
      if (late.valueOf(word).isPresent()) {
        options.add(word);
      } else {
        warn.accept("No plugin has set " + word + ", so the argLine goes without it.");
      }
    }
    return options;
  }

  Path workingFolder() {
    return text("workingDirectory").map(baseDir::resolve).map(Folders::create).orElse(baseDir);
  }

  List<String> additionalClasspath() {
    return Stream.of(own, inherited)
        .flatMap(source -> source.list("additionalClasspathElements").stream())
        .map(element -> baseDir.resolve(element).toString())
        .toList();
  }

  Map<String, String> environment() {
    Map<String, String> variables = inherited.map("environmentVariables");
    variables.putAll(own.map("environmentVariables"));
    return variables;
  }

  Map<String, String> inheritedSystemProperties() {
    Optional<Path> file = propertiesFile(inherited);
    if (file.filter(Files::notExists).isPresent()) {
      // Surefire only warns too, so projects name files that not every machine has.
      warn.accept("The systemPropertiesFile " + file.get() + " does not exist.");
    }
    return inherited.systemProperties(file.filter(Files::exists));
  }

  Map<String, String> ownSystemProperties() {
    return own.systemProperties(propertiesFile(own));
  }

  private Optional<Path> propertiesFile(JvmParameters source) {
    return source.text("systemPropertiesFile").map(baseDir::resolve);
  }

  private Optional<String> text(String name) {
    return own.text(name).or(() -> inherited.text(name));
  }
}
