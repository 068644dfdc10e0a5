package dev.stagecraft.internal.jupiter;

import dev.stagecraft.Fixtures;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.io.AtomicFiles;
import dev.stagecraft.internal.io.Folders;
import dev.stagecraft.internal.text.Log;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.platform.commons.support.AnnotationSupport;

/**
 * What is different about a {@code @QuarkusTest}. Quarkus loads the class and its libraries again,
 * runs its methods on another instance than JUnit's, and keeps the running test in static fields.
 */
final class QuarkusTests {
  private static final String EXTENSION = "io.quarkus.test.junit.QuarkusTestExtension";

  /** Names folders that Quarkus adds to the application's. */
  private static final String MORE_ROOTS = "OUTPUT_SOURCES_DIR";

  /** The runner, and the libraries whose types its API has. */
  private static final String SHARED =
      "quarkus.class-loading.parent-first-artifacts=dev.stagecraft:stagecraft-runtime,com.microsoft.playwright:playwright,com.microsoft.playwright:driver,com.microsoft.playwright:driver-bundle,com.google.code.gson:gson,org.assertj:assertj-core";

  /** The names of a class's extensions, in the order in which they wrap its methods. */
  private static final ClassValue<List<String>> EXTENSIONS =
      new ClassValue<>() {
        @Override
        protected List<String> computeValue(Class<?> type) {
          return AnnotationSupport.findRepeatableAnnotations(type, ExtendWith.class).stream()
              .flatMap(extendWith -> Stream.of(extendWith.value()))
              .map(Class::getName)
              .toList();
        }
      };

  private QuarkusTests() {}

  /** Whether one of these classes, each nested in the one before, is Quarkus's. */
  static boolean includes(List<Class<?>> classes) {
    return classes.stream().anyMatch(type -> EXTENSIONS.get(type).contains(EXTENSION));
  }

  /** Whether Quarkus comes first, and so calls the methods without letting us wrap them. */
  static boolean hidesInvocations(List<Class<?>> classes) {
    return includes(classes)
        && classes.stream()
            .flatMap(type -> EXTENSIONS.get(type).stream())
            .takeWhile(name -> !name.equals(StagecraftExtension.class.getName()))
            .anyMatch(EXTENSION::equals);
  }

  /**
   * Has Quarkus use the runner's copy of Stagecraft. It reads that setting only from the {@code
   * application.properties} of the application's folders, so it is given one more folder.
   */
  static void shareRuntime(Settings project) {
    Path folder = Folders.createIgnored(project.stateDir()).resolve("quarkus").toAbsolutePath();
    AtomicFiles.write(folder.resolve("application.properties"), SHARED + "\n");
    String roots = System.getProperty(MORE_ROOTS);
    if (roots == null || !roots.endsWith(folder.toString())) {
      System.setProperty(MORE_ROOTS, roots == null ? folder.toString() : roots + "," + folder);
    }
  }

  /** Says why a class, as it was loaded, would run without the runner's projects and settings. */
  static Optional<Throwable> checkShared(Class<?> loaded) {
    try {
      return Class.forName(Fixtures.class.getName(), false, loaded.getClassLoader())
              == Fixtures.class
          ? Optional.empty()
          : Optional.of(
              new IllegalStateException(
                  "Quarkus has loaded a second copy of Stagecraft for %s. Add this line to src/test/resources/application.properties:\n%s"
                      .formatted(loaded.getName(), SHARED)));
    } catch (ClassNotFoundException e) {
      return Optional.of(e);
    }
  }

  /** Returns the instances that Quarkus runs the test on, in place of JUnit's. */
  static List<Object> actualInstances(List<Object> ofJunit) {
    try {
      Class<?> extension =
          Class.forName(EXTENSION, false, ofJunit.get(0).getClass().getClassLoader());
      List<Object> actual = new ArrayList<>((Collection<?>) read(extension, "outerInstances"));
      actual.add(read(extension, "actualTestInstance"));
      return ofJunit.stream()
          .map(
              own ->
                  actual.stream()
                      .filter(own.getClass()::isInstance)
                      .reduce((older, newer) -> newer)
                      .orElse(own))
          .toList();
    } catch (ReflectiveOperationException | ClassCastException e) {
      Log.warn("With this version of Quarkus, only static @Injected fields are set: " + e);
      return ofJunit;
    }
  }

  private static Object read(Class<?> extension, String name) throws ReflectiveOperationException {
    Field field = extension.getDeclaredField(name);
    field.setAccessible(true);
    return field.get(null);
  }
}
