package dev.stagecraft.api;

import static java.util.stream.Collectors.joining;

import dev.stagecraft.Fixtures;
import dev.stagecraft.internal.reflect.ClassFiles;
import java.lang.annotation.Target;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.platform.commons.support.ReflectionSupport;

/** Lists the public API, one line for each thing that a user's code can depend on. */
final class PublicApi {
  private PublicApi() {}

  static List<Class<?>> types() {
    return ClassFiles.names(ClassFiles.rootOf(Fixtures.class).orElseThrow()).stream()
        .filter(name -> !name.contains(".internal.") && !name.endsWith("package-info"))
        .<Class<?>>map(
            name -> ReflectionSupport.tryToLoadClass(name).getOrThrow(IllegalStateException::new))
        .filter(PublicApi::isVisible)
        .toList();
  }

  static SortedSet<String> signatures() {
    SortedSet<String> lines = new TreeSet<>();
    for (Class<?> type : types()) {
      facts(type).forEach(fact -> lines.add(shorten(type.getName() + ": " + fact)));
    }
    return lines;
  }

  private static Stream<String> facts(Class<?> type) {
    String kind =
        type.isAnnotation()
            ? "annotation"
            : type.isEnum()
                ? "enum"
                : type.isRecord() ? "record" : type.isInterface() ? "interface" : "class";
    List<String> facts = new ArrayList<>(List.of(kind + variables(type.getTypeParameters())));
    if (!type.isAnnotation()
        && !type.isEnum()
        && !type.isRecord()
        && !type.isSealed()
        && type.isInterface()) {
      // A further abstract method would break whoever implements it.
      facts.add(
          "to implement "
              + Arrays.stream(type.getMethods())
                  .filter(method -> Modifier.isAbstract(method.getModifiers()))
                  .map(Method::getName)
                  .sorted()
                  .distinct()
                  .toList());
    }
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()),
            Arrays.stream(type.getGenericInterfaces()))
        .map(Type::getTypeName)
        .filter(name -> !name.matches("java\\.lang\\.(Object|Record|Enum.*|annotation.*)"))
        .forEach(name -> facts.add("is " + name));
    Optional.ofNullable(type.getAnnotation(Target.class))
        .ifPresent(
            target -> Arrays.stream(target.value()).forEach(place -> facts.add("on " + place)));
    Arrays.stream(type.getDeclaredFields())
        .filter(PublicApi::isVisible)
        .forEach(field -> facts.add(describe(field)));
    Arrays.stream(type.getDeclaredConstructors())
        .filter(PublicApi::isVisible)
        .forEach(constructor -> facts.add("new" + parameters(constructor)));
    Arrays.stream(type.getDeclaredMethods())
        .filter(
            method ->
                isVisible(method)
                    && !Set.of("equals", "hashCode", "toString").contains(method.getName()))
        .filter(method -> !type.isEnum() || !Set.of("values", "valueOf").contains(method.getName()))
        .forEach(method -> facts.add(describe(method)));
    return facts.stream();
  }

  private static String describe(Field field) {
    try {
      // A constant's value is compiled into its users.
      return field.getName()
          + (field.isEnumConstant() ? "" : " " + field.getGenericType().getTypeName())
          + (field.get(null) instanceof String text ? " = " + text : "");
    } catch (IllegalAccessException e) {
      throw new AssertionError(e);
    }
  }

  private static String describe(Method method) {
    Object fallback = method.getDefaultValue();
    return method.getName()
        + variables(method.getTypeParameters())
        + parameters(method)
        + " "
        + method.getGenericReturnType().getTypeName()
        + (Modifier.isStatic(method.getModifiers()) ? ", static" : "")
        + (fallback == null ? "" : ", default " + Arrays.deepToString(new Object[] {fallback}));
  }

  private static String parameters(Executable executable) {
    return Arrays.stream(executable.getGenericParameterTypes())
            .map(Type::getTypeName)
            .collect(joining(", ", "(", executable.isVarArgs() ? "...)" : ")"))
        + Arrays.stream(executable.getGenericExceptionTypes())
            .map(thrown -> " throws " + thrown.getTypeName())
            .collect(joining());
  }

  private static String variables(java.lang.reflect.TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Arrays.stream(variables)
            .map(
                variable ->
                    variable
                        + " extends "
                        + Arrays.stream(variable.getBounds())
                            .map(Type::getTypeName)
                            .collect(joining(" & ")))
            .collect(joining(", ", "<", ">"))
            .replace(" extends java.lang.Object", "");
  }

  private static String shorten(String line) {
    return line.replaceAll(
            "dev\\.stagecraft\\.|java\\.(lang|util\\.function|util|time)\\.(?=[A-Z])", "")
        .replace("com.microsoft.", "");
  }

  private static boolean isVisible(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(java.lang.reflect.Member member) {
    return !member.isSynthetic()
        && (Modifier.isPublic(member.getModifiers())
            || Modifier.isProtected(member.getModifiers()));
  }
}
