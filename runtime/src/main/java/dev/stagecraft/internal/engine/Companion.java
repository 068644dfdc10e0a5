package dev.stagecraft.internal.engine;

import dev.stagecraft.internal.reflect.Classes;
import dev.stagecraft.spi.Declarations;
import dev.stagecraft.spi.Declarer;
import dev.stagecraft.spi.Signatures;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;

/** What the processor generated for one class. */
public final class Companion {
  private static final String SUFFIX = "_Stagecraft";

  private static final ClassValue<Optional<Companion>> COMPANIONS =
      new ClassValue<>() {
        @Override
        protected Optional<Companion> computeValue(Class<?> type) {
          return load(type).map(declarations -> new Companion(type, declarations));
        }
      };

  final Declarations declarations;
  final List<Declared> definitions = new ArrayList<>();
  private final Map<String, List<String>> parameters = new LinkedHashMap<>();

  private Companion(Class<?> type, Declarations declarations) {
    this.declarations = declarations;
    declarations.declare(
        new Declarer() {
          @Override
          public Declarer.Definition fixture(String name) {
            return add(new Declared(type, declarations, name, false));
          }

          @Override
          public Declarer.Definition option(String name) {
            return add(new Declared(type, declarations, name, true));
          }
        });
    Signatures signatures = declarations.getClass().getAnnotation(Signatures.class);
    for (String line : signatures.bound()) {
      List<String> words = List.of(line.split(" "));
      parameters.put(
          words.get(0).contains("#") ? words.get(0) : type.getName() + "#" + words.get(0),
          words.stream().skip(1).map(word -> word.substring(word.indexOf('=') + 1)).toList());
    }
  }

  public static Optional<Companion> of(Class<?> type) {
    return COMPANIONS.get(type);
  }

  /**
   * The name that each parameter is bound to, by {@link #keyOf} its executable, in source order.
   */
  public Map<String, List<String>> parameters() {
    return Collections.unmodifiableMap(parameters);
  }

  /** Names an executable as {@link Signatures#bound} does an inherited one. */
  public static String keyOf(Executable executable) {
    String name = executable instanceof Method ? executable.getName() : "<init>";
    StringJoiner key =
        new StringJoiner(",", executable.getDeclaringClass().getName() + "#" + name + "(", ")");
    Class<?>[] types = executable.getParameterTypes();
    for (int i = firstDeclaredParameter(executable); i < types.length; i++) {
      key.add(types[i].getTypeName());
    }
    return key.toString();
  }

  /** Skips the enclosing instance that an inner class's constructor takes. */
  public static int firstDeclaredParameter(Executable executable) {
    return executable instanceof Constructor && Classes.isInner(executable.getDeclaringClass())
        ? 1
        : 0;
  }

  public static IllegalStateException missing(Class<?> type) {
    String version =
        Objects.requireNonNullElse(Companion.class.getPackage().getImplementationVersion(), "...");
    return new IllegalStateException(
        """
        Stagecraft's annotation processor did not run on %s. Add it to the configuration of \
        maven-compiler-plugin (from JDK 23 on, a processor that is only a dependency is skipped), \
        then run mvn clean:
          <annotationProcessorPaths>
            <path>
              <groupId>dev.stagecraft</groupId>
              <artifactId>stagecraft-processor</artifactId>
              <version>%s</version>
            </path>
          </annotationProcessorPaths>
        In an IDE, also turn annotation processing on."""
            .formatted(type.getName(), version));
  }

  public static IllegalStateException stale(Class<?> type) {
    return new IllegalStateException(
        "The code generated for "
            + type.getName()
            + " is older than the class. Rebuild the project with annotation processing on.");
  }

  private Declared add(Declared definition) {
    definitions.add(definition);
    return definition;
  }

  private static Optional<Declarations> load(Class<?> type) {
    int packageEnd = type.getName().lastIndexOf('.') + 1;
    String name =
        type.getName().substring(0, packageEnd)
            + type.getName().substring(packageEnd).replace('$', '_')
            + SUFFIX;
    try {
      Constructor<?> constructor =
          Class.forName(name, true, type.getClassLoader()).getDeclaredConstructor();
      constructor.setAccessible(true);
      return Optional.of((Declarations) constructor.newInstance());
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot load " + name + "; rebuild the project.", e);
    }
  }
}
