package dev.stagecraft.internal.reflect;

import java.lang.invoke.MethodType;
import java.lang.reflect.Modifier;
import java.util.Objects;
import java.util.stream.Stream;

/** What {@link Class} leaves to its callers. */
public final class Classes {
  private Classes() {}

  /** Returns the wrapper of a primitive type, and any other type as it is. */
  public static Class<?> boxed(Class<?> type) {
    return MethodType.methodType(type).wrap().returnType();
  }

  /** Whether each instance belongs to one of the enclosing class. */
  public static boolean isInner(Class<?> type) {
    return type.isMemberClass() && !Modifier.isStatic(type.getModifiers());
  }

  /** Whether the JDK defines the class. */
  public static boolean isOfThePlatform(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader.equals(ClassLoader.getPlatformClassLoader());
  }

  /** The class, then its superclasses. */
  public static Stream<Class<?>> lineage(Class<?> type) {
    return Stream.iterate(type, Objects::nonNull, Class::getSuperclass);
  }
}
