package dev.stagecraft.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.internal.builtin.BuiltinGraph;
import dev.stagecraft.internal.config.Setting;
import dev.stagecraft.internal.config.SettingCatalog;
import dev.stagecraft.internal.fixtures.FixtureGraph;
import dev.stagecraft.internal.io.TextFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ManualTablesTest {
  private static final ManualPage CONFIGURATION = ManualPage.named("configuration.md");
  private static final FixtureGraph BUILT_IN = BuiltinGraph.with(List.of());

  @Test
  void theSettingsAreThoseOfTheCode() {
    Set<String> settings =
        SettingCatalog.reaching(
                Setting.Reach.RUN, Setting.Reach.RUN_OR_PROJECT, Setting.Reach.PROJECT)
            .keySet();

    assertThat(CONFIGURATION.firstColumn("Settings", "Setting"))
        .containsExactlyInAnyOrderElementsOf(
            settings.stream().map(name -> name.split("\\.")[0]).distinct().toList());
    assertThat(CONFIGURATION.firstColumn("Web servers", "Setting"))
        .containsExactlyInAnyOrderElementsOf(
            SettingCatalog.reaching(Setting.Reach.WEB_SERVER).keySet());
  }

  @Test
  void aSettingsRowBeginsWithWhatItsDeclarationSays() {
    Map<Setting.Reach, String> forProjects =
        Map.of(
            Setting.Reach.RUN,
            "",
            Setting.Reach.RUN_OR_PROJECT,
            "yes",
            Setting.Reach.PROJECT,
            "only");

    for (Setting<?> setting :
        SettingCatalog.reaching(forProjects.keySet().toArray(Setting.Reach[]::new)).values()) {
      if (!setting.name().contains(".")) {
        String row =
            "| `%s` | %s | %s | %s"
                .formatted(
                    setting.name(),
                    setting.defaultText(),
                    forProjects.get(setting.reach()),
                    setting.help())
                .replace("  ", " ");
        assertThat(setting.help()).as("the help of " + setting.name()).isNotBlank();
        assertThat(CONFIGURATION.text().lines())
            .withFailMessage("configuration.md needs the row%n%s |", row)
            .anyMatch(line -> line.startsWith(row));
      }
    }
  }

  @Test
  void everyNestedSettingIsOnItsTopicsPage() {
    Map<String, String> pages =
        Map.of(
            "cache",
            ManualPage.named("cache.md").text(),
            "expect",
            ManualPage.named("assertions.md").text() + ManualPage.named("snapshots.md").text());

    assertThat(SettingCatalog.reaching(Setting.Reach.RUN, Setting.Reach.RUN_OR_PROJECT).keySet())
        .filteredOn(name -> name.contains("."))
        .allMatch(
            name ->
                pages
                    .get(name.split("\\.")[0])
                    .contains(name.substring(name.lastIndexOf('.') + 1)));
  }

  @Test
  void theOptionsAndFixturesAreThoseOfTheCode() {
    assertThat(CONFIGURATION.firstColumn("Options", "Option"))
        .containsExactlyInAnyOrderElementsOf(BUILT_IN.optionNames());
    assertThat(ManualPage.named("fixtures.md").firstColumn("Built-in fixtures", "Name"))
        .containsExactlyInAnyOrderElementsOf(
            BUILT_IN.names().stream()
                .filter(name -> !BUILT_IN.optionNames().contains(name))
                .toList());
  }

  @Test
  void theGradleScriptsAreThoseThatAreBuilt() {
    ManualPage page = ManualPage.named("gradle.md");

    assertThat(ManualPage.ROOT.resolve("it/gradle/kotlin-dsl/build.gradle.kts"))
        .hasContent(page.blocks("kotlin").get(0));
    assertThat(ManualPage.ROOT.resolve("it/gradle/groovy-dsl/build.gradle"))
        .hasContent(page.blocks("groovy").get(0));
  }

  @Test
  void everyLinkLeadsSomewhereAndTheReadmeLeadsToEveryPage() throws IOException {
    List<ManualPage> pages = ManualPage.all();
    for (ManualPage page : pages) {
      Pattern.compile("]\\((?!https?:)([^)#]+)(?:#([^)]+))?\\)")
          .matcher(page.text())
          .results()
          .forEach(
              link -> {
                Path target = page.file().resolveSibling(link.group(1));
                assertThat(target).as("a link in " + page).exists();
                if (link.group(2) != null) {
                  assertThat(TextFiles.read(target, "page").replace('-', ' '))
                      .as("a link in " + page)
                      .containsIgnoringCase("# " + link.group(2).replace('-', ' '));
                }
              });
    }
    assertThat(pages.subList(1, pages.size()))
        .allMatch(page -> pages.get(0).text().contains("(docs/" + page.file().getFileName() + ")"));
  }
}
