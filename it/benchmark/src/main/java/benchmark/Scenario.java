package benchmark;

import java.util.Locale;

/** What can be measured. */
enum Scenario {
  REALISTIC,
  GREEN,
  STEPS,
  FAILING,
  REUSE,
  COLD,
  WATCH,
  UI,
  IMAGES,
  PROCESSOR,
  BROWSERLESS,
  PROJECTS,
  GROWTH;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
