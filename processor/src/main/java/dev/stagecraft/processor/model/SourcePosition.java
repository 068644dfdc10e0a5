package dev.stagecraft.processor.model;

import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** The token that an error points at. */
public record SourcePosition(
    Element element, @Nullable AnnotationMirror annotation, @Nullable AnnotationValue value) {
  public static SourcePosition of(Element element) {
    return new SourcePosition(element, null, null);
  }
}
