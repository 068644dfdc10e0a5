package dev.stagecraft.internal.selection;

import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.testcase.TestCase;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Which tests belong to a project. */
public final class ProjectFilter {
  private final TestPatterns patterns;
  private final Predicate<Set<String>> tags;

  public ProjectFilter(Settings project, TagSyntax tagSyntax) {
    this.patterns =
        new TestPatterns(
            Stream.concat(
                    project.get(RunSettings.TEST_MATCH).stream(),
                    project.get(RunSettings.TEST_IGNORE).stream().map(pattern -> "!" + pattern))
                .toList());
    this.tags =
        tagSyntax.matcher(project.get(RunSettings.TAGS), project.get(RunSettings.EXCLUDED_TAGS));
  }

  public boolean accepts(TestCase test) {
    return patterns.accepts(test) && tags.test(test.tags());
  }
}
