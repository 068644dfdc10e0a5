package dev.stagecraft.expect;

import static dev.stagecraft.expect.Expect.any;
import static dev.stagecraft.expect.Expect.anything;
import static dev.stagecraft.expect.Expect.arrayContaining;
import static dev.stagecraft.expect.Expect.arrayOf;
import static dev.stagecraft.expect.Expect.closeTo;
import static dev.stagecraft.expect.Expect.expect;
import static dev.stagecraft.expect.Expect.objectContaining;
import static dev.stagecraft.expect.Expect.stringContaining;
import static dev.stagecraft.expect.Expect.stringMatching;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.assertj.core.api.Condition;
import org.junit.jupiter.api.Test;
import org.opentest4j.AssertionFailedError;

class StructureMatchersTest {
  private enum Status {
    PAID
  }

  private record Item(String name, double price) {}

  private record Order(long id, Status status, List<Item> items, String note) {}

  /** A class without equals(), which may refer to itself. */
  public static class Link {
    private final String label;
    private Link next;

    Link(String label) {
      this.label = label;
    }

    public int getWidth() {
      return label.length();
    }
  }

  private static final Order ORDER =
      new Order(7, Status.PAID, List.of(new Item("milk", 1.5), new Item("tea", 3)), null);
  private static final String JSON =
      """
      {"id": 7, "status": "PAID", "items": [{"name": "milk", "price": 1.5}, {"name": "tea", "price": 3}]}""";

  @Test
  void recordsMapsAndJsonAreEqualByContent() {
    expect(ORDER).toEqual(JSON);
    expect(JSON).toEqual(ORDER);
    expect(JsonParser.parseString(JSON)).toEqual(ORDER);
    expect(ORDER.items().get(1)).toEqual(Map.of("name", "tea", "price", 3));
    expect(new int[] {1, 2}).toEqual(List.of(1L, 2.0));
    expect(Optional.of(new Link("a"))).toEqual(Optional.of(new Link("a")));
    expect(List.of(1, 2)).not().toEqual(List.of(2, 1));
    expect(List.of(1, 2)).not().toEqual(List.of(1));
    expect(List.of()).not().toEqual(Map.of());
    expect(Map.of("status", Status.PAID)).not().toEqual(Map.of("status", "PAID"));
    expect(Map.of(1, "a")).not().toEqual(Map.of("1", "a"));
  }

  @Test
  void aFailureNamesEachPathThatDiffersAndLaysBothSidesOutForADiff() {
    AssertionFailedError failure =
        Failures.of(
            () ->
                expect(JSON.replace("tea", "rum").replace("\"id\"", "\"order no\""))
                    .toEqual(ORDER));

    assertThat(failure)
        .hasMessageContainingAll(
            "At $.id: expected 7L, but there is no such property",
            "At $.items[1].name: expected \"tea\", received \"rum\"",
            "At $[\"order no\"]: expected no such property, received 7");
    assertThat(failure.getActual().getStringRepresentation())
        .contains("    {\n      name: \"rum\",\n      price: 3\n    }");
  }

  @Test
  void onlyANullFieldCountsAsAbsent() {
    expect(new Item(null, 1)).toEqual(Map.of("price", 1));
    expect(new Item("tea", 1)).not().toMatchObject(new Item(null, 1));
    expect("{\"a\": null}").not().toEqual(Map.of());
    expect("{}").not().toMatchObject("{\"a\": null}");
  }

  @Test
  void strictEqualityMindsClasses() {
    expect(new ArrayList<>(ORDER.items())).toStrictEqual(ORDER.items());
    expect(new Item("tea", 3)).not().toStrictEqual(Map.of("name", "tea", "price", 3.0));
    assertThat(Failures.of(() -> expect(List.of(1L)).toStrictEqual(List.of(1))))
        .hasMessageContaining("At $[0]: expected a java.lang.Integer, received a java.lang.Long");
  }

  @Test
  void toMatchObjectAllowsMorePropertiesButNotMoreElements() {
    expect(ORDER).toMatchObject(Map.of("items", List.of(Map.of("name", "milk"), Map.of())));
    expect(JSON).toMatchObject("{\"id\": 7.0}");
    expect(ORDER).not().toMatchObject(Map.of("items", List.of(Map.of("name", "milk"))));
    assertThatThrownBy(() -> expect(ORDER).not().toMatchObject("{id: 7"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("not well-formed JSON");
  }

  @Test
  void matchersStandForParts() {
    expect(JSON)
        .toEqual(
            Map.of(
                "id", any(Integer.class),
                "status", stringMatching("^PA"),
                "items", arrayOf(Map.of("name", anything(), "price", any(Number.class)))));
    expect(ORDER)
        .toMatchObject(
            Map.of("items", arrayContaining(objectContaining(Map.of("price", closeTo(1.501))))));
    expect("50% off").toEqual(stringContaining("50%"));
    expect(List.of(2)).toEqual(List.of(new Condition<Integer>(n -> n % 2 == 0, "even")));

    expect(ORDER).not().toMatchObject(Map.of("note", anything()));
    expect(JSON).not().toMatchObject(Map.of("id", any(String.class)));
    expect("[1.5]").not().toEqual(arrayOf(any(Integer.class)));
    expect(List.of(1, 2)).not().toEqual(arrayContaining(2, 3));
    expect(1.51).not().toEqual(closeTo(1.5));
    expect("abc").not().toEqual(stringContaining("d"));
    expect(List.of("2")).not().toEqual(List.of(new Condition<Integer>(n -> n % 2 == 0, "even")));
    assertThat(
            Failures.of(
                () ->
                    expect(ORDER)
                        .toEqual(
                            objectContaining(
                                Map.of(
                                    "items", arrayOf(objectContaining(Map.of("name", "milk"))))))))
        .hasMessageContaining("At $.items[1].name: expected \"milk\", received \"tea\"");
  }

  @Test
  void setsMatchInAnyOrderEvenWhereALooseMatcherFitsFirst() {
    expect(List.of("a", "b")).toEqual(new LinkedHashSet<>(List.of(any(String.class), "a")));
    expect(List.of("a", "a")).not().toEqual(Set.of("a", "b"));
  }

  @Test
  void cyclesEnd() {
    expect(ring("a")).toEqual(ring("a"));
    assertThat(Failures.of(() -> expect(ring("a")).toEqual(ring("b"))))
        .hasMessageContaining("At $.label");
  }

  @Test
  void propertiesAreFoundByPath() {
    expect(ORDER).toHaveProperty("items[1].name", "tea");
    expect(JSON).toHaveProperty("items.0.price", 1.5);
    expect(JSON).toHaveProperty("items.length", 2);
    expect(ORDER).toHaveProperty("note");
    expect(Map.of("a.b", 1)).toHaveProperty("a.b", 1);
    expect(new Link("abc")).toHaveProperty("width", 3);
    expect(ORDER).not().toHaveProperty("items[2]");
    expect(ORDER).not().toHaveProperty("note.length");
    expect(JSON).not().toHaveProperty("note", null);
    expect(ORDER).not().toHaveProperty("id", 8);
  }

  private static Link ring(String label) {
    Link link = new Link(label);
    link.next = link;
    return link;
  }
}
