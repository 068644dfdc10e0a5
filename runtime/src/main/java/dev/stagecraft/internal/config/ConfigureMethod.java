package dev.stagecraft.internal.config;

import static java.util.stream.Collectors.joining;

import dev.stagecraft.Config;
import dev.stagecraft.Configure;
import dev.stagecraft.internal.reflect.ClassFiles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * The {@code @Configure} method. It is found by reading class files: an index would go stale in a
 * partial build, and loading every class would be slow in an IDE.
 */
record ConfigureMethod(Method method) {
  private static final String MARK = "L" + Configure.class.getName().replace('.', '/') + ";";

  static Optional<ConfigureMethod> find(List<Path> roots, ClassLoader loader) {
    List<Method> methods =
        roots.stream()
            .flatMap(root -> ClassFiles.mentioning(root, MARK, loader).stream())
            .distinct()
            .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
            .filter(method -> method.isAnnotationPresent(Configure.class))
            // Kotlin also annotates the twin of a @JvmStatic method, in the companion object.
            .filter(method -> Modifier.isStatic(method.getModifiers()))
            .toList();
    if (methods.size() > 1) {
      throw new ConfigException(
          "There can be only one @Configure method, but there are "
              + methods.stream().map(ConfigureMethod::nameOf).collect(joining(" and "))
              + ". Merge them.");
    }
    return methods.stream().findFirst().map(ConfigureMethod::new);
  }

  void applyTo(ConfigSource source) {
    try {
      method.setAccessible(true);
      method.invoke(null, configOf(source));
    } catch (ReflectiveOperationException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      String reason = cause instanceof ConfigException ? cause.getMessage() : cause.toString();
      throw new ConfigException("In " + nameOf(method) + ": " + reason, cause);
    }
  }

  /** Config's constructor is hidden to keep internal types out of the public API. */
  static Config configOf(ConfigSource source) {
    try {
      Constructor<Config> constructor = Config.class.getDeclaredConstructor(ConfigSource.class);
      constructor.setAccessible(true);
      return constructor.newInstance(source);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  private static String nameOf(Method method) {
    return method.getDeclaringClass().getName() + "." + method.getName();
  }
}
