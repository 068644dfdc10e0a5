package dev.stagecraft.internal.selection;

import dev.stagecraft.internal.attempt.TestIdentity;
import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.config.Settings;
import java.util.stream.Stream;

/** Which tests belong to a project. */
public final class ProjectFilter {
  private final TestPatterns patterns;
  private final TagExpressions tags;

  public ProjectFilter(Settings project) {
    this.patterns =
        new TestPatterns(
            Stream.concat(
                    project.get(RunSettings.TEST_MATCH).stream(),
                    project.get(RunSettings.TEST_IGNORE).stream().map(pattern -> "!" + pattern))
                .toList());
    this.tags =
        new TagExpressions(project.get(RunSettings.TAGS), project.get(RunSettings.EXCLUDED_TAGS));
  }

  public boolean accepts(TestIdentity test) {
    return patterns.accepts(test) && tags.test(test.tags());
  }
}
