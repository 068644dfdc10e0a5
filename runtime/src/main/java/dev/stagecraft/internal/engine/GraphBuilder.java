package dev.stagecraft.internal.engine;

import dev.stagecraft.Fixture;
import dev.stagecraft.Fixtures;
import dev.stagecraft.Option;
import dev.stagecraft.Use;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Merges classes' declarations in the order that the processor checked. */
final class GraphBuilder {
  private final Map<String, Definition> definitions;
  private final Set<Class<?>> merged = new HashSet<>();

  GraphBuilder(Map<String, Definition> start) {
    this.definitions = new LinkedHashMap<>(start);
  }

  Map<String, Definition> definitions() {
    return definitions;
  }

  void addSet(Class<?> set) {
    add(set, set, false);
  }

  void addTestClass(Class<?> testClass) {
    add(testClass, testClass, true);
  }

  void use(List<Use> uses, Object place) {
    for (Use use : uses) {
      Definition next =
          Optional.ofNullable(definitions.get(use.name()))
              .flatMap(current -> current.using(use.value()))
              .orElseThrow(
                  () ->
                      new IllegalStateException(
                          "The @Use on %s names \"%s\", which is not an option. Rebuild the project to have the compiler check it."
                              .formatted(place, use.name())));
      definitions.put(use.name(), next);
    }
  }

  /** Finds annotations on an element's own annotations, then on the element itself. */
  static <A extends Annotation> List<A> declaredOn(AnnotatedElement element, Class<A> type) {
    List<A> found = new ArrayList<>();
    collect(element, type, new HashSet<>(), found);
    return found;
  }

  private static <A extends Annotation> void collect(
      AnnotatedElement element, Class<A> type, Set<Class<?>> seen, List<A> found) {
    for (Annotation annotation : element.getDeclaredAnnotations()) {
      Class<?> meta = annotation.annotationType();
      if (!isLibrary(meta) && seen.add(meta)) {
        collect(meta, type, seen, found);
      }
    }
    found.addAll(List.of(element.getDeclaredAnnotationsByType(type)));
  }

  private void add(Class<?> type, Class<?> receiver, boolean inTestClass) {
    if (isLibrary(type) || !merged.add(type)) {
      return;
    }
    if (type.getSuperclass() != null) {
      add(type.getSuperclass(), receiver, inTestClass);
    }
    for (Class<?> implemented : type.getInterfaces()) {
      add(implemented, receiver, inTestClass);
    }
    declaredOn(type, Fixtures.class)
        .forEach(fixtures -> List.of(fixtures.value()).forEach(this::addSet));
    for (Declared declared : declaredBy(type)) {
      definitions.put(
          declared.name,
          Definition.of(declared, receiver, inTestClass, definitions.get(declared.name)));
    }
    use(declaredOn(type, Use.class), type.getName());
  }

  private static List<Declared> declaredBy(Class<?> type) {
    Optional<Companion> companion = Companion.of(type);
    if (companion.isEmpty()
        && Arrays.stream(type.getDeclaredMethods())
            .filter(method -> !method.isBridge())
            .anyMatch(
                method ->
                    method.isAnnotationPresent(Fixture.class)
                        || method.isAnnotationPresent(Option.class))) {
      throw Companion.missing(type);
    }
    return companion.map(found -> found.definitions).orElse(List.of());
  }

  private static boolean isLibrary(Class<?> type) {
    return type.getName().startsWith("java.") || type.getName().startsWith("org.junit.");
  }
}
