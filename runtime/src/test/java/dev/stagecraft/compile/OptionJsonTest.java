package dev.stagecraft.compile;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stagecraft.internal.config.OptionText;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The compiler and the runtime refuse the same JSON, with the same facts. */
class OptionJsonTest extends CompilerTestBase {
  private static final String SHOP =
      """
      public class Shop {
        static class Base { private String id; }
        static class Box<T> extends Base {
          T content;
          transient String cached;
          @com.google.gson.annotations.SerializedName(value = "is_open", alternate = "ajar") boolean open;
        }
        record Card(String number, java.util.Collection<Box<Geolocation>> boxes) {}
        @Option public static Geolocation place() { return null; }
        @Option public static Map<String, Card[]> cards() { return null; }
        @Option public static Browser.NewContextOptions extras() { return null; }
        @Option public static Object any() { return null; }
      }""";

  private record Case(String option, String json, List<String> facts) {}

  private static Case refused(String option, String json, String... facts) {
    return new Case(option, json.replace('\'', '"'), List.of(facts));
  }

  private static Case accepted(String option, String json) {
    return refused(option, json);
  }

  private static String inBox(String members) {
    return "{'any key': [{'number': '1', 'boxes': [{" + members + "}]}]}";
  }

  @Test
  void anUnknownKeyAtAnyDepthIsAnErrorWithASuggestion() throws Exception {
    List<Case> cases =
        List.of(
            refused("place", "{'lat': 52.5, 'lng': 13.4}", "no key \"lat\"", "\"latitude\""),
            refused("place", "{'latitude': 52.5, 'lng': 13.4}", "no key \"lng\"", "\"longitude\""),
            refused("place", "{'latitude': 52.5}", "needs a value for \"longitude\""),
            refused(
                "extras",
                "{'viewportSize': {'widht': 1, 'height': 1}}",
                "no key \"widht\"",
                "\"width\""),
            refused("extras", "{'zzzzzzzzzzzz': null}", "choose from", "locale"),
            refused("extras", "{'offline': 'yes'}", "\"yes\""),
            refused(
                "cards",
                inBox("'content': {'latitude': 1, 'longitude': 2, 'acuracy': 3}"),
                "\"accuracy\""),
            refused("cards", inBox("'open': true"), "no key \"open\""),
            refused("cards", inBox("'cached': ''"), "no key \"cached\""),
            refused("any", "[".repeat(256) + "]".repeat(256), "limit of 255 levels"),
            accepted("any", "[".repeat(255) + "]".repeat(255)),
            accepted(
                "cards",
                inBox("'id': 'a', 'is_open': true, 'content': {'latitude': 1, 'longitude': 2}")),
            accepted("cards", inBox("'ajar': false")),
            accepted("extras", "{'viewportSize': null, 'extraHTTPHeaders': {'any': 'a'}}"));
    Class<?> shop = compiles(SHOP).load("shop.Shop");
    String tests =
        cases.stream()
            .map(
                each ->
                    "@Test @Use(name = \"%s\", value = \"%s\") void t%s() {}\n"
                        .formatted(
                            each.option(), each.json().replace("\"", "\\\""), cases.indexOf(each)))
            .collect(joining());
    List<String> errors =
        javac().compile("@Fixtures(Shop.class) class UseTest {" + tests + "}").errorMessages();

    assertThat(errors)
        .hasSize((int) cases.stream().filter(each -> !each.facts().isEmpty()).count());
    for (Case each : cases) {
      java.lang.reflect.Type type = shop.getMethod(each.option()).getGenericReturnType();
      if (each.facts().isEmpty()) {
        assertThat(OptionText.parse(type, each.json())).isNotNull();
      } else {
        assertThat(errors.get(cases.indexOf(each))).contains(each.facts());
        assertThatThrownBy(() -> OptionText.parse(type, each.json()))
            .message()
            .contains(each.facts());
      }
    }
  }
}
