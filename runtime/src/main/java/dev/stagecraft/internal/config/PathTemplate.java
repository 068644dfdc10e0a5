package dev.stagecraft.internal.config;

import dev.stagecraft.internal.text.Suggestions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where baselines go, written with tokens such as <code>{arg}</code> and <code>{-projectName}
 * </code>.
 *
 * @param parts the template in order
 */
public record PathTemplate(List<Part> parts) {
  private static final Pattern TOKEN = Pattern.compile("\\{([^A-Za-z{}]?)([^{}]*)}");

  /** What a template can name. */
  public enum Token {
    TEST_DIR("testDir"),
    SNAPSHOT_DIR("snapshotDir"),
    TEST_FILE_DIR("testFileDir"),
    TEST_FILE_PATH("testFilePath"),
    TEST_FILE_NAME("testFileName"),
    TEST_FILE_BASE_NAME("testFileBaseName"),
    TEST_CLASS("testClass"),
    TEST_NAME("testName"),
    PROJECT_NAME("projectName"),
    PLATFORM("platform"),
    SNAPSHOT_SUFFIX("snapshotSuffix"),
    ARG("arg"),
    EXT("ext");

    private final String spelling;

    Token(String spelling) {
      this.spelling = spelling;
    }
  }

  /**
   * A piece of a template.
   *
   * @param text literal text, or the token's prefix, which is left out with an empty value
   * @param token null for literal text
   */
  public record Part(String text, @Nullable Token token) {}

  /** Reads a template, throwing {@link IllegalArgumentException} with the reason if it is bad. */
  public static PathTemplate parse(String template) {
    String text = template.strip().replace('\\', '/');
    List<Part> parts = new ArrayList<>();
    Matcher token = TOKEN.matcher(text);
    int end = 0;
    while (token.find()) {
      parts.add(new Part(text.substring(end, token.start()), null));
      parts.add(new Part(token.group(1), named(token.group(2))));
      end = token.end();
    }
    parts.add(new Part(text.substring(end), null));
    parts.removeIf(part -> part.token() == null && part.text().isEmpty());
    PathTemplate parsed = new PathTemplate(List.copyOf(parts));
    if (!parsed.has(Token.ARG)) {
      throw new IllegalArgumentException(
          "\"" + template + "\" needs {arg}, or a test's snapshots would share one file");
    }
    return parsed;
  }

  /** Whether any of the tokens occurs. */
  public boolean has(Token... tokens) {
    return parts.stream().anyMatch(part -> Arrays.asList(tokens).contains(part.token()));
  }

  /** Returns the template with each token replaced by its value. */
  public String render(Function<Token, String> values) {
    StringBuilder path = new StringBuilder();
    for (Part part : parts) {
      String value = part.token() == null ? "" : values.apply(part.token());
      if (part.token() == null || !value.isEmpty()) {
        path.append(part.text()).append(value);
      }
    }
    return path.toString();
  }

  private static Token named(String name) {
    Map<String, Token> tokens = new LinkedHashMap<>();
    Arrays.stream(Token.values()).forEach(token -> tokens.put(token.spelling, token));
    Token token = tokens.get(name);
    if (token == null) {
      throw new IllegalArgumentException(
          "there is no token \"" + name + "\"" + Suggestions.ending(name, tokens.keySet()));
    }
    return token;
  }
}
