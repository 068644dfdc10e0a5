package dev.stagecraft.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.stagecraft.internal.config.Configuration;
import dev.stagecraft.internal.config.Setting;
import dev.stagecraft.internal.config.SettingCatalog;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.junit.jupiter.api.Test;

class PublicGoalsTest {
  private static final Path BASELINE = Path.of("src/test/resources/public-goals.txt");

  /** Each goal, and each of its parameters with its property. */
  private static SortedSet<String> current() throws Exception {
    SortedSet<String> lines = new TreeSet<>();
    try (InputStream descriptor =
        PublicGoalsTest.class.getResourceAsStream("/META-INF/maven/plugin.xml")) {
      for (Xpp3Dom goal :
          Xpp3DomBuilder.build(descriptor, "UTF-8").getChild("mojos").getChildren()) {
        String name = goal.getChild("goal").getValue();
        lines.add(name);
        for (Xpp3Dom parameter : goal.getChild("parameters").getChildren()) {
          String field = parameter.getChild("name").getValue();
          String property =
              Optional.ofNullable(goal.getChild("configuration").getChild(field))
                  .map(Xpp3Dom::getValue)
                  .map(value -> " " + value)
                  .orElse("");
          if (parameter.getChild("editable").getValue().equals("true")) {
            lines.add(name + " " + field + property);
          }
        }
      }
    }
    return lines;
  }

  @Test
  void nothingIsRemovedOrChangedAndEveryAdditionIsRecorded() throws Exception {
    SortedSet<String> recorded = new TreeSet<>(Files.readAllLines(BASELINE));
    if (Boolean.getBoolean("recordApi")) {
      recorded.addAll(current());
      Files.writeString(BASELINE, String.join("\n", recorded) + "\n");
    }

    assertThat(current()).as("Released builds may use what is recorded").containsAll(recorded);
    // The runtime's public-api.txt records new settings.
    Set<String> settings =
        SettingCatalog.reaching(Setting.Reach.RUN, Setting.Reach.RUN_OR_PROJECT).keySet();
    assertThat(current())
        .filteredOn(line -> !recorded.contains(line))
        .as("Record additions with -DrecordApi")
        .allMatch(line -> line.contains(" ") && settings.contains(line.split(" ")[1]));
  }

  @Test
  void theRuntimeTakesNoGoalsFlagForAMisspeltSetting() throws Exception {
    Set<String> settings =
        SettingCatalog.reaching(Setting.Reach.RUN, Setting.Reach.RUN_OR_PROJECT).keySet();
    Map<String, String> flags = new TreeMap<>();
    current().stream()
        .map(line -> line.split(" "))
        .filter(words -> words.length == 3 && !settings.contains(words[1]))
        .forEach(words -> flags.put(words[2].replaceAll("[${}]", ""), "x"));

    assertThat(flags).containsKey("playwright.argLine");
    assertThatCode(() -> Configuration.of(config -> {}, flags)).doesNotThrowAnyException();
  }

  @Test
  void aFlagIsNamedAfterItsParameterUnlessMavenUsersKnowItAlready() throws Exception {
    assertThat(
            current().stream()
                .map(line -> line.split(" "))
                .filter(words -> words.length == 3 && !words[0].equals("help"))
                .filter(words -> !words[2].equals("${playwright." + words[1] + "}"))
                .map(words -> words[2]))
        .containsOnly(
            "${test}",
            "${groups}",
            "${excludedGroups}",
            "${skipTests}",
            "${maven.test.skip}",
            "${maven.test.failure.ignore}",
            "${groupId}",
            "${updateSnapshots}");
  }

  @Test
  void theManualHasEveryParameterOfTheTestGoal() throws Exception {
    String manual = Files.readString(Path.of("../docs/configuration.md"));

    assertThat(
            current().stream()
                .filter(line -> line.startsWith("test "))
                .map(line -> line.split(" ")[1]))
        .isNotEmpty()
        .allMatch(
            parameter ->
                manual.contains("`" + parameter + "`") || manual.contains("<" + parameter + ">"));
  }
}
