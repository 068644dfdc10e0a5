package dev.stagecraft.compile;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.internal.fixtures.Companion;
import dev.stagecraft.spi.Declarations;
import dev.stagecraft.spi.Declarer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** What a compile said and wrote. */
public record Compiled(
    List<Javac.Source> sources,
    List<Diagnostic<? extends JavaFileObject>> diagnostics,
    Path generatedFolder,
    List<Path> classpath) {
  private static final Pattern MARK = Pattern.compile("\\s*// at (\\S+): (.*)");
  private static final Pattern TOKEN = Pattern.compile("@?[\\w<>-]+|\"[^\" ]*\"?");

  /** Asserts that there was neither an error nor a warning. */
  public Compiled assertClean() {
    assertThat(diagnostics).isEmpty();
    return this;
  }

  /**
   * Asserts that the errors are exactly those that the sources announce. A comment {@code // at
   * token: message} stands under the line of each.
   */
  void assertMarkedErrors() {
    List<String> marked = new ArrayList<>();
    for (Javac.Source source : sources) {
      List<String> lines = source.text.lines().toList();
      int codeLine = 0;
      for (int i = 0; i < lines.size(); i++) {
        Matcher mark = MARK.matcher(lines.get(i));
        if (mark.matches()) {
          marked.add(describe(source, codeLine, mark.group(1), mark.group(2)));
        } else {
          codeLine = i + 1;
        }
      }
    }
    assertThat(marked).as("marks").isNotEmpty();
    assertThat(errors().map(Compiled::describe)).containsExactlyInAnyOrderElementsOf(marked);
  }

  public List<String> errorMessages() {
    return errors().map(error -> error.getMessage(Locale.ROOT)).toList();
  }

  Stream<Diagnostic<? extends JavaFileObject>> errors() {
    return diagnostics.stream().filter(each -> each.getKind() == Diagnostic.Kind.ERROR);
  }

  private static String describe(Diagnostic<? extends JavaFileObject> error) {
    if (!(error.getSource() instanceof Javac.Source source)) {
      return error.toString();
    }
    // javac points at the dot of a class literal.
    int position = (int) error.getPosition();
    Matcher token = TOKEN.matcher(source.text);
    token.find(
        source.text.startsWith(".class", position) ? (int) error.getStartPosition() : position);
    return describe(source, error.getLineNumber(), token.group(), error.getMessage(Locale.ROOT));
  }

  private static String describe(Javac.Source source, long line, String token, String message) {
    return "%s:%d at %s: %s".formatted(source.getName(), line, token, message);
  }

  /** Returns the text of each generated file by its name. */
  Map<String, String> generated() {
    try (Stream<Path> files = Files.walk(generatedFolder)) {
      Map<String, String> texts = new TreeMap<>();
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        texts.put(file.getFileName().toString(), Files.readString(file));
      }
      return texts;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Class<?> load(String name) throws IOException, ClassNotFoundException {
    List<URL> urls = new ArrayList<>();
    for (Path entry : classpath) {
      urls.add(entry.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), getClass().getClassLoader())
        .loadClass(name);
  }

  /** Loads the companion of a class in package {@code shop}. */
  Declarations companion(String className) throws Exception {
    Constructor<?> constructor = load("shop." + className + "_Stagecraft").getDeclaredConstructor();
    constructor.setAccessible(true);
    return (Declarations) constructor.newInstance();
  }

  /**
   * Returns the calls that a companion makes, then the parameters that it binds, without package
   * names.
   */
  List<String> declared(String className) throws Exception {
    List<String> statements = new ArrayList<>();
    InvocationHandler recorder =
        (proxy, method, arguments) -> {
          String values =
              Stream.ofNullable(arguments)
                  .flatMap(Arrays::stream)
                  .flatMap(each -> each instanceof String[] all ? Stream.of(all) : Stream.of(each))
                  .map(each -> each.toString().replaceAll("\\b([a-z]+\\.)+", ""))
                  .collect(joining(", "));
          String call = method.getName() + "(" + values + ")";
          statements.add(
              method.getDeclaringClass() == Declarer.class
                  ? call
                  : statements.remove(statements.size() - 1) + "." + call);
          return proxy;
        };
    Class<?>[] interfaces = {Declarer.class, Declarer.Definition.class};
    companion(className)
        .declare(
            (Declarer) Proxy.newProxyInstance(getClass().getClassLoader(), interfaces, recorder));
    String binaryName = "shop." + className;
    Companion.of(load(className.contains("_") ? binaryName.replace('_', '$') : binaryName))
        .orElseThrow()
        .parameters()
        .forEach(
            (executable, names) ->
                statements.add(
                    Stream.concat(Stream.of(executable), names.stream())
                        .map(each -> each.replaceAll("\\b([a-z]+\\.)+", ""))
                        .collect(joining(", ", "parameters(", ")"))));
    return statements;
  }
}
