package dev.stagecraft.internal.expect;

import dev.stagecraft.internal.text.TextPair;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.assertj.core.presentation.StandardRepresentation;
import org.jspecify.annotations.Nullable;
import org.opentest4j.ValueWrapper;

/** Writes values for failures: briefly for the message, and a part to a line for an IDE's diff. */
final class ValuePrinter {
  private static final int BRIEF_LIMIT = 1_000;
  private static final int DIFF_LIMIT = 200_000;
  private static final int DEPTH_LIMIT = 50;

  /** Words that stand where a value would, and are printed without quotes. */
  record Words(String text) {
    @Override
    public String toString() {
      return text;
    }
  }

  private final StringBuilder out = new StringBuilder();
  private final Set<Object> enclosing = Collections.newSetFromMap(new IdentityHashMap<>());
  private final boolean lines;
  private final int limit;

  private ValuePrinter(boolean lines, int limit) {
    this.lines = lines;
    this.limit = limit;
  }

  static String brief(@Nullable Object value) {
    return new ValuePrinter(false, BRIEF_LIMIT).print(value);
  }

  /** Writes two values briefly, and so that a difference between two texts can be seen. */
  static TextPair contrast(@Nullable Object expected, @Nullable Object actual) {
    TextPair pair = new TextPair(brief(expected), brief(actual));
    if (pair.expected().length() > BRIEF_LIMIT
        && pair.expected().equals(pair.actual())
        && ValueShapes.plain(expected) instanceof CharSequence wanted
        && ValueShapes.plain(actual) instanceof CharSequence got) {
      TextPair excerpts = new TextPair(wanted.toString(), got.toString()).aroundFirstDifference();
      pair = new TextPair(brief(excerpts.expected()), brief(excerpts.actual()));
    }
    return pair.revealed();
  }

  static ValueWrapper forDiff(@Nullable Object value) {
    Object plain = ValueShapes.plain(value);
    if (plain instanceof String || plain instanceof Words) {
      return ValueWrapper.create(plain.toString());
    }
    return ValueWrapper.create(plain, new ValuePrinter(true, DIFF_LIMIT).print(plain));
  }

  private String print(@Nullable Object value) {
    write(value);
    return out.length() > limit ? out.substring(0, limit) + "..." : out.toString();
  }

  private void write(@Nullable Object given) {
    Object value = ValueShapes.plain(given);
    Optional<List<@Nullable Object>> elements = ValueShapes.elements(value);
    Optional<Map<Object, @Nullable Object>> properties = ValueShapes.properties(value);
    if (value == null || (elements.isEmpty() && properties.isEmpty())) {
      out.append(scalar(value));
    } else if (enclosing.size() >= DEPTH_LIMIT || !enclosing.add(value)) {
      out.append("...");
    } else {
      elements.ifPresent(list -> writeAll("[", list, this::write, "]"));
      properties.ifPresent(this::writeProperties);
      enclosing.remove(value);
    }
  }

  /** Sorted, so that two objects differ in a diff only where their values do. */
  private void writeProperties(Map<Object, @Nullable Object> properties) {
    List<Object> keys = new ArrayList<>(properties.keySet());
    keys.sort(Comparator.comparing(String::valueOf));
    writeAll(
        "{",
        keys,
        key -> {
          out.append(key).append(": ");
          write(properties.get(key));
        },
        "}");
  }

  private <T extends @Nullable Object> void writeAll(
      String open, List<T> parts, Consumer<T> writer, String close) {
    out.append(open);
    for (int i = 0; i < parts.size() && out.length() <= limit; i++) {
      out.append(i == 0 ? "" : lines ? "," : ", ").append(lineBreak(enclosing.size()));
      writer.accept(parts.get(i));
    }
    out.append(parts.isEmpty() ? "" : lineBreak(enclosing.size() - 1)).append(close);
  }

  private String lineBreak(int depth) {
    return lines ? "\n" + "  ".repeat(depth) : "";
  }

  private static String scalar(@Nullable Object value) {
    if (value instanceof Pattern pattern) {
      return "/" + pattern + "/";
    }
    if (value instanceof Throwable) {
      return value.toString();
    }
    return String.valueOf(StandardRepresentation.STANDARD_REPRESENTATION.toStringOf(value));
  }
}
