package dev.stagecraft.processor.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Reads annotations, following each annotation type's own annotations only once. */
public final class AnnotationReader {
  private static final ElementAnnotations NONE = new ElementAnnotations(List.of());
  private static final Set<String> CONTAINERS =
      Set.of(
          KnownNames.USE + ".List",
          KnownNames.RESOURCE_LOCK + "s",
          "org.junit.jupiter.api.extension.Extensions");

  private final Map<Element, String> names = new HashMap<>();
  private final Map<Element, List<AppliedAnnotation>> composed = new HashMap<>();

  public ElementAnnotations of(Element element) {
    List<? extends AnnotationMirror> mirrors = element.getAnnotationMirrors();
    if (mirrors.isEmpty()) {
      return NONE;
    }
    List<AppliedAnnotation> all = new ArrayList<>();
    for (AnnotationMirror mirror : mirrors) {
      for (AppliedAnnotation meta :
          composed.computeIfAbsent(typeOf(mirror), this::metaAnnotations)) {
        all.add(new AppliedAnnotation(meta.name(), meta.mirror(), element, mirror));
      }
    }
    addDirect(element, all);
    return new ElementAnnotations(all);
  }

  private List<AppliedAnnotation> metaAnnotations(Element annotationType) {
    List<AppliedAnnotation> found = new ArrayList<>();
    collect(annotationType, new HashSet<>(), found);
    found.removeIf(
        meta ->
            !meta.name().startsWith("dev.stagecraft.") && !meta.name().startsWith("org.junit."));
    return found;
  }

  private void collect(Element annotationType, Set<Element> seen, List<AppliedAnnotation> found) {
    if (seen.add(annotationType) && !nameOf(annotationType).startsWith("java.")) {
      for (AnnotationMirror mirror : annotationType.getAnnotationMirrors()) {
        collect(typeOf(mirror), seen, found);
      }
      addDirect(annotationType, found);
    }
  }

  private void addDirect(Element element, List<AppliedAnnotation> found) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      AppliedAnnotation applied = direct(element, mirror);
      if (CONTAINERS.contains(applied.name())) {
        for (AnnotationValue repeated : applied.array("value")) {
          found.add(direct(element, AppliedAnnotation.unwrap(repeated, AnnotationMirror.class)));
        }
      } else {
        found.add(applied);
      }
    }
  }

  private AppliedAnnotation direct(Element element, AnnotationMirror mirror) {
    return new AppliedAnnotation(nameOf(typeOf(mirror)), mirror, element, mirror);
  }

  private String nameOf(Element type) {
    return names.computeIfAbsent(type, key -> ((TypeElement) key).getQualifiedName().toString());
  }

  private static Element typeOf(AnnotationMirror mirror) {
    return mirror.getAnnotationType().asElement();
  }
}
