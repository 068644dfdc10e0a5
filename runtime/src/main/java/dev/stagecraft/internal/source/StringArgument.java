package dev.stagecraft.internal.source;

import static java.util.stream.Collectors.joining;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A string literal or text block that is the only argument of a call.
 *
 * @param firstLine that of the method's name
 * @param lastLine that on which the literal starts
 * @param start the index of its first quote in the source
 * @param end the index after its last quote
 */
public record StringArgument(String value, long firstLine, long lastLine, int start, int end) {
  private static final String QUOTES = "\"\"\"";

  /** Finds them in each call of a method of this name. */
  public static List<StringArgument> allOf(String method, SourceText source) throws IOException {
    JavaParsing.Parsed parsed = JavaParsing.parse(source.text());
    CompilationUnitTree unit = parsed.unit();
    SourcePositions positions = parsed.positions();
    List<StringArgument> found = new ArrayList<>();
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitMethodInvocation(
          MethodInvocationTree call, @Nullable Void unused) {
        if (call.getMethodSelect() instanceof MemberSelectTree name
            && name.getIdentifier().contentEquals(method)
            && call.getArguments().size() == 1
            && call.getArguments().get(0) instanceof LiteralTree literal
            && literal.getValue() instanceof String value) {
          int start = (int) positions.getStartPosition(unit, literal);
          found.add(
              new StringArgument(
                  value,
                  unit.getLineMap().getLineNumber(positions.getEndPosition(unit, name) - 1),
                  unit.getLineMap().getLineNumber(start),
                  start,
                  (int) positions.getEndPosition(unit, literal)));
        }
        return super.visitMethodInvocation(call, null);
      }
    }.scan(unit, null);
    return found;
  }

  /** Escapes what would not stand for itself in a text block. */
  public static String escape(String text) {
    return text.replace("\\", "\\\\").replace(QUOTES, "\\" + QUOTES);
  }

  /**
   * Spells {@code lines} as a text block that takes this one's place, indentation and line ends.
   */
  public String replacement(String lines, SourceText source) {
    String text = source.text();
    Matcher lineEnd = Pattern.compile("\r\n|\r|\n").matcher(text);
    String newline = lineEnd.find(start) || lineEnd.find(0) ? lineEnd.group() : "\n";
    String indent = indentation(text);
    String escaped =
        source.charset().equals(StandardCharsets.ISO_8859_1)
            ? inAscii(escape(lines))
            : escape(lines);
    return Stream.concat(escaped.lines(), Stream.of(QUOTES))
        .map(line -> newline + indent + line)
        .collect(joining("", QUOTES, ""));
  }

  /** That of a text block's first line, else one level deeper than the line of the call. */
  private String indentation(String text) {
    String literal = text.substring(start, end);
    if (literal.startsWith(QUOTES)) {
      return leadingSpace(
          literal.lines().skip(1).filter(line -> !line.isBlank()).findFirst().orElse(""));
    }
    int lineStart = Math.max(text.lastIndexOf('\n', start), text.lastIndexOf('\r', start)) + 1;
    String outer = leadingSpace(text.substring(lineStart, start));
    return outer + (outer.contains("\t") ? "\t" : "    ");
  }

  private static String leadingSpace(String line) {
    return line.substring(0, line.length() - line.stripLeading().length());
  }

  private static String inAscii(String text) {
    return text.chars()
        .mapToObj(c -> c < 128 ? Character.toString(c) : "\\u%04x".formatted(c))
        .collect(joining());
  }
}
