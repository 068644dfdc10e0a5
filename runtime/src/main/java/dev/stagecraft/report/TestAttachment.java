package dev.stagecraft.report;

/**
 * A file that belongs to an attempt.
 *
 * @param name such as {@code trace}, {@code screenshot}, {@code video} or the user's own
 * @param contentType such as {@code image/png}
 * @param path relative to the report folder, with forward slashes
 */
public record TestAttachment(String name, String contentType, String path) {}
