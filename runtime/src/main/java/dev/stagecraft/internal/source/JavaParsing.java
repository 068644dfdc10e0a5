package dev.stagecraft.internal.source;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.util.List;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Parses one Java source. */
public final class JavaParsing {
  /** A source's tree, and where its parts are in the text. */
  public record Parsed(CompilationUnitTree unit, SourcePositions positions) {}

  private JavaParsing() {}

  /** False in a Java runtime without the compiler. */
  public static boolean isAvailable() {
    return ModuleLayer.boot().findModule("jdk.compiler").isPresent();
  }

  /** A source with syntax errors gives the tree of what could be parsed. */
  public static Parsed parse(String text) throws IOException {
    JavaFileObject source =
        new SimpleJavaFileObject(URI.create("string:///Source.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
          }
        };
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = javac.getStandardFileManager(problem -> {}, null, null)) {
      // Without a classpath of its own it would open each jar of this JVM's.
      files.setLocation(StandardLocation.CLASS_PATH, List.of());
      JavacTask task =
          (JavacTask)
              javac.getTask(
                  Writer.nullWriter(),
                  files,
                  problem -> {},
                  List.of("-proc:none"),
                  null,
                  List.of(source));
      return new Parsed(task.parse().iterator().next(), Trees.instance(task).getSourcePositions());
    }
  }
}
