package dev.stagecraft.internal.attempt;

import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.testcase.TestCase;
import dev.stagecraft.internal.text.FileNames;
import java.util.List;
import java.util.StringJoiner;

/**
 * What is settled before an attempt begins.
 *
 * @param test which test it is
 * @param settings those of its project
 * @param retry 0 for the first attempt
 * @param repeatIndex which copy of the test it is
 * @param runServices what lives as long as the run
 */
public record AttemptPlan(
    TestCase test, Settings settings, int retry, int repeatIndex, Services runServices) {
  /** The name of the output folder: readable, and made unique by a hash of what it leaves out. */
  String folderName() {
    StringJoiner words = new StringJoiner("-");
    List<String> classes = test.classPath();
    classes.subList(classes.size() - test.classNames().size(), classes.size()).forEach(words::add);
    if (!test.isHook()) {
      words.add(test.method());
    }
    test.id().invocations().forEach(index -> words.add(index.toString()));
    String project = settings.project();
    return FileNames.shorten(FileNames.sanitize(words.toString()), 60)
        + "-"
        + FileNames.hash(project + "\n" + test.id(), 10)
        + (project.isEmpty() ? "" : "-" + FileNames.shorten(FileNames.sanitize(project), 40))
        + (retry == 0 ? "" : "-retry" + retry)
        + (repeatIndex == 0 ? "" : "-repeat" + repeatIndex);
  }
}
