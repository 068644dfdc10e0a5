package dev.stagecraft.internal.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stagecraft.Config;
import dev.stagecraft.ProjectConfig;
import dev.stagecraft.report.Reporter;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code Config} names its settings in strings, so this test does the compiler's work. */
class SettingDeclarationTest {
  private static final Set<String> NO_SETTINGS = Set.of("use", "project", "webServer", "cache");

  /** A method that sets a value, reached through the methods that open blocks. */
  record Setter(List<Method> path) {
    String name() {
      return String.join(".", path.stream().map(Method::getName).toList());
    }

    Class<?> parameter() {
      return path.get(path.size() - 1).getParameterTypes()[0];
    }

    void call(Object target, Object value) {
      Setter rest = new Setter(path.subList(1, path.size()));
      Consumer<Object> block = inner -> rest.call(inner, value);
      try {
        path.get(0).invoke(target, rest.path.isEmpty() ? value : block);
      } catch (ReflectiveOperationException e) {
        throw new AssertionError(name(), e);
      }
    }

    @Override
    public String toString() {
      return name();
    }
  }

  static Stream<Setter> setters() {
    return Stream.of(Config.class, ProjectConfig.class)
        .flatMap(type -> settersOf(type, List.of()))
        .distinct();
  }

  private static Stream<Setter> settersOf(Class<?> type, List<Method> above) {
    return Arrays.stream(type.getMethods())
        .filter(method -> method.getDeclaringClass() != Object.class && !method.isBridge())
        .filter(method -> !NO_SETTINGS.contains(method.getName()))
        .flatMap(
            method -> {
              List<Method> path = Stream.concat(above.stream(), Stream.of(method)).toList();
              return method.getParameterTypes()[0] == Consumer.class
                  ? settersOf((Class<?>) argumentOf(method.getGenericParameterTypes()[0]), path)
                  : Stream.of(new Setter(path));
            });
  }

  @ParameterizedTest
  @MethodSource("setters")
  void aMethodSetsTheSettingOfItsNameToAValueOfTheDeclaredType(Setter setter) {
    boolean inProject = setter.path().get(0).getDeclaringClass() != Config.class;
    Map<String, Setting<?>> known =
        inProject
            ? SettingCatalog.reaching(Setting.Reach.RUN_OR_PROJECT, Setting.Reach.PROJECT)
            : SettingCatalog.reaching(Setting.Reach.RUN);
    assertThat(known).containsKey(setter.name());
    Setting<?> setting = known.get(setter.name());
    Type declared =
        SettingCatalog.DECLARATIONS.stream()
            .filter(field -> SettingCatalog.valueOf(field) == setting)
            .map(field -> argumentOf(field.getGenericType()))
            .findFirst()
            .orElseThrow();
    Object given = sampleOf(setter.parameter());
    ConfigSource source = new ConfigSource(SettingCatalog.ALL);
    Config config = ConfigureMethod.configOf(source);

    if (inProject) {
      config.project("p", project -> setter.call(project, given));
    } else {
      setter.call(config, given);
    }

    Object stored = (inProject ? source.project("p") : source.run()).find(setting).orElseThrow();
    if (given instanceof Object[] items) {
      assertThat(stored).isEqualTo(List.of(items));
      assertThat(argumentOf(declared)).isEqualTo(setter.parameter().getComponentType());
    } else {
      assertThat(stored).isInstanceOf((Class<?>) declared);
      if (!(stored instanceof PathTemplate)) {
        assertThat(stored).isEqualTo(given);
      }
    }
  }

  @Test
  void javaAndTextPassTheSameCheck() {
    String message = "Bad value for the setting \"retries\": it must be at least 0, but is -1.";

    assertThatThrownBy(() -> Configuration.of(config -> config.retries(-1), Map.of()))
        .hasMessage(message);
    assertThatThrownBy(() -> Configuration.of(config -> {}, Map.of("playwright.retries", "-1")))
        .hasMessage(message);
  }

  private static Type argumentOf(Type generic) {
    return ((ParameterizedType) generic).getActualTypeArguments()[0];
  }

  private static Object sampleOf(Class<?> type) {
    if (type.isEnum()) {
      return type.getEnumConstants()[1];
    }
    if (type.isArray()) {
      Object items = Array.newInstance(type.getComponentType(), 1);
      Array.set(items, 0, sampleOf(type.getComponentType()));
      return items;
    }
    return Stream.of(
            true,
            3,
            0.5,
            "a={arg}{ext}",
            Duration.ofSeconds(7),
            Path.of("some"),
            Pattern.compile("x"),
            new Reporter() {})
        .filter(MethodType.methodType(type).wrap().returnType()::isInstance)
        .findFirst()
        .orElseThrow(() -> new AssertionError("Add a sample of " + type));
  }
}
