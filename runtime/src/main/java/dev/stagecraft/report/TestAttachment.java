package dev.stagecraft.report;

import org.jspecify.annotations.Nullable;

/**
 * A file that belongs to an attempt.
 *
 * @param name such as {@code trace}, {@code screenshot}, {@code video} or the user's own
 * @param contentType such as {@code image/png}
 * @param path relative to the report folder, with forward slashes
 * @param baseline for the actual value of a failed snapshot, the file that accepting it would
 *     write, relative to the project and with forward slashes; else null
 */
public record TestAttachment(
    String name, String contentType, String path, @Nullable String baseline) {
  /** Makes an attachment that is offered for no baseline. */
  public TestAttachment(String name, String contentType, String path) {
    this(name, contentType, path, null);
  }
}
