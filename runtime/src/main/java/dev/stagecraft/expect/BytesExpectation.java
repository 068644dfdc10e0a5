package dev.stagecraft.expect;

import dev.stagecraft.internal.expect.Subject;
import dev.stagecraft.internal.snapshot.SnapshotName;
import dev.stagecraft.internal.snapshot.ValueSnapshots;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An assertion about bytes, such as an image or a download. */
public final class BytesExpectation extends ValueExpectation<byte[], BytesExpectation> {
  BytesExpectation(Subject<byte[]> subject) {
    super(subject, BytesExpectation::new);
  }

  /** Expects exactly these bytes. */
  public void toBe(byte @Nullable [] expected) {
    checkSame(expected);
  }

  /** Expects this many bytes. */
  public void toHaveLength(int length) {
    asObject().toHaveLength(length);
  }

  /**
   * Like {@link #toMatchSnapshot(String)}, with a baseline named after the test and the content.
   */
  public void toMatchSnapshot() {
    toMatchSnapshot(options -> {});
  }

  /** Like {@link #toMatchSnapshot()}, with an image's tolerances. */
  public void toMatchSnapshot(Consumer<ImageMatchOptions> options) {
    match(null, options);
  }

  /**
   * Expects the content of the baseline {@code name}: by pixels if the name is that of a PNG or
   * JPEG file, else byte for byte. A missing baseline is written, and the test goes on but fails.
   */
  public void toMatchSnapshot(String name) {
    toMatchSnapshot(name, options -> {});
  }

  /** Like {@link #toMatchSnapshot(String)}, with an image's tolerances. */
  public void toMatchSnapshot(String name, Consumer<ImageMatchOptions> options) {
    match(SnapshotName.of(name), options);
  }

  /** Like {@link #toMatchSnapshot(String)}, named by folders and a file name taken as they are. */
  public void toMatchSnapshot(List<String> segments) {
    toMatchSnapshot(segments, options -> {});
  }

  /** Like {@link #toMatchSnapshot(List)}, with an image's tolerances. */
  public void toMatchSnapshot(List<String> segments, Consumer<ImageMatchOptions> options) {
    match(SnapshotName.of(segments), options);
  }

  private void match(@Nullable SnapshotName name, Consumer<ImageMatchOptions> options) {
    ValueSnapshots.matchBytes(subject, name, edited(new ImageMatchOptions(), options).tolerance);
  }
}
