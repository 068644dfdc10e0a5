package dev.stagecraft.internal.report;

import java.util.Map;

/** Colours text for a terminal, or leaves it plain. */
record Palette(boolean enabled) {
  static final Palette PLAIN = new Palette(false);

  static Palette of(Map<String, String> environment) {
    String force = environment.getOrDefault("FORCE_COLOR", "");
    if (!force.isEmpty()) {
      return new Palette(!force.equals("0") && !force.equals("false"));
    }
    return new Palette(
        environment.getOrDefault("NO_COLOR", "").isEmpty() && LiveConsole.columns(environment) > 0);
  }

  String red(String text) {
    return paint("31", text);
  }

  String green(String text) {
    return paint("32", text);
  }

  String cyan(String text) {
    return paint("36", text);
  }

  String bold(String text) {
    return paint("1", text);
  }

  String dim(String text) {
    return paint("2", text);
  }

  String as(DisplayedOutcome outcome, String text) {
    return switch (outcome) {
      case PASSED -> green(text);
      case FAILED -> red(text);
      case FLAKY, INTERRUPTED, DID_NOT_RUN -> paint("33", text);
      case SKIPPED -> dim(text);
    };
  }

  /** Line by line, as log viewers reset the colour at the end of a line. */
  private String paint(String code, String text) {
    String start = "\u001b[" + code + "m";
    return enabled && !text.isEmpty()
        ? start + text.replace("\n", "\u001b[0m\n" + start) + "\u001b[0m"
        : text;
  }
}
