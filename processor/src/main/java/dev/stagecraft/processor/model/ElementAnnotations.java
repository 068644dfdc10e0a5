package dev.stagecraft.processor.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The annotations that apply to one element: those through composed ones, then the direct ones. */
public record ElementAnnotations(List<AppliedAnnotation> all) {

  public boolean has(String name) {
    return find(name) != null;
  }

  /** Returns the nearest annotation of a type. */
  public @Nullable AppliedAnnotation find(String name) {
    for (int i = all.size() - 1; i >= 0; i--) {
      if (all.get(i).name().equals(name)) {
        return all.get(i);
      }
    }
    return null;
  }

  public List<AppliedAnnotation> findAll(String name) {
    return has(name)
        ? all.stream().filter(applied -> applied.name().equals(name)).toList()
        : List.of();
  }
}
