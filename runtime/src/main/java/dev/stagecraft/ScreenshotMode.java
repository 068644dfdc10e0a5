package dev.stagecraft;

/** Which attempts end with a screenshot of each open page. */
public enum ScreenshotMode {
  /** None. */
  OFF,
  /** All. */
  ON,
  /** Those that fail. */
  ONLY_ON_FAILURE,
  /** The first attempt, if it fails. */
  ON_FIRST_FAILURE
}
