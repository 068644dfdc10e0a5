package dev.stagecraft.expect;

import dev.stagecraft.internal.expect.Subject;
import dev.stagecraft.internal.snapshot.SnapshotName;
import dev.stagecraft.internal.snapshot.ValueSnapshots;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An assertion about a string. */
public final class StringExpectation extends ValueExpectation<String, StringExpectation> {
  StringExpectation(Subject<String> subject) {
    super(subject, StringExpectation::new);
  }

  /** Expects exactly this string. */
  public void toBe(@Nullable String expected) {
    checkSame(expected);
  }

  /** Expects a string that contains {@code part}. */
  public void toContain(String part) {
    asObject().toContain(part);
  }

  /** Expects a string with a match anywhere in it. */
  public void toMatch(Pattern pattern) {
    asObject().toMatch(pattern);
  }

  /** Expects a string that contains {@code part}, which is not a pattern. */
  public void toMatch(String part) {
    asObject().toMatch(part);
  }

  /** Expects this many characters. */
  public void toHaveLength(int length) {
    asObject().toHaveLength(length);
  }

  /** Like {@link #toMatchSnapshot(String)}, with a {@code .txt} baseline named after the test. */
  public void toMatchSnapshot() {
    ValueSnapshots.matchText(subject, null);
  }

  /**
   * Expects the text of the baseline {@code name}. CRLF against LF and a byte-order mark are no
   * difference; a final line break is. A missing baseline is written, and the test goes on but
   * fails.
   */
  public void toMatchSnapshot(String name) {
    ValueSnapshots.matchText(subject, SnapshotName.of(name));
  }

  /** Like {@link #toMatchSnapshot(String)}, named by folders and a file name taken as they are. */
  public void toMatchSnapshot(List<String> segments) {
    ValueSnapshots.matchText(subject, SnapshotName.of(segments));
  }
}
