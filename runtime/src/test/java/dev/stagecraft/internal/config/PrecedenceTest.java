package dev.stagecraft.internal.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.BuiltinOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PrecedenceTest {
  private final Map<String, String> properties = new LinkedHashMap<>();

  private void pom(String name, Object value) {
    properties.put("playwright." + name, String.valueOf(value));
  }

  private void flag(String name, Object value) {
    pom(name, value);
    properties.merge(PropertySource.COMMAND_LINE, "playwright." + name, (a, b) -> a + "\n" + b);
  }

  /** Each bit says whether one of the six places gives a value. */
  static IntStream places() {
    return IntStream.range(1, 1 << 6);
  }

  @ParameterizedTest
  @MethodSource("places")
  void theStrongestPlaceWinsForSettingsAndOptions(int places) {
    List<Integer> given =
        IntStream.range(0, 6).filter(place -> (places >> place & 1) == 1).boxed().toList();
    for (int place : given.stream().filter(place -> place >= 2).toList()) {
      for (String name : List.of("retries", "use.locale")) {
        String key = place % 2 == 0 ? name : "project.phone." + name;
        if (place < 4) {
          pom(key, place);
        } else {
          flag(key, place);
        }
      }
    }

    Settings phone =
        Configuration.of(
                config -> {
                  if (given.contains(0)) {
                    config.retries(0).use(BuiltinOptions.LOCALE, "0");
                  }
                  config.project(
                      "phone",
                      project -> {
                        if (given.contains(1)) {
                          project.retries(1).use(BuiltinOptions.LOCALE, "1");
                        }
                      });
                },
                properties)
            .projects()
            .get(0);

    int strongest = given.get(given.size() - 1);
    assertThat(phone.get(RunSettings.RETRIES)).isEqualTo(strongest);
    assertThat(phone.options().get("locale").read("locale", () -> String.class))
        .isEqualTo(String.valueOf(strongest));
  }

  @Test
  void aFlagChangesNeitherTheOrderOfProjectsNorWhatTheyDeclare() {
    pom("project.z.retries", 1);
    pom("project.a.repeatEach", 2);
    flag("project.z.retries", 3);
    flag("repeatEach", 5);

    Configuration configuration = Configuration.of(config -> {}, properties);

    assertThat(configuration.projects()).extracting(Settings::project).containsExactly("z", "a");
    assertThat(configuration.projectAsDeclared("a").get(RunSettings.REPEAT_EACH)).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "build.gradle, build",
    "build.gradle.kts, build",
    "build.gradle pom.xml, target",
    "Makefile, target"
  })
  void reportsGoUnderTheBuildToolsFolder(String files, String folder, @TempDir Path project)
      throws IOException {
    for (String file : files.split(" ")) {
      Files.createFile(project.resolve(file));
    }
    pom("baseDir", project);

    assertThat(Configuration.of(config -> {}, properties).run().reportDir())
        .isEqualTo(project.resolve(folder).resolve("playwright-reports"));
  }
}
