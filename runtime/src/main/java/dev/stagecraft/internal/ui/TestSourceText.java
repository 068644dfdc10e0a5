package dev.stagecraft.internal.ui;

import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.results.SourceLine;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The source file of a test.
 *
 * @param file relative to the project
 * @param line where the method is declared, else 0
 */
record TestSourceText(String file, String text, int line) {
  static Optional<TestSourceText> of(UiState.ListedTest test, Settings settings) {
    String className = test.declaredIn();
    String name = className.substring(className.lastIndexOf('.') + 1);
    return Stream.of(".java", ".kt")
        .map(extension -> new StackTraceElement(className, test.method(), name + extension, 1))
        .flatMap(frame -> SourceLine.of(frame, settings).stream())
        .findFirst()
        .map(source -> read(source, test.method(), settings));
  }

  private static TestSourceText read(SourceLine source, String method, Settings settings) {
    List<String> lines = source.lines();
    Pattern declaration =
        Pattern.compile("(\\bvoid|\\bfun|>)\\s+`?" + Pattern.quote(method) + "`?\\s*\\(");
    int index =
        IntStream.range(0, lines.size())
            .filter(at -> declaration.matcher(lines.get(at)).find())
            .findFirst()
            .orElse(-1);
    return new TestSourceText(source.path(settings), String.join("\n", lines), index + 1);
  }
}
