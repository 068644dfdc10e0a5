package dev.stagecraft.expect;

import dev.stagecraft.internal.expect.Subject;
import dev.stagecraft.internal.expect.Values;
import java.util.regex.Pattern;

/** An assertion about a string. */
public final class StringExpectation extends ValueExpectation<String, StringExpectation> {
  StringExpectation(Subject<String> subject) {
    super(subject, StringExpectation::new);
  }

  /** Expects a string that contains {@code part}. */
  public void toContain(String part) {
    subject.check("toContain", actual -> Values.hasSubstring(actual, part));
  }

  /** Expects a string with a match anywhere in it. */
  public void toMatch(Pattern pattern) {
    subject.check("toMatch", actual -> Values.matches(actual, pattern));
  }

  /** Expects a string that contains {@code part}, which is not a pattern. */
  public void toMatch(String part) {
    subject.check("toMatch", actual -> Values.hasSubstring(actual, part));
  }

  /** Expects this many characters. */
  public void toHaveLength(int length) {
    subject.check("toHaveLength", actual -> Values.hasLength(actual, length));
  }
}
