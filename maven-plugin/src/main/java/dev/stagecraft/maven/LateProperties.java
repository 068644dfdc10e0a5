package dev.stagecraft.maven;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluator;

/**
 * The build's properties as they are when the tests start, with those that other plugins have set
 * since Maven read the POM.
 */
record LateProperties(ExpressionEvaluator evaluator) {
  private static final Pattern MAVEN_STYLE = Pattern.compile("\\$\\{([^}]+)}");

  /** Maven leaves these alone, even if the POM gives the property a first value. */
  static final Pattern SUREFIRE_STYLE = Pattern.compile("@\\{([^}]+)}");

  Optional<String> get(String name) {
    if (name.equals("surefire.forkNumber")) {
      return Optional.of("1");
    }
    try {
      return Optional.ofNullable(evaluator.evaluate("${" + name + "}")).map(Object::toString);
    } catch (ExpressionEvaluationException e) {
      return Optional.empty();
    }
  }

  /** Replaces the references to known properties. Others stay, as a shell may know them. */
  String resolve(String text) {
    return replace(SUREFIRE_STYLE, replace(MAVEN_STYLE, text));
  }

  /** As in Maven, a value that is only a reference to an unknown property is no value. */
  Optional<String> valueOf(String text) {
    return Optional.of(resolve(text)).filter(value -> !MAVEN_STYLE.matcher(value).matches());
  }

  private String replace(Pattern reference, String text) {
    return reference
        .matcher(text)
        .replaceAll(match -> Matcher.quoteReplacement(get(match.group(1)).orElse(match.group())));
  }
}
