package dev.stagecraft.processor.option;

import dev.stagecraft.processor.diagnostic.Spelling;
import dev.stagecraft.processor.model.TypeRules;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Checks that JSON has the shape that Gson needs for a type. */
final class JsonShapeChecker {
  private final TypeRules types;
  private final OptionTextChecker texts;

  JsonShapeChecker(TypeRules types, OptionTextChecker texts) {
    this.types = types;
    this.texts = texts;
  }

  /** Throws {@link IllegalArgumentException} with the reason. */
  void check(TypeMirror type, String json) {
    if (!json.isEmpty()) {
      check(type, StrictJsonParser.read(json), "the value");
    }
  }

  private void check(TypeMirror declared, @Nullable Object value, String what) {
    if (value == null) {
      return;
    }
    TypeMirror type = types.boxed(types.upperBound(declared));
    String name = types.erasedName(type);
    TypeElement element = TypeRules.elementOf(type);
    List<? extends TypeMirror> arguments =
        element == null ? List.of() : ((DeclaredType) type).getTypeArguments();
    if (type.getKind() == TypeKind.ARRAY) {
      checkItems(List.of(((ArrayType) type).getComponentType()), value, what);
    } else if (name.startsWith("java.") && types.isSubclass(type, "java.util.Collection")) {
      checkItems(arguments, value, what);
    } else if (name.equals("java.util.Optional") && !arguments.isEmpty()) {
      check(arguments.get(0), value, what);
    } else if (name.startsWith("java.") && types.isSubclass(type, "java.util.Map")) {
      checkEntries(arguments, value, what);
    } else if (element == null) {
      return;
    } else if (element.getKind() == ElementKind.ENUM
        || name.equals("java.time.Duration")
        || name.equals("java.lang.Boolean")) {
      texts.check(type, as(String.class, value, what, "a single value"));
    } else if (types.isPlainValue(type)) {
      String text = as(String.class, value, what, "a single value");
      if (types.isSubclass(type, "java.lang.Number") && !name.equals("java.lang.Number")) {
        SimpleValueChecker.check("java.lang.Double", text);
      }
    } else if (isReadByFields(element)) {
      checkFields((DeclaredType) type, as(Map.class, value, what, "a JSON object"));
    }
  }

  private void checkItems(List<? extends TypeMirror> itemType, Object value, String what) {
    for (Object item : as(List.class, value, what, "a JSON array")) {
      itemType.forEach(type -> check(type, item, "each item of " + what));
    }
  }

  private void checkEntries(List<? extends TypeMirror> arguments, Object value, String what) {
    // Gson also reads a map from an array of pairs.
    if (!(value instanceof List)) {
      Map<?, ?> entries = as(Map.class, value, what, "a JSON object");
      if (arguments.size() == 2) {
        entries.forEach((key, item) -> check(arguments.get(1), item, "\"" + key + "\""));
      }
    }
  }

  private void checkFields(DeclaredType type, Map<?, ?> object) {
    Map<String, VariableElement> fields = fieldsByKey((TypeElement) type.asElement());
    Name typeName = type.asElement().getSimpleName();
    object.forEach(
        (key, value) -> {
          VariableElement field = fields.get(key.toString());
          if (field == null) {
            throw new IllegalArgumentException(
                typeName + " " + Spelling.noSuchKey(key.toString(), fields.keySet()));
          } else if (gsonAnnotation(field, "JsonAdapter") == null) {
            check(types.typeOfField(type, field), value, "\"" + key + "\"");
          }
        });
    // Playwright makes a field primitive if it is required.
    if (types.erasedName(type).startsWith("com.microsoft.playwright.")) {
      fields.forEach(
          (key, field) -> {
            if (field.asType().getKind().isPrimitive() && object.get(key) == null) {
              throw new IllegalArgumentException(typeName + " needs a value for \"" + key + "\"");
            }
          });
    }
  }

  private static Map<String, VariableElement> fieldsByKey(TypeElement type) {
    Map<String, VariableElement> fields = new TreeMap<>();
    for (TypeElement owner = type;
        owner != null;
        owner = TypeRules.elementOf(owner.getSuperclass())) {
      TypeRules.requireResolved(owner.getSuperclass());
      for (VariableElement field : ElementFilter.fieldsIn(owner.getEnclosedElements())) {
        if (Collections.disjoint(
            field.getModifiers(), Set.of(Modifier.STATIC, Modifier.TRANSIENT))) {
          keysOf(field).forEach(key -> fields.put(key, field));
        }
      }
    }
    return fields;
  }

  /** Returns a field's name, or the value and the alternates of its {@code @SerializedName}. */
  private static Stream<String> keysOf(VariableElement field) {
    AnnotationMirror name = gsonAnnotation(field, "SerializedName");
    return name == null
        ? Stream.of(field.getSimpleName().toString())
        : name.getElementValues().values().stream()
            .flatMap(
                value -> value.getValue() instanceof List<?> all ? all.stream() : Stream.of(value))
            .map(value -> ((AnnotationValue) value).getValue().toString());
  }

  private boolean isReadByFields(TypeElement type) {
    String name = types.binaryName(type);
    return !name.startsWith("java.")
        && !name.startsWith("com.google.gson.")
        && !types.isSubclass(type.asType(), "java.util.Collection")
        && !types.isSubclass(type.asType(), "java.util.Map")
        && gsonAnnotation(type, "JsonAdapter") == null;
  }

  private static @Nullable AnnotationMirror gsonAnnotation(Element element, String simpleName) {
    return element.getAnnotationMirrors().stream()
        .filter(
            mirror ->
                mirror
                    .getAnnotationType()
                    .toString()
                    .equals("com.google.gson.annotations." + simpleName))
        .findFirst()
        .orElse(null);
  }

  private static <T> T as(Class<T> shape, Object value, String what, String description) {
    if (!shape.isInstance(value)) {
      throw new IllegalArgumentException("write " + what + " as " + description);
    }
    return shape.cast(value);
  }
}
