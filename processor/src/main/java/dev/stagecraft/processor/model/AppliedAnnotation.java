package dev.stagecraft.processor.model;

import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * An annotation that applies to an element, directly or through a composed annotation.
 *
 * @param name the annotation type's qualified name
 * @param written the annotation that stands on the element itself
 */
public record AppliedAnnotation(
    String name, AnnotationMirror mirror, Element element, AnnotationMirror written) {
  public SourcePosition place() {
    return new SourcePosition(element, written, null);
  }

  /** Returns the place of a member's value, or failing that of the annotation. */
  public SourcePosition place(String member) {
    return place(value(member));
  }

  public SourcePosition place(@Nullable AnnotationValue value) {
    return mirror.equals(written) ? new SourcePosition(element, written, value) : place();
  }

  /** Returns a member's value if it is spelled out. */
  @Nullable AnnotationValue value(String member) {
    for (var entry : mirror.getElementValues().entrySet()) {
      if (entry.getKey().getSimpleName().contentEquals(member)) {
        return entry.getValue();
      }
    }
    return null;
  }

  public <T> @Nullable T get(String member, Class<T> type) {
    AnnotationValue value = value(member);
    return value == null ? null : unwrap(value, type);
  }

  public <T> T require(String member, Class<T> type) {
    T value = get(member, type);
    if (value == null) {
      throw new UnresolvedException(null);
    }
    return value;
  }

  /** Returns the name of an enum constant if it is spelled out. */
  public @Nullable String constant(String member) {
    VariableElement constant = get(member, VariableElement.class);
    return constant == null ? null : constant.getSimpleName().toString();
  }

  public List<AnnotationValue> array(String member) {
    List<?> values = get(member, List.class);
    return values == null ? List.of() : values.stream().map(AnnotationValue.class::cast).toList();
  }

  public static <T> T unwrap(AnnotationValue value, Class<T> type) {
    Object content = value.getValue();
    // javac gives a faulty value as the string <error>; a real string would print with quotes.
    boolean faulty = "<error>".equals(content) && !value.toString().startsWith("\"");
    if (faulty || !type.isInstance(content)) {
      throw new UnresolvedException(null);
    }
    return type.cast(content);
  }

  /** Returns the annotation as users write it, such as {@code @Use}. */
  @Override
  public String toString() {
    return "@" + name.substring(name.lastIndexOf('.') + 1);
  }
}
