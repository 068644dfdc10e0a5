package dev.stagecraft.processor.diagnostic;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The kinds of compile error. Each is explained in {@code docs/compile-errors.md}. */
public enum ErrorTag {
  UNKNOWN_FIXTURE,
  FIXTURE_TYPE,
  AMBIGUOUS_FIXTURE,
  PARAMETER_ORDER,
  FIXTURE_CYCLE,
  SCOPE_MISMATCH,
  HOOK_FIXTURE,
  BAD_OVERRIDE,
  DUPLICATE_FIXTURE,
  PRIVATE_FIXTURE,
  INJECTED_FIELD,
  INSTANCE_FIXTURE,
  FIXTURE_DECLARATION,
  FIXTURE_CLASS,
  UNKNOWN_OPTION,
  OPTION_VALUE,
  OPTION_DEPENDENCY,
  OPTION_DECLARATION,
  MISPLACED_ANNOTATION,
  CONFIGURE_METHOD,
  NEGATIVE_VALUE,
  SERIAL_CONFLICT,
  USE_PLAYWRIGHT,
  MISSING_TYPE,
  MISSING_COMPANION,
  GENERATED_FILE,
  PROCESSOR_FAILURE;

  /** Returns the tag as messages show it, such as {@code [UnknownFixture]}. */
  @Override
  public String toString() {
    return Arrays.stream(name().split("_"))
        .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
        .collect(Collectors.joining("", "[", "]"));
  }
}
