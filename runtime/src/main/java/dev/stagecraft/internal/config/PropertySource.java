package dev.stagecraft.internal.config;

import dev.stagecraft.internal.text.Suggestions;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Reads the {@code playwright.*} properties, as which the POM and the command line arrive. */
public final class PropertySource {
  public static final String PREFIX = "playwright.";

  /** The name of a web server that was given none. */
  public static final String UNNAMED_SERVER = "webServer";

  /** Properties of Playwright itself, of our goals, and the version that POMs commonly declare. */
  private static final Pattern NOT_SETTINGS =
      Pattern.compile(
          "cli\\.dir|driver\\..*|nodejs\\.path|(.*\\.)?version|skip|argLine|debugJvm|jvm|port|open"
              + "|args|catalogueFile|dryRun|runAtStart|shardReports");

  private final Source source = new Source();

  private PropertySource() {}

  /**
   * Reads the properties in their order, which is that of any projects and web servers they add.
   */
  static Source read(Map<String, String> properties) {
    PropertySource reader = new PropertySource();
    // Maven's habit is a short flag, so this one has no prefix.
    Optional.ofNullable(properties.get("updateSnapshots"))
        .ifPresent(mode -> reader.add("updateSnapshots", mode));
    properties.forEach(
        (key, value) -> {
          if (key.startsWith(PREFIX)) {
            reader.add(key.substring(PREFIX.length()), value);
          }
        });
    return reader.source;
  }

  /** This JVM's system properties, by name. */
  public static Map<String, String> system() {
    Map<String, String> properties = new TreeMap<>();
    System.getProperties()
        .stringPropertyNames()
        .forEach(name -> properties.put(name, System.getProperty(name, "")));
    return properties;
  }

  private void add(String key, String value) {
    String[] parts = key.split("\\.", 3);
    if (parts[0].equals("project") && parts.length == 3) {
      Layer project = source.projects().computeIfAbsent(parts[1], name -> new Layer());
      set(
          project,
          "project." + parts[1] + ".",
          parts[2],
          value,
          Setting.Reach.RUN_OR_PROJECT,
          Setting.Reach.PROJECT);
    } else if (parts[0].equals("webServer") && parts.length > 1) {
      String setting = parts[parts.length - 1];
      Layer server =
          source
              .webServers()
              .computeIfAbsent(parts.length == 3 ? parts[1] : UNNAMED_SERVER, name -> new Layer());
      set(
          server,
          key.substring(0, key.length() - setting.length()),
          setting,
          value,
          Setting.Reach.WEB_SERVER);
    } else if (key.startsWith("use.") || !NOT_SETTINGS.matcher(key).matches()) {
      set(source.run(), "", key, value, Setting.Reach.RUN, Setting.Reach.RUN_OR_PROJECT);
    }
  }

  private static void set(
      Layer layer, String path, String name, String value, Setting.Reach... reaches) {
    if (name.startsWith("use.")) {
      layer.use(name.substring("use.".length()), new OptionValue.Text(value));
      return;
    }
    Map<String, Setting<?>> known = SettingCatalog.reaching(reaches);
    Setting<?> setting = known.get(name);
    if (setting == null) {
      throw new ConfigException(
          "There is no setting \""
              + name
              + "\" (given as "
              + PREFIX
              + path
              + name
              + ")"
              + Suggestions.ending(name, known.keySet())
              + " Options are set with "
              + PREFIX
              + "use.<option>.");
    }
    layer.setText(setting, value);
  }
}
