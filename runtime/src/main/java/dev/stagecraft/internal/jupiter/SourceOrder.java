package dev.stagecraft.internal.jupiter;

import dev.stagecraft.SerialTests;
import dev.stagecraft.internal.fixtures.Companion;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.MethodOrdererContext;
import org.junit.platform.commons.support.AnnotationSupport;

/** Orders the tests of a {@code @SerialTests} class as its source does. */
public final class SourceOrder implements MethodOrderer {
  /** The outermost serial class among a test's, whose tests run and are retried as one. */
  public static Optional<Class<?>> serialClassOf(List<Class<?>> classes) {
    return classes.stream()
        .filter(type -> AnnotationSupport.isAnnotated(type, SerialTests.class))
        .findFirst();
  }

  @Override
  public void orderMethods(MethodOrdererContext context) {
    Map<String, Integer> places = new HashMap<>();
    Companion.of(context.getTestClass())
        .ifPresent(
            companion ->
                companion.parameters().keySet().forEach(key -> places.put(key, places.size())));
    context
        .getMethodDescriptors()
        .sort(
            Comparator.comparing(
                method -> places.getOrDefault(Companion.keyOf(method.getMethod()), places.size())));
  }
}
