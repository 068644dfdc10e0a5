package dev.stagecraft.expect;

import dev.stagecraft.internal.snapshot.SnapshotName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options of one {@code toMatchAriaSnapshot} whose template is in a file. */
public final class AriaMatchOptions {
  @Nullable SnapshotName name;

  AriaMatchOptions() {}

  /** Names the baseline, such as {@code menu.aria.yml}; by default it is named after the test. */
  public AriaMatchOptions name(String name) {
    this.name = SnapshotName.of(name);
    return this;
  }

  /** Names the baseline by folders and a file name, which are taken as they are. */
  public AriaMatchOptions name(List<String> segments) {
    this.name = SnapshotName.of(segments);
    return this;
  }
}
