package dev.stagecraft.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.stagecraft.processor.StagecraftProcessor;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Runs the real compiler with our processor, on sources that need no imports. */
public final class Javac {
  private static final String IMPORTS =
      Stream.of(
              "dev.stagecraft",
              "com.microsoft.playwright",
              "com.microsoft.playwright.options",
              "java.lang.annotation",
              "java.nio.file",
              "java.time",
              "java.util",
              "org.junit.jupiter.api",
              "org.junit.jupiter.api.extension",
              "org.junit.jupiter.api.io",
              "org.junit.jupiter.api.parallel",
              "org.junit.jupiter.params",
              "org.junit.jupiter.params.provider")
          .map(name -> "import " + name + ".*; ")
          .collect(joining());
  private static final Pattern PACKAGE = Pattern.compile("^package [\\w.]+;");
  private static final Pattern FIRST_TYPE =
      Pattern.compile("(?<!\\.)\\b(?:class|interface|enum|record) (\\p{Lu}[\\p{L}\\d_]*)");
  private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();

  /** Shared, since opening the jars takes longer than most of these compiles. */
  private static final StandardJavaFileManager FILES =
      COMPILER.getStandardFileManager(null, Locale.ROOT, UTF_8);

  private final Path folder;
  private final List<Path> classpath = new ArrayList<>();
  private final List<String> options = new ArrayList<>(List.of("-Xlint:all,-processing,-path"));
  private final List<Processor> otherProcessors = new ArrayList<>();

  /** Output goes to {@code folder}, where a later compile finds it as a partial build would. */
  public Javac(Path folder) {
    this.folder = folder;
  }

  public Javac classpath(Path entry) {
    classpath.add(entry);
    return this;
  }

  public Javac options(String... more) {
    options.addAll(List.of(more));
    return this;
  }

  Javac beside(Processor processor) {
    otherProcessors.add(processor);
    return this;
  }

  /** Compiles files, each named after its first type and in package {@code shop} by default. */
  public Compiled compile(String... sources) {
    return compile(List.of(sources));
  }

  public Compiled compile(List<String> sources) {
    synchronized (FILES) {
      try {
        Path classes = Files.createDirectories(folder.resolve("classes"));
        Path generated = Files.createDirectories(folder.resolve("generated"));
        List<Path> own = Stream.concat(Stream.of(classes), classpath.stream()).toList();
        Stream<Path> ours =
            Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of);
        FILES.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(classes));
        FILES.setLocationFromPaths(StandardLocation.SOURCE_OUTPUT, List.of(generated));
        FILES.setLocationFromPaths(
            StandardLocation.CLASS_PATH, Stream.concat(own.stream(), ours).toList());
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        List<Source> files = sources.stream().map(Source::new).toList();
        JavaCompiler.CompilationTask task =
            COMPILER.getTask(null, FILES, diagnostics, options, null, files);
        task.setProcessors(
            Stream.concat(Stream.of(new StagecraftProcessor()), otherProcessors.stream()).toList());
        task.call();
        return new Compiled(files, List.copyOf(diagnostics.getDiagnostics()), generated, own);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** A file whose imports share its first line, so that line numbers are those of the text. */
  static final class Source extends SimpleJavaFileObject {
    final String text;

    Source(String text) {
      super(URI.create("text:/" + firstType(text) + ".java"), Kind.SOURCE);
      Matcher declared = PACKAGE.matcher(text);
      this.text =
          declared.find()
              ? declared.group() + IMPORTS + text.substring(declared.end())
              : "package shop; " + IMPORTS + text;
    }

    private static String firstType(String text) {
      Matcher type = FIRST_TYPE.matcher(text);
      return type.find() ? type.group(1) : "Nameless";
    }

    @Override
    public String getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }
  }
}
