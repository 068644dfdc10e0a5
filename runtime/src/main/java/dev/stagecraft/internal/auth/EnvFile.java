package dev.stagecraft.internal.auth;

import dev.stagecraft.internal.io.TextFiles;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a {@code .env} file: {@code NAME=value} lines with comments, {@code export} and quotes.
 * Variables are not expanded, as a dollar sign is more often part of a password.
 */
public final class EnvFile {
  private static final Pattern BLANK_OR_COMMENT = Pattern.compile("\\h*(#[^\n]*)?\n");
  private static final Pattern NAME =
      Pattern.compile("\\h*(?:(?:export|set|SET)\\h+|\\$env:)?([A-Za-z_][\\w.-]*)\\h*=");
  private static final Pattern OPENING_QUOTE = Pattern.compile("\\h*([\"'`])");
  private static final Pattern REST_OF_LINE = Pattern.compile("([^\n]*)\n");
  private static final Pattern CURLY_QUOTED = Pattern.compile("[“‘„].*[”’“]");
  private static final Map<Character, Character> ESCAPES =
      Map.of('n', '\n', 'r', '\r', '"', '"', '\\', '\\');

  private final Path file;
  private final String text;
  private int position;

  private EnvFile(Path file) {
    this.file = file;
    this.text = TextFiles.read(file, "file").replaceAll("\r\n?", "\n") + "\n";
  }

  /** Returns the values by name; of two with one name, the later. */
  public static Map<String, String> read(Path file) {
    return new EnvFile(file).readAll();
  }

  private Map<String, String> readAll() {
    Map<String, String> values = new LinkedHashMap<>();
    while (position < text.length()) {
      if (take(BLANK_OR_COMMENT).isEmpty()) {
        String name =
            take(NAME)
                .orElseThrow(() -> problem(position, "it is neither NAME=value nor a comment"))
                .group(1);
        Optional<Matcher> quote = take(OPENING_QUOTE);
        values.put(name, quote.isPresent() ? quoted(quote.get().group(1).charAt(0)) : bare());
      }
    }
    return values;
  }

  /** A hash sign starts a comment only after a space, as in a shell. */
  private String bare() {
    int start = position;
    String value =
        take(REST_OF_LINE)
            .orElseThrow()
            .group(1)
            .replaceFirst("\\h#.*", "")
            .replaceAll("^\\h+|\\h+$", "");
    if (CURLY_QUOTED.matcher(value).matches()) {
      throw problem(start, "its value has typographic quotes; use straight ones");
    }
    return value;
  }

  private String quoted(char quote) {
    int start = position;
    StringBuilder value = new StringBuilder();
    for (; position < text.length() && text.charAt(position) != quote; position++) {
      char next = text.charAt(position);
      Character escaped =
          quote == '"' && next == '\\' ? ESCAPES.get(text.charAt(position + 1)) : null;
      if (escaped == null) {
        value.append(next);
      } else {
        value.append(escaped);
        position++;
      }
    }
    if (position == text.length()) {
      throw problem(start, "its quote is never closed");
    }
    position++;
    if (take(BLANK_OR_COMMENT).isEmpty()) {
      throw problem(
          start,
          "text follows its closing quote; put a value that has quotes inside the other kind");
    }
    return value.toString();
  }

  private Optional<Matcher> take(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(position, text.length());
    if (!matcher.lookingAt()) {
      return Optional.empty();
    }
    position = matcher.end();
    return Optional.of(matcher);
  }

  private IllegalArgumentException problem(int at, String reason) {
    long line = 1 + text.chars().limit(at).filter(character -> character == '\n').count();
    return new IllegalArgumentException(
        "Cannot read line %s of %s: %s.".formatted(line, file, reason));
  }
}
