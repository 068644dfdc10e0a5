package dev.stagecraft.internal.watch;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import dev.stagecraft.internal.impact.Outline;
import dev.stagecraft.internal.impact.OutlineReader;
import dev.stagecraft.internal.io.IoFailures;
import java.io.Closeable;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.net.URLClassLoader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/**
 * Runs {@code javac} in this JVM, keeping the libraries open and the annotation processors loaded.
 */
final class WarmCompiler implements Closeable {
  private final JavaCompiler javac;
  private final StandardJavaFileManager files;
  private final List<String> options;
  private final URLClassLoader processors;

  private final Charset charset;

  WarmCompiler(List<String> options, List<Path> processorPath) throws IOException {
    javac = ToolProvider.getSystemJavaCompiler();
    if (javac == null) {
      throw new IOException(
          "playwright:watch needs a JDK, and "
              + System.getProperty("java.home")
              + " has no compiler");
    }
    this.options = options;
    int encoding = options.lastIndexOf("-encoding");
    charset = encoding < 0 ? Charset.defaultCharset() : Charset.forName(options.get(encoding + 1));
    files = javac.getStandardFileManager(problem -> {}, null, charset);
    processors = ClassLoaders.over(processorPath, ClassLoader.getPlatformClassLoader());
  }

  /** Parses the files. One with syntax errors gets the outline of the code that could be parsed. */
  Map<Path, Outline> outline(Collection<Path> sources) throws IOException {
    Map<Path, Outline> outlines = new HashMap<>();
    if (!sources.isEmpty()) {
      JavacTask task =
          (JavacTask)
              javac.getTask(
                  Writer.nullWriter(),
                  files,
                  problem -> {},
                  List.of("-proc:none"),
                  null,
                  files.getJavaFileObjectsFromPaths(sources));
      for (CompilationUnitTree unit : task.parse()) {
        outlines.put(files.asPath(unit.getSourceFile()), OutlineReader.read(unit));
      }
      // Forgets the files' content.
      files.flush();
    }
    return outlines;
  }

  /**
   * Compiles {@code sources} into {@code output}, and returns the errors as {@code javac} prints
   * them.
   *
   * @param generated where processors write sources
   */
  List<String> compile(Collection<Path> sources, List<Path> classpath, Path output, Path generated)
      throws IOException {
    files.setLocationFromPaths(StandardLocation.CLASS_PATH, classpath);
    files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
    files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(output));
    files.setLocationFromPaths(StandardLocation.SOURCE_OUTPUT, List.of(generated));
    List<String> errors = new ArrayList<>();
    sources.forEach(source -> wrongEncoding(source).ifPresent(errors::add));
    StringWriter remarks = new StringWriter();
    try {
      JavaCompiler.CompilationTask task =
          javac.getTask(
              remarks,
              files,
              problem -> note(problem, errors),
              options,
              null,
              files.getJavaFileObjectsFromPaths(sources));
      task.setProcessors(
          ServiceLoader.load(Processor.class, processors).stream()
              .map(ServiceLoader.Provider::get)
              .toList());
      if (!task.call() && errors.isEmpty()) {
        errors.add(remarks.toString());
      }
    } catch (RuntimeException | ServiceConfigurationError e) {
      errors.add(
          "The compiler or an annotation processor failed: "
              + Objects.requireNonNullElse(e.getCause(), e));
    }
    files.flush();
    return errors;
  }

  /**
   * The file manager would report this only the first time, and later compile the wrong characters.
   */
  private Optional<String> wrongEncoding(Path source) {
    try {
      Files.readString(source, charset);
      return Optional.empty();
    } catch (CharacterCodingException e) {
      return Optional.of(
          "%s: error: the file is not valid %s, the project's encoding; save it as that."
              .formatted(source, charset));
    } catch (IOException e) {
      return Optional.of("%s: error: %s.".formatted(source, IoFailures.describe(e)));
    }
  }

  private static void note(Diagnostic<? extends JavaFileObject> problem, List<String> errors) {
    if (problem.getKind() == Diagnostic.Kind.ERROR) {
      errors.add(problem.toString());
    }
  }

  @Override
  public void close() throws IOException {
    files.close();

    processors.close();
  }
}
