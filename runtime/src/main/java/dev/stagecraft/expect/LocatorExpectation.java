package dev.stagecraft.expect;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.LocatorAssertions.ContainsClassOptions;
import com.microsoft.playwright.assertions.LocatorAssertions.ContainsTextOptions;
import com.microsoft.playwright.assertions.LocatorAssertions.HasAccessibleDescriptionOptions;
import com.microsoft.playwright.assertions.LocatorAssertions.HasAccessibleErrorMessageOptions;
import com.microsoft.playwright.assertions.LocatorAssertions.HasAccessibleNameOptions;
import com.microsoft.playwright.assertions.LocatorAssertions.HasAttributeOptions;
import com.microsoft.playwright.assertions.LocatorAssertions.HasCSSOptions;
import com.microsoft.playwright.assertions.LocatorAssertions.HasClassOptions;
import com.microsoft.playwright.assertions.LocatorAssertions.HasCountOptions;
import com.microsoft.playwright.assertions.LocatorAssertions.HasIdOptions;
import com.microsoft.playwright.assertions.LocatorAssertions.HasJSPropertyOptions;
import com.microsoft.playwright.assertions.LocatorAssertions.HasRoleOptions;
import com.microsoft.playwright.assertions.LocatorAssertions.HasTextOptions;
import com.microsoft.playwright.assertions.LocatorAssertions.HasValueOptions;
import com.microsoft.playwright.assertions.LocatorAssertions.HasValuesOptions;
import com.microsoft.playwright.assertions.LocatorAssertions.IsAttachedOptions;
import com.microsoft.playwright.assertions.LocatorAssertions.IsCheckedOptions;
import com.microsoft.playwright.assertions.LocatorAssertions.IsDisabledOptions;
import com.microsoft.playwright.assertions.LocatorAssertions.IsEditableOptions;
import com.microsoft.playwright.assertions.LocatorAssertions.IsEmptyOptions;
import com.microsoft.playwright.assertions.LocatorAssertions.IsEnabledOptions;
import com.microsoft.playwright.assertions.LocatorAssertions.IsFocusedOptions;
import com.microsoft.playwright.assertions.LocatorAssertions.IsHiddenOptions;
import com.microsoft.playwright.assertions.LocatorAssertions.IsInViewportOptions;
import com.microsoft.playwright.assertions.LocatorAssertions.IsVisibleOptions;
import com.microsoft.playwright.options.AriaRole;
import dev.stagecraft.internal.expect.ExpectedTexts;
import dev.stagecraft.internal.expect.PollSchedule;
import dev.stagecraft.internal.expect.PseudoStyles;
import dev.stagecraft.internal.expect.Subject;
import dev.stagecraft.internal.expect.WebFirst;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An assertion about the elements that a locator finds. Each matcher is Playwright's own under its
 * name in Node, and retries until it passes or the timeout is reached. Options are Playwright's
 * too: {@code toHaveText("paid", o -> o.setIgnoreCase(true))}.
 */
public final class LocatorExpectation extends VisualExpectation<Locator, LocatorExpectation> {
  LocatorExpectation(Subject<Locator> subject) {
    super(subject, LocatorExpectation::new);
  }

  /** Expects the element to be in the document. */
  public void toBeAttached() {
    toBeAttached(options -> {});
  }

  /** Expects the element to be in the document. Options: attached. */
  public void toBeAttached(Consumer<IsAttachedOptions> options) {
    check(
        "toBeAttached",
        (it, ms) -> it.isAttached(edited(new IsAttachedOptions().setTimeout(ms), options)));
  }

  /** Expects the element to be checked. */
  public void toBeChecked() {
    toBeChecked(options -> {});
  }

  /** Expects the element to be checked. Options: checked, indeterminate. */
  public void toBeChecked(Consumer<IsCheckedOptions> options) {
    check(
        "toBeChecked",
        (it, ms) -> it.isChecked(edited(new IsCheckedOptions().setTimeout(ms), options)));
  }

  /** Expects the element to be disabled. */
  public void toBeDisabled() {
    check("toBeDisabled", (it, ms) -> it.isDisabled(new IsDisabledOptions().setTimeout(ms)));
  }

  /** Expects the element to be editable. */
  public void toBeEditable() {
    toBeEditable(options -> {});
  }

  /** Expects the element to be editable. Options: editable. */
  public void toBeEditable(Consumer<IsEditableOptions> options) {
    check(
        "toBeEditable",
        (it, ms) -> it.isEditable(edited(new IsEditableOptions().setTimeout(ms), options)));
  }

  /** Expects the element to be without text or a value. */
  public void toBeEmpty() {
    check("toBeEmpty", (it, ms) -> it.isEmpty(new IsEmptyOptions().setTimeout(ms)));
  }

  /** Expects the element to be enabled. */
  public void toBeEnabled() {
    toBeEnabled(options -> {});
  }

  /** Expects the element to be enabled. Options: enabled. */
  public void toBeEnabled(Consumer<IsEnabledOptions> options) {
    check(
        "toBeEnabled",
        (it, ms) -> it.isEnabled(edited(new IsEnabledOptions().setTimeout(ms), options)));
  }

  /** Expects the element to be focused. */
  public void toBeFocused() {
    check("toBeFocused", (it, ms) -> it.isFocused(new IsFocusedOptions().setTimeout(ms)));
  }

  /** Expects the element to be invisible or absent. */
  public void toBeHidden() {
    check("toBeHidden", (it, ms) -> it.isHidden(new IsHiddenOptions().setTimeout(ms)));
  }

  /** Expects the element to be at least partly in the viewport. */
  public void toBeInViewport() {
    toBeInViewport(options -> {});
  }

  /** Expects the element to be at least partly in the viewport. Options: ratio. */
  public void toBeInViewport(Consumer<IsInViewportOptions> options) {
    check(
        "toBeInViewport",
        (it, ms) -> it.isInViewport(edited(new IsInViewportOptions().setTimeout(ms), options)));
  }

  /** Expects the element to be visible. */
  public void toBeVisible() {
    toBeVisible(options -> {});
  }

  /** Expects the element to be visible. Options: visible. */
  public void toBeVisible(Consumer<IsVisibleOptions> options) {
    check(
        "toBeVisible",
        (it, ms) -> it.isVisible(edited(new IsVisibleOptions().setTimeout(ms), options)));
  }

  /** Expects the text to be {@code expected}. */
  public void toHaveText(String expected) {
    toHaveText(expected, options -> {});
  }

  /** Expects the text to be {@code expected}. Options: ignoreCase, useInnerText. */
  public void toHaveText(String expected, Consumer<HasTextOptions> options) {
    check(
        "toHaveText",
        (it, ms) -> it.hasText(expected, edited(new HasTextOptions().setTimeout(ms), options)));
  }

  /** Expects the text to contain a match. */
  public void toHaveText(Pattern expected) {
    toHaveText(expected, options -> {});
  }

  /** Expects the text to contain a match. Options: ignoreCase, useInnerText. */
  public void toHaveText(Pattern expected, Consumer<HasTextOptions> options) {
    check(
        "toHaveText",
        (it, ms) -> it.hasText(expected, edited(new HasTextOptions().setTimeout(ms), options)));
  }

  /** Like {@link #toHaveText(List)}. */
  public void toHaveText(String... expected) {
    toHaveText(List.of(expected));
  }

  /** Like {@link #toHaveText(List)}. */
  public void toHaveText(Pattern... expected) {
    toHaveText(List.of(expected));
  }

  /** Expects exactly these elements, by their texts. The list holds strings and patterns. */
  public void toHaveText(List<?> expected) {
    toHaveText(expected, options -> {});
  }

  /** Like {@link #toHaveText(List)}. Options: ignoreCase, useInnerText. */
  public void toHaveText(List<?> expected, Consumer<HasTextOptions> options) {
    check(
        "toHaveText",
        (it, ms) -> {
          HasTextOptions chosen = edited(new HasTextOptions().setTimeout(ms), options);
          ExpectedTexts.pass(
              expected,
              ExpectedTexts.StringMatch.WHOLE_TEXT,
              Boolean.TRUE.equals(chosen.ignoreCase),
              texts -> it.hasText(texts, chosen),
              patterns -> it.hasText(patterns, chosen));
        });
  }

  /** Expects the text to contain {@code expected}. */
  public void toContainText(String expected) {
    toContainText(expected, options -> {});
  }

  /** Expects the text to contain {@code expected}. Options: ignoreCase, useInnerText. */
  public void toContainText(String expected, Consumer<ContainsTextOptions> options) {
    check(
        "toContainText",
        (it, ms) ->
            it.containsText(expected, edited(new ContainsTextOptions().setTimeout(ms), options)));
  }

  /** Expects the text to contain a match. */
  public void toContainText(Pattern expected) {
    toContainText(expected, options -> {});
  }

  /** Expects the text to contain a match. Options: ignoreCase, useInnerText. */
  public void toContainText(Pattern expected, Consumer<ContainsTextOptions> options) {
    check(
        "toContainText",
        (it, ms) ->
            it.containsText(expected, edited(new ContainsTextOptions().setTimeout(ms), options)));
  }

  /** Like {@link #toContainText(List)}. */
  public void toContainText(String... expected) {
    toContainText(List.of(expected));
  }

  /** Like {@link #toContainText(List)}. */
  public void toContainText(Pattern... expected) {
    toContainText(List.of(expected));
  }

  /**
   * Expects elements that contain these texts, in order, maybe among others. The list holds strings
   * and patterns.
   */
  public void toContainText(List<?> expected) {
    toContainText(expected, options -> {});
  }

  /** Like {@link #toContainText(List)}. Options: ignoreCase, useInnerText. */
  public void toContainText(List<?> expected, Consumer<ContainsTextOptions> options) {
    check(
        "toContainText",
        (it, ms) -> {
          ContainsTextOptions chosen = edited(new ContainsTextOptions().setTimeout(ms), options);
          ExpectedTexts.pass(
              expected,
              ExpectedTexts.StringMatch.PART_OF_TEXT,
              Boolean.TRUE.equals(chosen.ignoreCase),
              texts -> it.containsText(texts, chosen),
              patterns -> it.containsText(patterns, chosen));
        });
  }

  /** Expects the locator to find this many elements. */
  public void toHaveCount(int count) {
    check("toHaveCount", (it, ms) -> it.hasCount(count, new HasCountOptions().setTimeout(ms)));
  }

  /** Expects the input's value to be {@code expected}. */
  public void toHaveValue(String expected) {
    check("toHaveValue", (it, ms) -> it.hasValue(expected, new HasValueOptions().setTimeout(ms)));
  }

  /** Expects the input's value to contain a match. */
  public void toHaveValue(Pattern expected) {
    check("toHaveValue", (it, ms) -> it.hasValue(expected, new HasValueOptions().setTimeout(ms)));
  }

  /** Like {@link #toHaveValues(List)}. */
  public void toHaveValues(String... expected) {
    toHaveValues(List.of(expected));
  }

  /** Like {@link #toHaveValues(List)}. */
  public void toHaveValues(Pattern... expected) {
    toHaveValues(List.of(expected));
  }

  /**
   * Expects these options of a multiple select to be selected. The list holds strings and patterns.
   */
  public void toHaveValues(List<?> expected) {
    check(
        "toHaveValues",
        (it, ms) -> {
          HasValuesOptions chosen = new HasValuesOptions().setTimeout(ms);
          ExpectedTexts.pass(
              expected,
              ExpectedTexts.StringMatch.EXACT,
              /* ignoreCase= */ false,
              texts -> it.hasValues(texts, chosen),
              patterns -> it.hasValues(patterns, chosen));
        });
  }

  /** Expects the element to have the attribute, with any value. */
  public void toHaveAttribute(String name) {
    toHaveAttribute(name, Pattern.compile(".*"));
  }

  /** Expects the attribute to be {@code expected}. */
  public void toHaveAttribute(String name, String expected) {
    toHaveAttribute(name, expected, options -> {});
  }

  /** Expects the attribute to be {@code expected}. Options: ignoreCase. */
  public void toHaveAttribute(String name, String expected, Consumer<HasAttributeOptions> options) {
    check(
        "toHaveAttribute",
        (it, ms) ->
            it.hasAttribute(
                name, expected, edited(new HasAttributeOptions().setTimeout(ms), options)));
  }

  /** Expects the attribute to contain a match. */
  public void toHaveAttribute(String name, Pattern expected) {
    toHaveAttribute(name, expected, options -> {});
  }

  /** Expects the attribute to contain a match. Options: ignoreCase. */
  public void toHaveAttribute(
      String name, Pattern expected, Consumer<HasAttributeOptions> options) {
    check(
        "toHaveAttribute",
        (it, ms) ->
            it.hasAttribute(
                name, expected, edited(new HasAttributeOptions().setTimeout(ms), options)));
  }

  /** Expects the whole class attribute to be {@code expected}. */
  public void toHaveClass(String expected) {
    check("toHaveClass", (it, ms) -> it.hasClass(expected, new HasClassOptions().setTimeout(ms)));
  }

  /** Expects the whole class attribute to contain a match. */
  public void toHaveClass(Pattern expected) {
    check("toHaveClass", (it, ms) -> it.hasClass(expected, new HasClassOptions().setTimeout(ms)));
  }

  /** Like {@link #toHaveClass(List)}. */
  public void toHaveClass(String... expected) {
    toHaveClass(List.of(expected));
  }

  /** Like {@link #toHaveClass(List)}. */
  public void toHaveClass(Pattern... expected) {
    toHaveClass(List.of(expected));
  }

  /**
   * Expects exactly these elements, by their class attributes. The list holds strings and patterns.
   */
  public void toHaveClass(List<?> expected) {
    check(
        "toHaveClass",
        (it, ms) -> {
          HasClassOptions chosen = new HasClassOptions().setTimeout(ms);
          ExpectedTexts.pass(
              expected,
              ExpectedTexts.StringMatch.EXACT,
              /* ignoreCase= */ false,
              texts -> it.hasClass(texts, chosen),
              patterns -> it.hasClass(patterns, chosen));
        });
  }

  /** Expects the element to have these space-separated classes, maybe among others. */
  public void toContainClass(String expected) {
    check(
        "toContainClass",
        (it, ms) -> it.containsClass(expected, new ContainsClassOptions().setTimeout(ms)));
  }

  /** Expects exactly these elements, each with at least the classes given for it. */
  public void toContainClass(List<String> expected) {
    check(
        "toContainClass",
        (it, ms) -> it.containsClass(expected, new ContainsClassOptions().setTimeout(ms)));
  }

  /** Expects the computed style property to be {@code expected}. */
  public void toHaveCSS(String name, String expected) {
    toHaveCSS(name, expected, options -> {});
  }

  /** Expects the computed style property to be {@code expected}. Options: pseudo. */
  public void toHaveCSS(String name, String expected, Consumer<HasCSSOptions> options) {
    HasCSSOptions chosen =
        edited(
            new HasCSSOptions()
                .setTimeout(PollSchedule.millis(subject.assertionOptions().timeLimit())),
            options);
    if (chosen.pseudo == null) {
      check("toHaveCSS", (it, ms) -> it.hasCSS(name, expected, chosen));
    } else {
      PseudoStyles.check(subject, name, chosen, expected, expected::equals);
    }
  }

  /** Expects the computed style property to contain a match. */
  public void toHaveCSS(String name, Pattern expected) {
    toHaveCSS(name, expected, options -> {});
  }

  /** Expects the computed style property to contain a match. Options: pseudo. */
  public void toHaveCSS(String name, Pattern expected, Consumer<HasCSSOptions> options) {
    HasCSSOptions chosen =
        edited(
            new HasCSSOptions()
                .setTimeout(PollSchedule.millis(subject.assertionOptions().timeLimit())),
            options);
    if (chosen.pseudo == null) {
      check("toHaveCSS", (it, ms) -> it.hasCSS(name, expected, chosen));
    } else {
      PseudoStyles.check(subject, name, chosen, expected, expected.asPredicate());
    }
  }

  /** Expects the id to be {@code expected}. */
  public void toHaveId(String expected) {
    check("toHaveId", (it, ms) -> it.hasId(expected, new HasIdOptions().setTimeout(ms)));
  }

  /** Expects the id to contain a match. */
  public void toHaveId(Pattern expected) {
    check("toHaveId", (it, ms) -> it.hasId(expected, new HasIdOptions().setTimeout(ms)));
  }

  /** Expects the element's JavaScript property to equal {@code expected}. */
  @SuppressWarnings("NullAway") // Playwright takes null here.
  public void toHaveJSProperty(String name, @Nullable Object expected) {
    check(
        "toHaveJSProperty",
        (it, ms) -> it.hasJSProperty(name, expected, new HasJSPropertyOptions().setTimeout(ms)));
  }

  /** Expects the element to have this ARIA role. */
  public void toHaveRole(AriaRole role) {
    check("toHaveRole", (it, ms) -> it.hasRole(role, new HasRoleOptions().setTimeout(ms)));
  }

  /** Expects the accessible name to be {@code expected}. */
  public void toHaveAccessibleName(String expected) {
    toHaveAccessibleName(expected, options -> {});
  }

  /** Expects the accessible name to be {@code expected}. Options: ignoreCase. */
  public void toHaveAccessibleName(String expected, Consumer<HasAccessibleNameOptions> options) {
    check(
        "toHaveAccessibleName",
        (it, ms) ->
            it.hasAccessibleName(
                expected, edited(new HasAccessibleNameOptions().setTimeout(ms), options)));
  }

  /** Expects the accessible name to contain a match. */
  public void toHaveAccessibleName(Pattern expected) {
    toHaveAccessibleName(expected, options -> {});
  }

  /** Expects the accessible name to contain a match. Options: ignoreCase. */
  public void toHaveAccessibleName(Pattern expected, Consumer<HasAccessibleNameOptions> options) {
    check(
        "toHaveAccessibleName",
        (it, ms) ->
            it.hasAccessibleName(
                expected, edited(new HasAccessibleNameOptions().setTimeout(ms), options)));
  }

  /** Expects the accessible description to be {@code expected}. */
  public void toHaveAccessibleDescription(String expected) {
    toHaveAccessibleDescription(expected, options -> {});
  }

  /** Expects the accessible description to be {@code expected}. Options: ignoreCase. */
  public void toHaveAccessibleDescription(
      String expected, Consumer<HasAccessibleDescriptionOptions> options) {
    check(
        "toHaveAccessibleDescription",
        (it, ms) ->
            it.hasAccessibleDescription(
                expected, edited(new HasAccessibleDescriptionOptions().setTimeout(ms), options)));
  }

  /** Expects the accessible description to contain a match. */
  public void toHaveAccessibleDescription(Pattern expected) {
    toHaveAccessibleDescription(expected, options -> {});
  }

  /** Expects the accessible description to contain a match. Options: ignoreCase. */
  public void toHaveAccessibleDescription(
      Pattern expected, Consumer<HasAccessibleDescriptionOptions> options) {
    check(
        "toHaveAccessibleDescription",
        (it, ms) ->
            it.hasAccessibleDescription(
                expected, edited(new HasAccessibleDescriptionOptions().setTimeout(ms), options)));
  }

  /** Expects the accessible error message to be {@code expected}. */
  public void toHaveAccessibleErrorMessage(String expected) {
    toHaveAccessibleErrorMessage(expected, options -> {});
  }

  /** Expects the accessible error message to be {@code expected}. Options: ignoreCase. */
  public void toHaveAccessibleErrorMessage(
      String expected, Consumer<HasAccessibleErrorMessageOptions> options) {
    check(
        "toHaveAccessibleErrorMessage",
        (it, ms) ->
            it.hasAccessibleErrorMessage(
                expected, edited(new HasAccessibleErrorMessageOptions().setTimeout(ms), options)));
  }

  /** Expects the accessible error message to contain a match. */
  public void toHaveAccessibleErrorMessage(Pattern expected) {
    toHaveAccessibleErrorMessage(expected, options -> {});
  }

  /** Expects the accessible error message to contain a match. Options: ignoreCase. */
  public void toHaveAccessibleErrorMessage(
      Pattern expected, Consumer<HasAccessibleErrorMessageOptions> options) {
    check(
        "toHaveAccessibleErrorMessage",
        (it, ms) ->
            it.hasAccessibleErrorMessage(
                expected, edited(new HasAccessibleErrorMessageOptions().setTimeout(ms), options)));
  }

  private void check(String matcher, WebFirst.Call<LocatorAssertions> call) {
    WebFirst.onLocator(subject, matcher, call);
  }
}
