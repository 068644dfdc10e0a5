package dev.stagecraft.internal.fork;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.stagecraft.internal.config.ConfigException;
import dev.stagecraft.internal.config.Configuration;
import dev.stagecraft.internal.config.PropertySource;
import dev.stagecraft.internal.io.Folders;
import dev.stagecraft.internal.jupiter.TestClassModel;
import dev.stagecraft.internal.jupiter.TestClasses;
import dev.stagecraft.internal.jupiter.TestSource;
import dev.stagecraft.internal.supervisor.Conclusion;
import dev.stagecraft.internal.supervisor.JvmSpec;
import dev.stagecraft.internal.system.Processes;
import dev.stagecraft.internal.text.Log;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the supervisor hands to a forked JVM. Its main class gets a private folder as its first
 * argument, which holds {@code fork.properties}; settings stay off the command line, where others
 * could read them.
 */
public final class Fork {
  private final Optional<ProcessHandle> supervisor = ProcessHandle.current().parent();
  private final Path folder;
  private final List<String> arguments;
  private final Map<String, String> properties = new LinkedHashMap<>();
  private final PrintStream console =
      new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);

  private Fork(String[] args) {
    this.folder = Path.of(args[0]);
    this.arguments = List.of(args).subList(1, args.length);
    try (InputStream content = Files.newInputStream(folder.resolve("fork.properties"))) {
      new InOrder(properties).load(content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    properties.forEach(System::setProperty);
    // Tells the cache that a JVM which replaces a dead one belongs to the same run.
    System.setProperty("stagecraft.runToken", folder.toString());
    PropertySource.system().forEach(properties::putIfAbsent);
  }

  /**
   * Runs a goal and ends the JVM with its exit code. A wrong configuration is reported without a
   * stack trace.
   */
  public static void main(String[] args, ToIntFunction<Fork> goal) {
    Fork fork = new Fork(args);
    int exitCode = 2;
    try {
      exitCode = goal.applyAsInt(fork);
    } catch (ConfigException | UncheckedIOException e) {
      fork.conclude(Conclusion.EndState.ERROR, String.valueOf(e.getMessage()));
    } catch (RuntimeException | LinkageError e) {
      e.printStackTrace(fork.console);
      fork.conclude(Conclusion.EndState.ERROR, e + remedyFor(e));
    }
    fork.removeFolderIfOrphaned();
    // Threads that tests have left behind must not keep the JVM.
    System.exit(exitCode);
  }

  /**
   * Mockito's extension, for one, brings an older JUnit along. JUnit says so, but not what to do.
   */
  private static String remedyFor(Throwable failure) {
    return String.valueOf(failure.getMessage()).contains("versions of JUnit jars")
        ? "\nImport org.junit:junit-bom, 5.12 or later, in the POM's dependencyManagement."
        : "";
  }

  /** The private folder, which lasts as long as the goal. */
  public Path folder() {
    return folder;
  }

  /** The goal's own arguments. */
  public List<String> arguments() {
    return arguments;
  }

  /**
   * The POM's settings in their order, overridden by the command line's, then all other properties.
   */
  public Map<String, String> properties() {
    return properties;
  }

  /** Standard output, in UTF-8. */
  public PrintStream console() {
    return console;
  }

  Path recoveryLogFile() {
    return folder.resolve("recovery-log");
  }

  /** The folders that hold the test classes. */
  List<Path> testRoots() {
    return Stream.of(requireNonNull(properties.get(JvmSpec.TEST_CLASSES)).split(File.pathSeparator))
        .filter(root -> !root.isEmpty())
        .map(Path::of)
        .toList();
  }

  public Configuration configuration() {
    return Configuration.load(testRoots(), Fork.class.getClassLoader(), properties);
  }

  public TestSource testSource() {
    return new TestClasses(testRoots(), Fork.class.getClassLoader());
  }

  /** Every test class, nested ones too. */
  List<TestClassModel> testClassModels() {
    return testClasses(name -> true).stream()
        .flatMap(type -> TestClasses.modelOf(type).withNested())
        .toList();
  }

  private List<Class<?>> testClasses(Predicate<String> wanted) {
    return testRoots().stream()
        .flatMap(root -> TestClasses.find(root, Fork.class.getClassLoader(), wanted).stream())
        .distinct()
        .toList();
  }

  /**
   * A supervisor that was killed cannot remove the private folder, whose settings may be secret.
   */
  void removeFolderIfOrphaned() {
    if (!ProcessHandle.current().parent().equals(supervisor)) {
      try {
        Folders.delete(folder);
      } catch (UncheckedIOException e) {
        Log.warn(String.valueOf(e.getMessage()));
      }
    }
  }

  /** Ends this JVM at once, with all that it has started. */
  void halt() {
    Processes.killTree(ProcessHandle.current());
    removeFolderIfOrphaned();
    Runtime.getRuntime().halt(1);
  }

  /** Tells the supervisor how the goal ended. */
  public void conclude(Conclusion.EndState state, String message) {
    new Conclusion(state, message).writeTo(folder);
  }

  /** Passes on the entries of a properties file as they are read. */
  private static final class InOrder extends Properties {
    private static final long serialVersionUID = 1;

    private final transient Map<String, String> target;

    InOrder(Map<String, String> target) {
      this.target = target;
    }

    @Override
    public synchronized @Nullable Object put(Object key, Object value) {
      return target.put((String) key, (String) value);
    }
  }
}
