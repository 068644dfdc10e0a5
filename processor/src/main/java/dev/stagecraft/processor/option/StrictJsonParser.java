package dev.stagecraft.processor.option;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads strict JSON into maps, lists, null and, for every other value, its text. A library would be
 * one more jar on every user's processor path.
 */
final class StrictJsonParser {
  private static final Pattern LITERAL =
      Pattern.compile("true|false|null|-?(?:0|[1-9]\\d*+)(?:\\.\\d++)?(?:[eE][+-]?\\d++)?");
  private static final Pattern STRING =
      Pattern.compile("\"((?:[^\"\\\\\\x00-\\x1f]++|\\\\[\"\\\\/bfnrt]|\\\\u\\p{XDigit}{4})*+)\"");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u(.{4})|(.))");
  private static final int MAX_DEPTH = 255;

  private final String text;
  private int position;

  private StrictJsonParser(String text) {
    this.text = text;
  }

  /**
   * Throws {@link IllegalArgumentException} with the position, but not the text: it may be secret.
   */
  static @Nullable Object read(String text) {
    StrictJsonParser reader = new StrictJsonParser(text);
    Object value = reader.value(0);
    reader.skipSpace();
    reader.require(reader.position == text.length());
    return value;
  }

  private @Nullable Object value(int depth) {
    skipSpace();
    if (depth == MAX_DEPTH && (text.startsWith("{", position) || text.startsWith("[", position))) {
      throw new IllegalArgumentException(
          "write JSON that is nested no deeper than the limit of " + MAX_DEPTH + " levels");
    }
    if (take('{')) {
      Map<String, @Nullable Object> object = new LinkedHashMap<>();
      items(
          '}',
          () -> {
            String key = string();
            require(take(':'));
            object.put(key, value(depth + 1));
          });
      return object;
    } else if (take('[')) {
      List<@Nullable Object> array = new ArrayList<>();
      items(']', () -> array.add(value(depth + 1)));
      return array;
    } else if (text.startsWith("\"", position)) {
      return string();
    }
    String literal = match(LITERAL).group();
    return literal.equals("null") ? null : literal;
  }

  private void items(char end, Runnable item) {
    if (!take(end)) {
      do {
        item.run();
      } while (take(','));
      require(take(end));
    }
  }

  private String string() {
    return ESCAPE
        .matcher(match(STRING).group(1))
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    escape.group(1) != null
                        ? Character.toString(Integer.parseInt(escape.group(1), 16))
                        : escape.group().replace("\\/", "/").translateEscapes()));
  }

  private Matcher match(Pattern token) {
    skipSpace();
    Matcher matcher = token.matcher(text).region(position, text.length());
    require(matcher.lookingAt());
    position = matcher.end();
    return matcher;
  }

  private boolean take(char expected) {
    skipSpace();
    boolean found = position < text.length() && text.charAt(position) == expected;
    position += found ? 1 : 0;
    return found;
  }

  private void skipSpace() {
    while (position < text.length() && " \t\r\n".indexOf(text.charAt(position)) >= 0) {
      position++;
    }
  }

  private void require(boolean condition) {
    if (!condition) {
      throw new IllegalArgumentException(
          "write it as JSON, which it stops being at character " + (position + 1));
    }
  }
}
