package dev.stagecraft.internal.jupiter;

import dev.stagecraft.ByName;
import dev.stagecraft.internal.fixtures.Companion;
import dev.stagecraft.internal.fixtures.DefinitionView;
import dev.stagecraft.internal.fixtures.FixtureGraph;
import dev.stagecraft.internal.fixtures.TypeMatcher;
import dev.stagecraft.internal.reflect.Classes;
import dev.stagecraft.spi.Declarer;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;

/**
 * Binds the parameters of Kotlin methods with names such as {@code `shows the cart`}. kapt hides
 * those from annotation processors, so the compiler's rules are applied here, to erased types.
 */
final class KotlinNames {

  private KotlinNames() {}

  /** Returns the bindings of a class's own and inherited methods of that kind, by their keys. */
  static Map<String, List<String>> bindingsIn(Class<?> type, FixtureGraph graph) {
    Map<String, List<String>> bindings = new HashMap<>();
    if (isKotlin(type)) {
      for (Method method :
          ReflectionSupport.findMethods(
              type,
              each -> !SourceVersion.isName(each.getName()),
              HierarchyTraversalMode.TOP_DOWN)) {
        bindings.put(
            Companion.keyOf(method),
            IntStream.range(0, method.getParameterCount())
                .mapToObj(index -> bind(method, index, graph))
                .toList());
      }
    }
    return bindings;
  }

  private static boolean isKotlin(Class<?> type) {
    return Stream.of(type.getDeclaredAnnotations())
        .anyMatch(annotation -> annotation.annotationType().getName().equals("kotlin.Metadata"));
  }

  private static String bind(Method method, int index, FixtureGraph graph) {
    java.lang.reflect.Parameter parameter = method.getParameters()[index];
    Class<?> type = Classes.boxed(parameter.getType());
    if (parameter.isAnnotationPresent(ByName.class)) {
      return parameter.getAnnotation(ByName.class).value();
    }
    boolean plain = TypeMatcher.isPlainValue(type);
    boolean argument =
        AnnotationSupport.isAnnotated(method, ParameterizedTest.class) && (plain || index == 0);
    if (argument || parameter.getAnnotations().length > 0) {
      return Declarer.EXTERNAL;
    } else if (TypeMatcher.supplied(type).isPresent()) {
      return TypeMatcher.supplied(type).get();
    } else if (DefinitionView.find(graph, parameter.getName())
        .filter(named -> type.isAssignableFrom(Classes.boxed(named.method().getReturnType())))
        .isPresent()) {
      return parameter.getName();
    }
    List<DefinitionView> sameType =
        DefinitionView.allIn(graph).stream()
            .filter(
                view ->
                    view.method().getGenericReturnType().equals(parameter.getParameterizedType()))
            .filter(view -> view.scope().isPresent() || !type.getName().startsWith("java."))
            .toList();
    return !plain && sameType.size() == 1 ? sameType.get(0).name() : Declarer.EXTERNAL;
  }
}
