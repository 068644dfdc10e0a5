package dev.stagecraft.internal.selection;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Reads tag expressions, such as {@code smoke & !slow}. */
@FunctionalInterface
public interface TagSyntax {
  /** Accepts tags that match one of {@code included}, if any, and none of {@code excluded}. */
  Predicate<Set<String>> matcher(List<String> included, List<String> excluded);
}
