package dev.stagecraft.internal.jupiter;

import com.microsoft.playwright.junit.UsePlaywright;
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
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.platform.commons.support.AnnotationSupport;

/** Finds the classes that {@code @Fixtures} turns Stagecraft on for. */
public final class TestClasses implements TestSource {
  private final List<Path> roots;
  private final ClassLoader loader;
  private final Map<String, String> failures = new TreeMap<>();
  private final Set<String> usingPlaywright = new TreeSet<>();

  /** For the classes in these folders or jars. */
  public TestClasses(List<Path> roots, ClassLoader loader) {
    this.roots = roots;
    this.loader = loader;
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
            if (isOutermost(type)) {
              found.add(loadInFull(type.getName()));
            } else if (usesPlaywrightsExtension(type)) {
              usingPlaywright.add(type.getName());
              break;
            }
          }
        } catch (ClassNotFoundException | LinkageError e) {
          // Only what the processor has seen is a test class. Others may lack optional libraries.
          if (Companion.exists(name, loader)
              || ClassFiles.mentions(name, "Ldev/stagecraft/Fixtures;", loader)
                  && !ClassFiles.isMisplaced(e)) {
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
    List<String> names = usingPlaywright.stream().filter(wanted).toList();
    return names.isEmpty()
        ? List.of()
        : List.of(
            "Left out: %s with @UsePlaywright (%s%s). Replace it with @Fixtures, or run %s with mvn test."
                .formatted(
                    names.size() == 1 ? "1 class" : names.size() + " classes",
                    names.get(0),
                    names.size() == 1 ? "" : ", ...",
                    names.size() == 1 ? "the class" : "them"));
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
  private Class<?> loadInFull(String name) throws ClassNotFoundException {
    Class<?> type = Class.forName(name, false, loader);
    if (TestClassModel.hasFixtures(type)) {
      for (Class<?> owner : Classes.lineage(type).toList()) {
        var unused =
            List.of(
                owner.getDeclaredMethods(),
                owner.getDeclaredFields(),
                owner.getDeclaredConstructors());
      }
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

  private static boolean usesPlaywrightsExtension(Class<?> type) {
    return !Modifier.isAbstract(type.getModifiers())
        && AnnotationSupport.isAnnotated(type, UsePlaywright.class)
        && !TestClassModel.hasFixtures(type)
        && (!TestClassModel.testsOf(type).isEmpty()
            || Stream.of(type.getDeclaredClasses()).anyMatch(Classes::isInner));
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
