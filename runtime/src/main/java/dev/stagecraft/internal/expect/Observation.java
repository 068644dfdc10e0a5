package dev.stagecraft.internal.expect;

import dev.stagecraft.internal.text.TextPair;
import org.jspecify.annotations.Nullable;

/**
 * The result of checking a value once.
 *
 * @param pass whether the value is as the matcher says, before any negation
 * @param relation the words before the expected value, such as "greater than"; may be empty
 * @param detail more about a failure; may be empty
 */
public record Observation(
    boolean pass,
    String relation,
    @Nullable Object expected,
    @Nullable Object actual,
    String detail) {

  public static Observation of(
      boolean pass, String relation, @Nullable Object expected, @Nullable Object actual) {
    return new Observation(pass, relation, expected, actual, "");
  }

  /** A result whose expectation is only words, such as "truthy". */
  public static Observation inWords(boolean pass, String expected, @Nullable Object actual) {
    return of(pass, "", new ValuePrinter.Words(expected), actual);
  }

  Observation withDetail(String detail) {
    return new Observation(pass, relation, expected, actual, detail);
  }

  /** Returns the lines of a failure. */
  String explain(boolean negated) {
    TextPair shown =
        negated
            ? new TextPair(ValuePrinter.brief(expected), ValuePrinter.brief(actual))
            : ValuePrinter.contrast(expected, actual);
    String wanted = shown.expected();
    String got = shown.actual();
    if (!negated
        && relation.isEmpty()
        && wanted.equals(got)
        && expected != null
        && actual != null) {
      wanted += " (" + expected.getClass().getName() + ")";
      got += " (" + actual.getClass().getName() + ")";
    }
    return (detail.isEmpty() || negated ? "" : detail + "\n\n")
        + "Expected: "
        + (negated ? "not " : "")
        + (relation.isEmpty() ? "" : relation + " ")
        + wanted
        + "\nReceived: "
        + got;
  }
}
