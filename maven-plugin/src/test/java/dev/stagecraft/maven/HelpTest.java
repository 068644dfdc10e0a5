package dev.stagecraft.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.junit.jupiter.api.Test;

/**
 * {@code playwright:help} prints the plugin's descriptor, and the manual has to keep up with it.
 */
class HelpTest {
  @Test
  void everyGoalAndParameterIsDescribed() throws Exception {
    String manual = Files.readString(Path.of("../docs/goals.md"));
    Xpp3Dom[] goals;
    try (InputStream descriptor = getClass().getResourceAsStream("/META-INF/maven/plugin.xml")) {
      goals = Xpp3DomBuilder.build(descriptor, "UTF-8").getChild("mojos").getChildren();
    }

    assertThat(goals).extracting(goal -> text(goal, "goal")).contains("test", "help");
    for (Xpp3Dom goal : goals) {
      assertThat(text(goal, "description")).as(text(goal, "goal")).isNotBlank();
      assertThat(manual).contains("`playwright:" + text(goal, "goal") + "`");
      assertThat(goal.getChild("parameters").getChildren())
          .filteredOn(parameter -> text(parameter, "editable").equals("true"))
          .allSatisfy(
              parameter ->
                  assertThat(text(parameter, "description"))
                      .as(text(parameter, "name"))
                      .isNotBlank());
    }
  }

  private static String text(Xpp3Dom parent, String child) {
    return parent.getChild(child) == null
        ? ""
        : Objects.requireNonNullElse(parent.getChild(child).getValue(), "");
  }
}
