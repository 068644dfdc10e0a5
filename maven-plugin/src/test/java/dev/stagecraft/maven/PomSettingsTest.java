package dev.stagecraft.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.internal.config.Configuration;
import dev.stagecraft.internal.config.Setting;
import dev.stagecraft.internal.config.SettingCatalog;
import dev.stagecraft.internal.config.WebServerSettings;
import java.io.StringReader;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PomSettingsTest {
  private static Map<String, String> flatten(String xml) throws Exception {
    Map<String, String> settings = new LinkedHashMap<>();
    List.of(
            Xpp3DomBuilder.build(new StringReader("<configuration>" + xml + "</configuration>"))
                .getChildren())
        .forEach(element -> PomSettings.flatten("playwright.", element, settings));
    return settings;
  }

  @Test
  void everySettingIsAParameterOfTheGoal() {
    Set<String> settings = new TreeSet<>(Set.of("use", "project", "webServer"));
    SettingCatalog.reaching(Setting.Reach.RUN, Setting.Reach.RUN_OR_PROJECT)
        .keySet()
        .forEach(name -> settings.add(name.split("\\.")[0]));
    // Maven knows these itself.
    settings.removeAll(Set.of("baseDir", "sourceRoots"));

    assertThat(Arrays.stream(SettingsMojo.class.getDeclaredFields()).map(Field::getName))
        .filteredOn(name -> !name.equals("LISTS"))
        .containsExactlyInAnyOrderElementsOf(settings);
  }

  @Test
  void elementsBecomePropertiesInTheirOrder() throws Exception {
    assertThat(
            flatten(
                """
            <expect><toPass><intervals><ms>1</ms><ms>2</ms></intervals></toPass></expect>
            <use><permissions><one>camera</one></permissions><baseURL/></use>
            <project><z><retries>1</retries></z><tags><dependencies>z</dependencies></tags></project>"""))
        .containsExactly(
            Map.entry("playwright.expect.toPass.intervals", "1,2"),
            Map.entry("playwright.use.permissions", "camera"),
            Map.entry("playwright.project.z.retries", "1"),
            Map.entry("playwright.project.tags.dependencies", "z"));
  }

  @Test
  void aWebServersVariablesKeepTheirCommas() throws Exception {
    Map<String, String> settings =
        flatten("<webServer><api><env><HOSTS>a,b</HOSTS><MODE>x=y</MODE></env></api></webServer>");

    assertThat(
            Configuration.of(config -> {}, settings).webServers().get(0).get(WebServerSettings.ENV))
        .containsExactly("HOSTS=a,b", "MODE=x=y");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          groups         ; smoke              ; smoke
          groups         ; !playwright        ;
          groups         ; fast & !playwright ; fast & any()
          groups         ; !playwright-old    ; !playwright-old
          excludedGroups ; playwright         ;
          excludedGroups ; slow, playwright   ; slow,none()
          excludedGroups ; playwright | slow  ; none()| slow
          excludedGroups ; playwright & slow  ; playwright & slow
          """)
  void aTagFilterAmongThePropertiesCountsExceptWhereItKeepsSurefireOffOurTests(
      String name, String value, String expected) {
    Properties properties = new Properties();
    properties.setProperty(name, value);

    assertThat(PomSettings.tagFilters(properties).get("playwright." + name)).isEqualTo(expected);
  }
}
