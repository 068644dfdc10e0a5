package dev.stagecraft;

/** Which attempts record a trace or a video, and which recordings are kept. */
public enum RecordingMode {
  /** Records nothing. */
  OFF,
  /** Records and keeps every attempt. */
  ON,
  /** Records and keeps the first retry. */
  ON_FIRST_RETRY,
  /** Records and keeps every retry. */
  ON_ALL_RETRIES,
  /** Records every attempt and keeps those that fail. */
  RETAIN_ON_FAILURE,
  /** Records the first attempt and keeps it if it fails. */
  RETAIN_ON_FIRST_FAILURE,
  /** Records every attempt, and keeps those that fail and every retry. */
  RETAIN_ON_FAILURE_AND_RETRIES
}
