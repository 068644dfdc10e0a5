package dev.stagecraft.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks the manual's GitHub workflows, which no test can run. */
class ManualWorkflowsTest {
  private static List<String> workflows() throws IOException {
    return ManualPage.all().stream()
        .flatMap(page -> page.blocks("yaml").stream())
        .filter(block -> block.contains("runs-on:"))
        .toList();
  }

  @Test
  void everyJobInstallsStagecraftBeforeItRunsAGoal() throws IOException {
    assertThat(
            workflows().stream().flatMap(workflow -> Stream.of(workflow.split("runs-on:")).skip(1)))
        .isNotEmpty()
        .allSatisfy(
            job ->
                assertThat(job)
                    .containsSubsequence(
                        "path: stagecraft", "-f stagecraft install", " playwright:"));
  }

  @Test
  void actionlintFindsNothingWrong(@TempDir Path folder) throws Exception {
    Optional<Path> actionlint =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .map(entry -> Path.of(entry, "actionlint"))
            .filter(Files::isExecutable)
            .findFirst();
    if (actionlint.isEmpty()) {
      String note = "Left out the check of the manual's workflows: actionlint is not on the PATH.";
      System.err.println(note);
      Assumptions.abort(note);
    }
    for (String workflow : workflows()) {
      Path file = Files.writeString(folder.resolve("workflow.yml"), workflow);
      Process check =
          new ProcessBuilder(actionlint.get().toString(), file.toString())
              .redirectErrorStream(true)
              .start();
      String output = new String(check.getInputStream().readAllBytes(), UTF_8);
      assertThat(check.waitFor()).as(output).isZero();
    }
  }
}
