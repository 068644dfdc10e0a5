package dev.stagecraft.internal.network;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Compares the members and types of a mock's JSON with those of a real answer, whatever their
 * values.
 */
public final class JsonShape {
  private final Set<String> differences = new LinkedHashSet<>();

  private JsonShape() {}

  /** Returns a line for each difference. Null fits any type, and an empty list any element. */
  public static List<String> differences(JsonElement mock, JsonElement real) {
    JsonShape shape = new JsonShape();
    shape.compare("$", mock, List.of(real));
    return List.copyOf(shape.differences);
  }

  /** The real side is every value seen at this path, as the elements of a list may differ. */
  private void compare(String path, JsonElement mock, List<JsonElement> real) {
    List<JsonElement> known = real.stream().filter(value -> !value.isJsonNull()).toList();
    if (mock.isJsonNull() || known.isEmpty()) {
      return;
    }
    List<JsonElement> alike =
        known.stream().filter(value -> kindOf(value).equals(kindOf(mock))).toList();
    if (alike.isEmpty()) {
      differences.add(
          "%s is %s in the mock, but %s in the real answer"
              .formatted(path, kindOf(mock), kindOf(known.get(0))));
    } else if (mock instanceof JsonObject object) {
      compareMembers(path, object, alike.stream().map(JsonElement::getAsJsonObject).toList());
    } else if (mock instanceof JsonArray array) {
      List<JsonElement> elements =
          alike.stream().flatMap(list -> list.getAsJsonArray().asList().stream()).toList();
      array.forEach(element -> compare(path + "[]", element, elements));
    }
  }

  private void compareMembers(String path, JsonObject mock, List<JsonObject> real) {
    for (String name : mock.keySet()) {
      List<JsonElement> values =
          real.stream().map(object -> object.get(name)).filter(Objects::nonNull).toList();
      if (values.isEmpty()) {
        differences.add(path + "." + name + " is only in the mock");
      }
      compare(path + "." + name, mock.get(name), values);
    }
    real.get(0).keySet().stream()
        .filter(name -> !mock.has(name) && real.stream().allMatch(object -> object.has(name)))
        .forEach(name -> differences.add(path + "." + name + " is missing from the mock"));
  }

  private static String kindOf(JsonElement value) {
    if (value instanceof JsonPrimitive plain) {
      return plain.isString() ? "a string" : plain.isNumber() ? "a number" : "a boolean";
    }
    return value.isJsonArray() ? "a list" : "an object";
  }
}
