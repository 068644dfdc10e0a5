package dev.stagecraft.report;

/**
 * A note on an attempt.
 *
 * @param type {@code skip}, {@code fixme}, {@code fail}, {@code slow} or the user's own
 * @param description its text
 */
public record TestAnnotation(String type, String description) {}
