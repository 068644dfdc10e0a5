package dev.stagecraft.internal.jupiter;

import dev.stagecraft.internal.reflect.ClassFiles;
import dev.stagecraft.internal.reflect.Classes;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;

/** Finds the classes that {@code @Fixtures} turns Stagecraft on for. */
public final class TestClasses {
  private TestClasses() {}

  /**
   * Returns the outermost ones in a folder or jar, by name. Fixture classes that include other sets
   * are among them, and Jupiter finds no tests in those.
   *
   * @param wanted which binary names are worth loading
   */
  public static List<Class<?>> find(Path root, ClassLoader loader, Predicate<String> wanted) {
    return ClassFiles.named(
            root, name -> !name.endsWith("_Stagecraft") && wanted.test(name), loader)
        .stream()
        // A name may match only for a nested class, which is run through its outer one.
        .flatMap(type -> withEnclosing(type).stream())
        .distinct()
        .filter(TestClasses::isOutermost)
        .toList();
  }

  /** The suite of a class that {@link #find} returned. */
  public static TestClassModel suiteOf(Class<?> type) {
    return TestClassModel.of(withEnclosing(type));
  }

  private static List<Class<?>> withEnclosing(Class<?> type) {
    Deque<Class<?>> classes = new ArrayDeque<>(List.of(type));
    while (Classes.isInner(classes.element())) {
      classes.push(classes.element().getEnclosingClass());
    }
    return List.copyOf(classes);
  }

  private static boolean isOutermost(Class<?> type) {
    if (Modifier.isAbstract(type.getModifiers())
        || type.isAnonymousClass()
        || type.isLocalClass()
        || !TestClassModel.hasFixtures(type)) {
      return false;
    }
    for (Class<?> at = type; Classes.isInner(at); at = at.getEnclosingClass()) {
      if (TestClassModel.hasFixtures(at.getEnclosingClass())
          || Modifier.isAbstract(at.getEnclosingClass().getModifiers())) {
        return false;
      }
    }
    return true;
  }
}
