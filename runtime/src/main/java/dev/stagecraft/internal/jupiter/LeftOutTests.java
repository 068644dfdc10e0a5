package dev.stagecraft.internal.jupiter;

import com.microsoft.playwright.junit.UsePlaywright;
import dev.stagecraft.internal.reflect.Classes;
import dev.stagecraft.internal.text.FileNames;
import dev.stagecraft.internal.text.GoalCommands;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.platform.commons.support.AnnotationSupport;

/** The tests that the goal does not run, though a user may expect it to. */
final class LeftOutTests {
  private static final String TESTNG_TEST = "org.testng.annotations.Test";

  private final Set<String> usingPlaywright = new TreeSet<>();
  private final Set<String> testNg = new TreeSet<>();
  private final List<Path> roots;
  private final boolean hasTestNg;
  private final boolean hasCucumber;

  LeftOutTests(List<Path> roots, ClassLoader loader) {
    this.roots = roots;
    this.hasTestNg = loader.getResource("org/testng/TestNG.class") != null;
    this.hasCucumber = loader.getResource("io/cucumber/core/cli/Main.class") != null;
  }

  /** Notes a class if it has such tests. Returns whether it uses Playwright's own extension. */
  boolean note(Class<?> type) {
    if (Modifier.isAbstract(type.getModifiers())) {
      return false;
    }
    if (hasTestNg && hasTestNgTests(type)) {
      testNg.add(type.getName());
    }
    boolean usesExtension =
        AnnotationSupport.isAnnotated(type, UsePlaywright.class)
            && !TestClassModel.hasFixtures(type)
            && (!TestMethods.of(type).tests().isEmpty()
                || Stream.of(type.getDeclaredClasses()).anyMatch(Classes::isInner));
    if (usesExtension) {
      usingPlaywright.add(type.getName());
    }
    return usesExtension;
  }

  /** A line for each kind, with the command that runs it. */
  List<String> describe(Predicate<String> wanted) {
    String run = GoalCommands.ownTests();
    return Stream.of(
            line(
                usingPlaywright,
                wanted,
                "class with @UsePlaywright",
                "classes with @UsePlaywright",
                "Replace it with @Fixtures, or run %s with " + run),
            line(
                testNg,
                wanted,
                "TestNG class",
                "TestNG classes",
                "This runner is for JUnit Jupiter; run %s with " + run),
            line(
                features(),
                name -> true,
                "Cucumber feature",
                "Cucumber features",
                "This runner is for JUnit Jupiter; run %s with " + run))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<String> line(
      Set<String> all, Predicate<String> wanted, String one, String many, String remedy) {
    List<String> names = all.stream().filter(wanted).toList();
    boolean single = names.size() == 1;
    return names.stream()
        .findFirst()
        .map(
            first ->
                "Left out: %d %s (%s%s). %s."
                    .formatted(
                        names.size(),
                        single ? one : many,
                        first,
                        single ? "" : ", ...",
                        remedy.formatted(
                            single
                                ? "the " + (one.endsWith("feature") ? "feature" : "class")
                                : "them")));
  }

  private Set<String> features() {
    Set<String> features = new TreeSet<>();
    for (Path root : hasCucumber ? roots : List.<Path>of()) {
      try (Stream<Path> files = Files.walk(root)) {
        files
            .filter(file -> file.toString().endsWith(".feature"))
            .forEach(file -> features.add(FileNames.slashed(root.relativize(file))));
      } catch (IOException e) {
        // A folder that cannot be read has no tests that would have run either.
      }
    }
    return features;
  }

  private static boolean hasTestNgTests(Class<?> type) {
    return Classes.lineage(type)
        .<AnnotatedElement>flatMap(
            owner -> Stream.concat(Stream.of(owner), Stream.of(owner.getDeclaredMethods())))
        .flatMap(element -> Stream.of(element.getDeclaredAnnotations()))
        .anyMatch(annotation -> annotation.annotationType().getName().equals(TESTNG_TEST));
  }
}
