package dev.stagecraft.internal.results;

import dev.stagecraft.internal.auth.EnvFile;
import dev.stagecraft.internal.config.Settings;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Masks credentials in text that is bound for a report. */
public final class Redactor {
  private static final String MASK = "***";

  /** A shorter value would mask innocent words and numbers. */
  private static final int SHORTEST_SECRET = 6;

  private static final String SECRET_WORDS =
      "password|passwd|secret|token|api[-_]?key|access[-_]?key|private[-_]?key|credentials?";
  private static final Pattern SECRET_VARIABLE =
      Pattern.compile("(?i)(?:.*_)?(?:" + SECRET_WORDS + "|pass)(?:_?key)?(?:_?\\d+)?");

  /** In each, the second group is the secret. */
  private static final List<Pattern> PLACES =
      List.of(
          Pattern.compile(
              "(?im)^([ \\t-]*(?:(?:proxy-)?authorization|(?:set-)?cookie|x-[\\w-]{0,40}(?:key|token|secret)): )(.+)"),
          Pattern.compile("(://[^\\s/:@]{0,200}:)([^\\s/@]{1,200})(?=@)"),
          Pattern.compile(
              "(?i)([?&#][\\w-]{0,40}(?:" + SECRET_WORDS + "|signature)=)([^\\s&#\"'<>)]+)"),
          Pattern.compile("(\\bBearer )([\\w.~+/=-]{16,})"));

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
   * Knows the values that the environment and the project's {@code .env} hold under names such as
   * {@code ADMIN_PASSWORD}.
   */
  public static Redactor of(Settings settings) {
    return new Redactor(
        Stream.of(System.getenv(), envFile(settings))
            .flatMap(variables -> variables.entrySet().stream())
            .filter(variable -> SECRET_VARIABLE.matcher(variable.getKey()).matches())
            .map(Map.Entry::getValue));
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
    return masked;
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
