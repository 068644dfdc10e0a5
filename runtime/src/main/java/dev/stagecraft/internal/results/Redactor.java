package dev.stagecraft.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stagecraft.internal.auth.EnvFile;
import dev.stagecraft.internal.auth.LoadedSecrets;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.text.SecretNames;
import dev.stagecraft.internal.text.TextPair;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Masks credentials in text that is bound for a report. */
public final class Redactor {
  private static final String MASK = "***";

  /** A shorter value would mask innocent words and numbers. */
  private static final int SHORTEST_SECRET = 6;

  private static final String SECRET_PARAMETER =
      "[\\w-]{0,40}(?:password|passwd|secret|token|(?:api|access|private)[-_]?key|credentials?|signature)|key|auth|sig";

  /** In each, the second group is the secret. */
  private static final List<Pattern> PLACES =
      List.of(
          Pattern.compile("(://[^\\s/:@]{0,200}:)([^\\s/@]{1,200})(?=@)"),
          Pattern.compile("(?i)([?&#](?:" + SECRET_PARAMETER + ")=)([^\\s&#\"'<>)]+)"),
          Pattern.compile("(\\bBearer )([\\w.~+/=-]{16,})"));

  /** In each, a name that may be a header's, and as the second group its value. */
  private static final List<Pattern> HEADERS =
      List.of(
          // A line of a call log, of a diff or of curl's output.
          Pattern.compile("(?m)^[ \\t<>+-]*+([\\w-]{1,80}+)(?<!Error|Exception):[ \\t]*+(.+)"),
          // An entry of JSON or of a map. A plain word such as "key" is more often data than a
          // header.
          Pattern.compile(
              "(?i)(?<![\\w-])(\\w{1,40}+-[\\w-]{1,60}+|authorization|cookie|apikey)(?:\": ?\\[?\"|: \\[?\")((?:[^\"\\\\\\n]|\\\\.)++)"),
          Pattern.compile(
              "(?i)(?<=\\{|, )(\\w{1,40}+-[\\w-]{1,60}+|authorization|cookie|apikey)=\\[?([^,}\\]\\n]++)"));

  private final List<String> longestFirst;

  private Redactor(Stream<String> secrets) {
    longestFirst =
        secrets
            .filter(secret -> secret.length() >= SHORTEST_SECRET)
            .distinct()
            .sorted(Comparator.comparing(String::length).reversed())
            .toList();
  }

  /**
   * Knows every secret that was loaded, and the values that the environment and the project's
   * {@code .env} hold under names such as {@code ADMIN_PASSWORD}.
   */
  public static Redactor of(Settings settings) {
    return new Redactor(
        Stream.concat(
                LoadedSecrets.all(),
                Stream.of(System.getenv(), envFile(settings)).flatMap(SecretNames::secretValues))
            .flatMap(Redactor::spellings));
  }

  /** Returns a secret as it is, in a URL, in a quoted string, and line by line. */
  private static Stream<String> spellings(String secret) {
    if (secret.length() < SHORTEST_SECRET) {
      return Stream.empty();
    }
    String inUrl = URLEncoder.encode(secret, UTF_8);
    return Stream.concat(
        Stream.of(
            secret,
            inUrl,
            inUrl.replace("+", "%20"),
            secret.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n"),
            TextPair.revealAll(secret)),
        secret.lines().map(String::strip));
  }

  /** Returns one that knows {@code secrets} as well. */
  public Redactor with(Collection<String> secrets) {
    return new Redactor(Stream.concat(longestFirst.stream(), secrets.stream()));
  }

  public String apply(String text) {
    String masked = text;
    for (String secret : longestFirst) {
      masked = masked.replace(secret, MASK);
    }
    for (Pattern place : PLACES) {
      masked = place.matcher(masked).replaceAll("$1" + MASK);
    }
    for (Pattern header : HEADERS) {
      masked = header.matcher(masked).replaceAll(Redactor::maskIfSecret);
    }
    return masked;
  }

  private static String maskIfSecret(MatchResult header) {
    return Matcher.quoteReplacement(
        SecretNames.isSecretHeader(header.group(1))
            ? header.group().substring(0, header.start(2) - header.start()) + MASK
            : header.group());
  }

  private static Map<String, String> envFile(Settings settings) {
    Path file = settings.resolve(Path.of(".env"));
    try {
      return Files.isRegularFile(file) ? EnvFile.read(file) : Map.of();
    } catch (IllegalArgumentException | UncheckedIOException e) {
      // Then no test got a secret from it either.
      return Map.of();
    }
  }
}
