package dev.stagecraft.internal.jupiter;

import dev.stagecraft.internal.config.ConfigException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestTag;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TagFilter;

/** JUnit's tag expressions, applied to a set of tags. */
public final class TagExpressions implements Predicate<Set<String>> {
  private final List<PostDiscoveryFilter> filters = new ArrayList<>();

  /**
   * Accepts tags that match one of {@code included}, if there are any, and none of {@code
   * excluded}.
   */
  public TagExpressions(List<String> included, List<String> excluded) {
    try {
      if (!included.isEmpty()) {
        filters.add(TagFilter.includeTags(included));
      }
      if (!excluded.isEmpty()) {
        filters.add(TagFilter.excludeTags(excluded));
      }
    } catch (org.junit.platform.commons.JUnitException e) {
      throw new ConfigException(String.valueOf(e.getMessage()), e);
    }
  }

  @Override
  public boolean test(Set<String> tags) {
    return filters.stream().allMatch(filter -> filter.apply(new Tagged(tags)).included());
  }

  /** JUnit evaluates its expressions only on descriptors. */
  private static final class Tagged extends AbstractTestDescriptor {
    private final Set<String> tags;

    Tagged(Set<String> tags) {
      super(UniqueId.root("tags", "tags"), "tags");
      this.tags = tags;
    }

    @Override
    public Set<TestTag> getTags() {
      return tags.stream()
          .filter(TestTag::isValid)
          .map(TestTag::create)
          .collect(Collectors.toSet());
    }

    @Override
    public TestDescriptor.Type getType() {
      return TestDescriptor.Type.TEST;
    }
  }
}
