package dev.stagecraft.internal.supervisor;

import dev.stagecraft.internal.config.PropertySource;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Reads what a user gives a build on its command line. */
public final class Flags {
  /** The settings whose flags need no prefix. */
  public static final List<String> UNPREFIXED =
      List.of("test", "groups", "excludedGroups", "updateSnapshots");

  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"|'([^']*)'");
  private static final Pattern WORD = Pattern.compile("(?:[^\\s\"']++|" + QUOTED + ")++");

  private Flags() {}

  /** Returns all given properties, and the unprefixed flags under their settings' names too. */
  public static Map<String, String> of(Properties given) {
    Map<String, String> properties = new TreeMap<>();
    given.stringPropertyNames().forEach(name -> properties.put(name, given.getProperty(name)));
    UNPREFIXED.stream()
        .filter(given::containsKey)
        .forEach(
            name -> properties.putIfAbsent(PropertySource.PREFIX + name, given.getProperty(name)));
    return properties;
  }

  /** Returns only the properties that are meant for Stagecraft. */
  public static Map<String, String> settingsAmong(Properties given) {
    Map<String, String> settings = of(given);
    settings.keySet().removeIf(name -> !name.startsWith(PropertySource.PREFIX));
    return settings;
  }

  /** Adds the command line's flags to the build's properties, as the stronger source. */
  public static void addTo(Map<String, String> properties, Map<String, String> flags) {
    properties.putAll(flags);
    properties.put(PropertySource.COMMAND_LINE, String.join("\n", flags.keySet()));
  }

  /** Splits a line at spaces outside quotes and removes the quotes. An error names the source. */
  public static List<String> words(String source, String line) {
    if (!WORD.matcher(line).replaceAll("").isBlank()) {
      throw new GoalException("A quote is not closed in " + source + ".");
    }
    return WORD.matcher(line)
        .results()
        .map(word -> QUOTED.matcher(word.group()).replaceAll("$1$2"))
        .toList();
  }
}
