package dev.stagecraft.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.internal.builtin.BuiltinGraph;
import dev.stagecraft.internal.config.Setting;
import dev.stagecraft.internal.config.SettingCatalog;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.ReflectionSupport;

class PublicApiTest {
  private static final Path BASELINE = Path.of("src/test/resources/public-api.txt");

  /** The packages that a test may import whole, beside ours. */
  private static final List<String> NEIGHBOURS =
      List.of(
          "java.lang",
          "java.io",
          "java.net",
          "java.net.http",
          "java.nio.file",
          "java.time",
          "java.util",
          "java.util.concurrent",
          "java.util.function",
          "java.util.regex",
          "java.util.stream",
          "com.microsoft.playwright",
          "com.microsoft.playwright.assertions",
          "com.microsoft.playwright.junit",
          "com.microsoft.playwright.options",
          "org.junit.jupiter.api",
          "org.junit.jupiter.api.condition",
          "org.junit.jupiter.api.extension",
          "org.junit.jupiter.api.io",
          "org.junit.jupiter.api.parallel",
          "org.junit.jupiter.params",
          "org.junit.jupiter.params.provider");

  /** What is promised: the signatures, and the names of the settings. */
  private static SortedSet<String> current() {
    SortedSet<String> lines = PublicApi.signatures();
    for (Setting.Reach reach : Setting.Reach.values()) {
      SettingCatalog.reaching(reach)
          .keySet()
          .forEach(
              name ->
                  lines.add(
                      "setting: "
                          + (reach == Setting.Reach.WEB_SERVER ? "webServer." : "")
                          + name));
    }

    BuiltinGraph.with(List.of()).names().forEach(name -> lines.add("built-in: " + name));
    return lines;
  }

  @Test
  void nothingIsRemovedOrChanged() throws IOException {
    List<String> gone = new ArrayList<>(Files.readAllLines(BASELINE));
    gone.removeAll(current());

    assertThat(gone)
        .as("Released programs may use these. Keep them, and add what you need beside them")
        .isEmpty();
  }

  @Test
  void everyAdditionIsRecorded() throws IOException {
    SortedSet<String> recorded = new TreeSet<>(Files.readAllLines(BASELINE));
    if (Boolean.getBoolean("recordApi")) {
      recorded.addAll(current());
      Files.writeString(BASELINE, String.join("\n", recorded) + "\n");
    }
    SortedSet<String> added = current();
    added.removeAll(recorded);

    assertThat(added)
        .as("These are new promises. If they are meant to be, run this test with -DrecordApi")
        .isEmpty();
  }

  @Test
  void noSignatureShowsAnInternalType() {
    assertThat(PublicApi.signatures()).noneMatch(line -> line.contains("internal."));
  }

  @Test
  void noNameClashesWithOneThatATestImports() {
    List<String> names =
        PublicApi.types().stream()
            .filter(type -> type.getEnclosingClass() == null)
            .map(Class::getSimpleName)
            .toList();

    assertThat(names).doesNotHaveDuplicates();
    assertThat(
            NEIGHBOURS.stream()
                .flatMap(neighbour -> names.stream().map(name -> neighbour + "." + name)))
        .noneMatch(
            name ->
                ReflectionSupport.tryToLoadClass(name)
                    .toOptional()
                    .filter(type -> Modifier.isPublic(type.getModifiers()))
                    .isPresent());
  }
}
