package dev.stagecraft.expect;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.assertions.APIResponseAssertions;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PageAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Fails when a new release of Playwright has an assertion, or an option, that we do not offer. */
class PlaywrightCoverageTest {
  static Stream<Arguments> counterparts() {
    return Stream.of(
        Arguments.of(LocatorAssertions.class, LocatorExpectation.class),
        Arguments.of(PageAssertions.class, PageExpectation.class),
        Arguments.of(APIResponseAssertions.class, ResponseExpectation.class));
  }

  @ParameterizedTest
  @MethodSource("counterparts")
  void everyAssertionHasAMatcherThatTakesItsArguments(Class<?> theirs, Class<?> ours) {
    List<Method> assertions =
        Arrays.stream(theirs.getMethods())
            .filter(method -> method.getReturnType() == void.class && !method.isDefault())
            .toList();

    assertThat(assertions).isNotEmpty();
    assertThat(assertions)
        .filteredOn(
            assertion ->
                Arrays.stream(ours.getMethods()).noneMatch(matcher -> offers(matcher, assertion)))
        .isEmpty();
  }

  @Test
  void everySubjectHasAnOverload() throws NoSuchMethodException {
    for (Method start : PlaywrightAssertions.class.getMethods()) {
      if (start.getName().equals("assertThat")) {
        assertThat(Expect.class.getMethod("expect", start.getParameterTypes())).isNotNull();
      }
    }
  }

  private static boolean offers(Method matcher, Method assertion) {
    String name =
        assertion
            .getName()
            .replaceFirst("^is", "toBe")
            .replaceFirst("^has", "toHave")
            .replaceFirst("^contains", "toContain")
            .replaceFirst("^matches", "toMatch");
    List<String> needed =
        Arrays.stream(assertion.getParameterTypes())
            .flatMap(type -> ourParameterFor(type).stream())
            .toList();
    List<String> offered =
        Arrays.stream(matcher.getGenericParameterTypes())
            .map(type -> type.getTypeName().replaceAll("List<.*", "List"))
            .toList();
    return matcher.getName().equals(name) && offered.equals(needed);
  }

  /** Arrays are lists, and options are edited by a lambda, unless withTimeout says all they can. */
  private static Optional<String> ourParameterFor(Class<?> type) {
    if (!type.getSimpleName().endsWith("Options")) {
      return Optional.of(type.isArray() ? List.class.getName() : type.getName());
    }
    return Arrays.stream(type.getFields()).allMatch(field -> field.getName().equals("timeout"))
        ? Optional.empty()
        : Optional.of(Consumer.class.getName() + "<" + type.getName() + ">");
  }
}
