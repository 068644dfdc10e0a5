package dev.stagecraft.maven;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * Turns the plugin's configuration into the {@code playwright.*} properties that the runtime reads.
 *
 * <p>It reads the POM's elements rather than the goal's fields. Maven drops a misspelt element in
 * silence, where the runtime refuses it with a suggestion; and it lets the POM beat the command
 * line.
 */
final class PomSettings {
  private static final String PREFIX = "playwright.";

  private PomSettings() {}

  /**
   * The POM's {@code playwright.*} properties, beneath the plugin's and the execution's elements.
   */
  static Map<String, String> of(
      MavenProject project, MojoExecution execution, LateProperties late) {
    Map<String, String> settings = tagFilters(project.getProperties());
    new TreeSet<>(project.getProperties().stringPropertyNames())
        .stream()
            .filter(name -> name.startsWith(PREFIX))
            .forEach(name -> settings.put(name, project.getProperties().getProperty(name)));
    Set<String> others =
        parametersThatAreNoSettings(execution.getMojoDescriptor().getPluginDescriptor().getMojos());
    String key = execution.getPlugin().getKey();
    Plugin plugin = project.getPlugin(key);
    if (plugin == null && project.getPluginManagement() != null) {
      plugin = project.getPluginManagement().getPluginsAsMap().get(key);
    }
    if (plugin != null) {
      PluginExecution own = plugin.getExecutionsAsMap().get(execution.getExecutionId());
      // Maven has merged the plugin's configuration into each execution's.
      Object configuration =
          own != null && own.getConfiguration() != null
              ? own.getConfiguration()
              : plugin.getConfiguration();
      if (configuration instanceof Xpp3Dom elements) {
        Arrays.stream(elements.getChildren())
            .filter(element -> !others.contains(element.getName()))
            .forEach(element -> flatten(PREFIX, element, settings));
      }
    }
    settings.replaceAll((name, value) -> late.resolve(value));
    return settings;
  }

  /**
   * The properties {@code groups} and {@code excludedGroups}, which Surefire reads too. The part of
   * them that keeps Surefire off the tag {@code playwright} is not meant for this goal.
   */
  static Map<String, String> tagFilters(Properties properties) {
    Map<String, String> settings = new LinkedHashMap<>();
    String included =
        properties.getProperty("groups", "").replaceAll("!\\s*playwright(?![^\\s,&|)])", "any()");
    String excluded =
        properties
            .getProperty("excludedGroups", "")
            .replaceAll("(?<![^,|])\\s*playwright\\s*(?![^,|])", "none()");
    if (!included.strip().matches("|any\\(\\)")) {
      settings.put(PREFIX + "groups", included);
    }
    if (!excluded.strip().matches("|none\\(\\)")) {
      settings.put(PREFIX + "excludedGroups", excluded);
    }
    return settings;
  }

  static void flatten(String prefix, Xpp3Dom element, Map<String, String> settings) {
    String name = prefix + element.getName();
    List<Xpp3Dom> children = List.of(element.getChildren());
    if (children.isEmpty()) {
      if (element.getValue() != null) {
        settings.put(name, element.getValue());
      }
    } else if (name.equals(PREFIX + "metadata")
        || (element.getName().equals("env") && prefix.startsWith(PREFIX + "webServer."))) {
      settings.put(
          name,
          children.stream()
              .map(child -> child.getName() + "=" + textOf(child).replace(",", "\\,"))
              .collect(joining(",")));
    } else if (prefix.endsWith(".use.")
        || (SettingsMojo.LISTS.contains(element.getName()) && !prefix.endsWith(".project."))) {
      settings.put(
          name,
          children.stream().map(child -> textOf(child).replace(",", "\\,")).collect(joining(",")));
    } else {
      children.forEach(child -> flatten(name + ".", child, settings));
    }
  }

  private static String textOf(Xpp3Dom element) {
    return Objects.requireNonNullElse(element.getValue(), "");
  }

  private static Set<String> parametersThatAreNoSettings(List<MojoDescriptor> goals) {
    Set<String> names = new HashSet<>();
    goals.forEach(goal -> names.addAll(goal.getParameterMap().keySet()));
    Arrays.stream(SettingsMojo.class.getDeclaredFields())
        .map(Field::getName)
        .forEach(names::remove);
    return names;
  }
}
