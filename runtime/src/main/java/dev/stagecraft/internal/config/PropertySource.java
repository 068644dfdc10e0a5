package dev.stagecraft.internal.config;

import dev.stagecraft.internal.text.Log;
import dev.stagecraft.internal.text.Suggestions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Reads the {@code playwright.*} properties, as which the POM and the command line arrive. */
public final class PropertySource {
  public static final String PREFIX = "playwright.";

  /** Names, one on a line, the properties that came from the command line and not from the POM. */
  public static final String COMMAND_LINE = "stagecraft.commandLine";

  /**
   * Names those that came from Surefire's configuration, where they may be meant for other code.
   */
  public static final String INHERITED = "stagecraft.inherited";

  /** The name of a web server that was given none. */
  public static final String UNNAMED_SERVER = ConfigSource.UNNAMED_SERVER;

  /** Properties of Playwright itself, of our goals, and the version that POMs commonly declare. */
  private static final Pattern NOT_SETTINGS =
      Pattern.compile(
          "cli\\.dir|driver\\..*|nodejs\\.path|(.*\\.)?version|skip|argLine|debugJvm|jvm|port|open"
              + "|args|catalogueFile|dryRun|from|runAtStart|shardReports|inheritSurefire"
              + "|systemPropertiesFile|workingDirectory|additionalClasspathElements|upgrade|sample");

  /** Has every project and web server that a property names, in the properties' order. */
  final ConfigSource pom = new ConfigSource(SettingCatalog.ALL);

  final ConfigSource commandLine = new ConfigSource(SettingCatalog.ALL);

  private final List<String> inherited;

  private PropertySource(List<String> inherited) {
    this.inherited = inherited;
  }

  static PropertySource read(Map<String, String> properties) {
    PropertySource reader =
        new PropertySource(properties.getOrDefault(INHERITED, "").lines().toList());
    List<String> given = properties.getOrDefault(COMMAND_LINE, "").lines().toList();
    // Unlike Surefire's flags, this one also works without the prefix in an IDE.
    Optional.ofNullable(properties.get("updateSnapshots"))
        .ifPresent(mode -> reader.add(reader.pom, "updateSnapshots", mode));
    properties.forEach(
        (key, value) -> {
          if (key.startsWith(PREFIX)) {
            ConfigSource source = given.contains(key) ? reader.commandLine : reader.pom;
            reader.add(source, key.substring(PREFIX.length()), value);
          }
        });
    return reader;
  }

  /** This JVM's system properties, by name. */
  public static Map<String, String> system() {
    Map<String, String> properties = new TreeMap<>();
    System.getProperties()
        .stringPropertyNames()
        .forEach(name -> properties.put(name, System.getProperty(name, "")));
    return properties;
  }

  private void add(ConfigSource source, String key, String value) {
    String[] parts = key.split("\\.", 3);
    if (parts[0].equals("project") && parts.length == 3) {
      pom.project(parts[1]);
      set(source.project(parts[1]), key, parts[2], value);
    } else if (parts[0].equals("webServer") && parts.length > 1) {
      Layer server = pom.webServer(parts.length == 3 ? parts[1] : UNNAMED_SERVER);
      set(server, key, parts[parts.length - 1], value);
    } else if (key.startsWith("use.") || !NOT_SETTINGS.matcher(key).matches()) {
      set(source.run(), key, key, value);
    }
  }

  private void set(Layer layer, String key, String name, String value) {
    if (name.startsWith("use.")) {
      layer.use(name.substring("use.".length()), new OptionValue.Text(value));
    } else if (layer.knownNames().contains(name)) {
      layer.setText(name, value);
    } else if (inherited.contains(PREFIX + key)) {
      Log.info(PREFIX + key + " is no setting of Stagecraft, so it is only a system property.");
    } else {
      throw new ConfigException(
          "There is no setting \"%s\" (given as %s)%s Options are set with %suse.<option>."
              .formatted(name, PREFIX + key, Suggestions.ending(name, layer.knownNames()), PREFIX));
    }
  }
}
