package dev.stagecraft.processor.option;

import dev.stagecraft.processor.model.TypeRules;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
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
    } else if (name.equals("java.util.List") || name.equals("java.util.Set")) {
      checkItems(arguments, value, what);
    } else if (name.equals("java.util.Optional") && !arguments.isEmpty()) {
      check(arguments.get(0), value, what);
    } else if (name.equals("java.util.Map")) {
      checkEntries(arguments, value, what);
    } else if (element == null) {
      return;
    } else if (element.getKind() == ElementKind.ENUM || name.equals("java.time.Duration")) {
      texts.check(type, as(String.class, value, what, "a single value"));
    } else if (types.isPlainValue(type)) {
      String text = as(String.class, value, what, "a single value");
      if (types.isSubclass(type, "java.lang.Number") && !name.equals("java.lang.Number")) {
        SimpleValueChecker.check("java.lang.Double", text);
      }
    } else if (isReadByFields(element)) {
      checkFields(element, as(Map.class, value, what, "a JSON object"));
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
      if (!arguments.isEmpty()) {
        entries.forEach((key, item) -> check(arguments.get(1), item, "\"" + key + "\""));
      }
    }
  }

  private void checkFields(TypeElement type, Map<?, ?> object) {
    for (VariableElement field : ElementFilter.fieldsIn(type.getEnclosedElements())) {
      if (Collections.disjoint(field.getModifiers(), Set.of(Modifier.STATIC, Modifier.TRANSIENT))
          && !hasGsonAnnotation(field)) {
        String name = field.getSimpleName().toString();
        check(field.asType(), object.get(name), "\"" + name + "\"");
      }
    }
  }

  private boolean isReadByFields(TypeElement type) {
    String name = types.binaryName(type);
    return !name.startsWith("java.")
        && !name.startsWith("com.google.gson.")
        && !name.startsWith("dev.stagecraft.StorageState")
        && !types.isSubclass(type.asType(), "java.lang.Iterable")
        && !types.isSubclass(type.asType(), "java.util.Map")
        && !hasGsonAnnotation(type);
  }

  private static boolean hasGsonAnnotation(Element element) {
    return element.getAnnotationMirrors().stream()
        .anyMatch(mirror -> mirror.getAnnotationType().toString().startsWith("com.google.gson."));
  }

  private static <T> T as(Class<T> shape, Object value, String what, String description) {
    if (!shape.isInstance(value)) {
      throw new IllegalArgumentException("write " + what + " as " + description);
    }
    return shape.cast(value);
  }
}
