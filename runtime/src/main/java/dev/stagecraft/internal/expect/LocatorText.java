package dev.stagecraft.internal.expect;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonElement;
import com.microsoft.playwright.Locator;
import dev.stagecraft.internal.json.Json;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Shows a locator as the calls that made it, where Playwright prints its own selector language. */
public final class LocatorText {
  private static final String QUOTED = "\"(?:\\\\.|[^\"\\\\])*+\"";
  private static final Pattern STEP =
      Pattern.compile("(?s)\\G(?: >> )?((?:\\\\.|" + QUOTED + "|(?! >> ).)++)");
  private static final Pattern ENGINE = Pattern.compile("(?s)(internal:[a-z-]+|nth|visible)=(.*)");
  private static final Pattern ATTRIBUTE =
      Pattern.compile("(?s)\\[([\\w-]+)=(" + QUOTED + "[is]?|/.*/[a-z]*|\\w+)]");
  private static final Pattern DESCRIPTION =
      Pattern.compile(" >> internal:describe=(" + QUOTED + ")$");

  private LocatorText() {}

  /** Returns such as {@code getByRole(BUTTON, name="Save").first()}; plain CSS stays as it is. */
  static String of(Locator locator) {
    return ofSelector(locator.toString().replaceFirst("^Locator@", ""));
  }

  /** The same for a locator's selector. A locator with a description is shown by that. */
  public static String ofSelector(String selector) {
    Matcher description = DESCRIPTION.matcher(selector);
    if (description.find()) {
      return Json.tryParse(description.group(1)).map(JsonElement::getAsString).orElse(selector);
    }
    return selector.contains("internal:") ? calls(selector) : selector;
  }

  private static String calls(String selector) {
    return STEP.matcher(selector).results().map(step -> call(step.group(1))).collect(joining("."));
  }

  private static String call(String step) {
    Matcher engine = ENGINE.matcher(step);
    if (!engine.matches()) {
      return locator(step);
    }
    String argument = engine.group(2);
    return switch (engine.group(1).replace("internal:", "")) {
      case "role" -> byRole(argument);
      case "text" -> "getByText(" + text(argument) + ")";
      case "label" -> "getByLabel(" + text(argument) + ")";
      case "testid" -> byAttribute(step, name -> "TestId");
      case "attr" -> byAttribute(step, LocatorText::getterOf);
      case "has-text" -> "filter(hasText=" + text(argument) + ")";
      case "has-not-text" -> "filter(hasNotText=" + text(argument) + ")";
      case "has" -> "filter(has=" + inner(argument) + ")";
      case "has-not" -> "filter(hasNot=" + inner(argument) + ")";
      case "and" -> "and(" + inner(argument) + ")";
      case "or" -> "or(" + inner(argument) + ")";
      case "chain" -> "locator(" + inner(argument) + ")";
      case "visible" -> "filter(" + step + ")";
      case "nth" ->
          Map.of("0", "first()", "-1", "last()").getOrDefault(argument, "nth(" + argument + ")");
      default -> step.equals("internal:control=enter-frame") ? "contentFrame()" : locator(step);
    };
  }

  private static String byRole(String argument) {
    String role = argument.replaceFirst("(?s)\\[.*", "").toUpperCase(Locale.ROOT);
    return ATTRIBUTE
        .matcher(argument)
        .results()
        .map(attribute -> ", " + attribute.group(1) + "=" + text(attribute.group(2)))
        .collect(joining("", "getByRole(" + role, ")"));
  }

  private static String byAttribute(String step, UnaryOperator<String> getterOf) {
    Matcher attribute = ATTRIBUTE.matcher(step);
    if (!attribute.find()) {
      return locator(step);
    }
    String getter = getterOf.apply(attribute.group(1));
    String value = text(attribute.group(2));
    // A test id is always matched exactly, so saying so adds nothing.
    return "getBy"
        + getter
        + "("
        + (getter.equals("TestId") ? value.replaceFirst(", exact$", "") : value)
        + ")";
  }

  private static String getterOf(String attribute) {
    return attribute.equals("alt")
        ? "AltText"
        : attribute.substring(0, 1).toUpperCase(Locale.ROOT) + attribute.substring(1);
  }

  /** A quoted text must match exactly, unless an i follows it. */
  private static String text(String argument) {
    if (!argument.startsWith("\"")) {
      return argument;
    }
    return argument.substring(0, argument.lastIndexOf('"') + 1)
        + (argument.endsWith("i") ? "" : ", exact");
  }

  /** A locator within another is given as a JSON string. */
  private static String inner(String argument) {
    return Json.tryParse(argument)
        .filter(JsonElement::isJsonPrimitive)
        .map(selector -> calls(selector.getAsString()))
        .orElse(argument);
  }

  private static String locator(String selector) {
    return "locator(" + Json.GSON.toJson(selector) + ")";
  }
}
