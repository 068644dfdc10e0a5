package dev.stagecraft.processor;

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
import org.jspecify.annotations.Nullable;

/** The annotations that apply to one element: those through composed ones, then the direct ones. */
record Annotations(List<Applied> all) {
  private static final Annotations NONE = new Annotations(List.of());

  boolean has(String name) {
    return find(name) != null;
  }

  /** Returns the nearest annotation of a type. */
  @Nullable Applied find(String name) {
    for (int i = all.size() - 1; i >= 0; i--) {
      if (all.get(i).name().equals(name)) {
        return all.get(i);
      }
    }
    return null;
  }

  List<Applied> findAll(String name) {
    return has(name)
        ? all.stream().filter(applied -> applied.name().equals(name)).toList()
        : List.of();
  }

  /** Reads annotations, following each annotation type's own annotations only once. */
  static final class Reader {
    private static final Set<String> CONTAINERS =
        Set.of(
            Names.USE + ".List",
            Names.RESOURCE_LOCK + "s",
            "org.junit.jupiter.api.extension.Extensions");

    private final Map<Element, String> names = new HashMap<>();
    private final Map<Element, List<Applied>> composed = new HashMap<>();

    Annotations of(Element element) {
      List<? extends AnnotationMirror> mirrors = element.getAnnotationMirrors();
      if (mirrors.isEmpty()) {
        return NONE;
      }
      List<Applied> all = new ArrayList<>();
      for (AnnotationMirror mirror : mirrors) {
        for (Applied meta : composed.computeIfAbsent(typeOf(mirror), this::metaAnnotations)) {
          all.add(new Applied(meta.name(), meta.mirror(), element, mirror));
        }
      }
      addDirect(element, all);
      return new Annotations(all);
    }

    private List<Applied> metaAnnotations(Element annotationType) {
      List<Applied> found = new ArrayList<>();
      collect(annotationType, new HashSet<>(), found);
      found.removeIf(
          meta ->
              !meta.name().startsWith("dev.stagecraft.") && !meta.name().startsWith("org.junit."));
      return found;
    }

    private void collect(Element annotationType, Set<Element> seen, List<Applied> found) {
      if (seen.add(annotationType) && !nameOf(annotationType).startsWith("java.")) {
        for (AnnotationMirror mirror : annotationType.getAnnotationMirrors()) {
          collect(typeOf(mirror), seen, found);
        }
        addDirect(annotationType, found);
      }
    }

    private void addDirect(Element element, List<Applied> found) {
      for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
        Applied applied = direct(element, mirror);
        if (CONTAINERS.contains(applied.name())) {
          for (AnnotationValue repeated : applied.array("value")) {
            found.add(direct(element, Applied.unwrap(repeated, AnnotationMirror.class)));
          }
        } else {
          found.add(applied);
        }
      }
    }

    private Applied direct(Element element, AnnotationMirror mirror) {
      return new Applied(nameOf(typeOf(mirror)), mirror, element, mirror);
    }

    private String nameOf(Element type) {
      return names.computeIfAbsent(type, key -> ((TypeElement) key).getQualifiedName().toString());
    }

    private static Element typeOf(AnnotationMirror mirror) {
      return mirror.getAnnotationType().asElement();
    }
  }
}
