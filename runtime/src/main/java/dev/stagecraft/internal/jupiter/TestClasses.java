package dev.stagecraft.internal.jupiter;

import dev.stagecraft.internal.config.ConfigException;
import dev.stagecraft.internal.fixtures.Companion;
import dev.stagecraft.internal.fixtures.FixtureGraph;
import dev.stagecraft.internal.reflect.ClassFiles;
import dev.stagecraft.internal.reflect.Classes;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Finds the classes that {@code @Fixtures} turns Stagecraft on for. */
public final class TestClasses implements TestSource {
  private final List<Path> roots;
  private final ClassLoader loader;
  private final Map<String, String> failures = new TreeMap<>();
  private final LeftOutTests leftOut;

  /** For the classes in these folders or jars. */
  public TestClasses(List<Path> roots, ClassLoader loader) {
    this.roots = roots;
    this.loader = loader;
    this.leftOut = new LeftOutTests(roots, loader);
  }

  /** Like {@link #classes}, but throws {@link ConfigException} if a test class cannot be loaded. */
  public static List<Class<?>> find(Path root, ClassLoader loader, Predicate<String> wanted) {
    TestClasses source = new TestClasses(List.of(root), loader);
    List<Class<?>> classes = source.classes(wanted);
    if (!source.failures.isEmpty()) {
      throw new ConfigException(String.join("\n", source.failures.values()));
    }
    return classes;
  }

  /**
   * Fixture classes that include other sets are among them, and Jupiter finds no tests in those.
   */
  @Override
  public List<Class<?>> classes(Predicate<String> wanted) {
    Set<Class<?>> found = new LinkedHashSet<>();
    for (String name : roots.stream().flatMap(root -> ClassFiles.names(root).stream()).toList()) {
      if (!name.endsWith(Companion.SUFFIX) && wanted.test(name)) {
        try {
          // A name may match only for a nested class, which is run through its outer one.
          for (Class<?> type : withEnclosing(loadInFull(name))) {
            if (leftOut.note(type)) {
              break;
            } else if (isOutermost(type)) {
              found.add(loadInFull(type.getName()));
            }
          }
        } catch (ClassNotFoundException | LinkageError e) {
          // Only what the processor has seen is a test class. Others may lack optional libraries.
          if (!ClassFiles.isMisplaced(e)
              && (Companion.exists(name, loader)
                  || ClassFiles.mentions(name, "Ldev/stagecraft/Fixtures;", loader))) {
            failures.put(name, ClassFiles.cannotLoad(name, e));
          }
        }
      }
    }
    return List.copyOf(found);
  }

  @Override
  public List<String> loadFailures(Predicate<String> wanted) {
    return failures.keySet().stream().filter(wanted).map(failures::get).toList();
  }

  @Override
  public List<String> leftOut(Predicate<String> wanted) {
    return leftOut.describe(wanted);
  }

  /** The graphs of these classes and of those nested in them. */
  public static List<FixtureGraph> graphsOf(List<Class<?>> classes) {
    return classes.stream()
        .filter(type -> Companion.of(type).isPresent())
        .flatMap(type -> modelOf(type).withNested())
        .map(TestClassModel::graph)
        .toList();
  }

  /** The test classes in the same folder or jar as this one. */
  static List<Class<?>> beside(Class<?> type) {
    return ClassFiles.rootOf(type)
        .map(
            folder -> new TestClasses(List.of(folder), type.getClassLoader()).classes(name -> true))
        .orElse(List.of(type));
  }

  /** Also loads the types of its members, for want of which JUnit would drop or refuse it. */
  @SuppressWarnings("ReturnValueIgnored")
  private Class<?> loadInFull(String name) throws ClassNotFoundException {
    Class<?> type = Class.forName(name, false, loader);
    if (TestClassModel.hasFixtures(type)) {
      Classes.lineage(type).forEach(Class::getDeclaredMethods);
      Classes.lineage(type).forEach(Class::getDeclaredFields);
      Classes.lineage(type).forEach(Class::getDeclaredConstructors);
    }
    return type;
  }

  /** The model of a class that {@link #find} returned. */
  public static TestClassModel modelOf(Class<?> type) {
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
