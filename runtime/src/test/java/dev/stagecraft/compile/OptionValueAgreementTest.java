package dev.stagecraft.compile;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.internal.config.OptionText;
import dev.stagecraft.internal.io.Folders;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

/** The compiler and the runtime each read {@code @Use} values, and must agree. */
class OptionValueAgreementTest {
  /** Types for which the compiler can tell all that the runtime can. */
  private static final List<String> EXACT =
      List.of(
          "String",
          "boolean",
          "Boolean",
          "byte",
          "short",
          "int",
          "Long",
          "float",
          "Double",
          "char",
          "java.math.BigDecimal",
          "java.math.BigInteger",
          "Duration",
          "Path",
          "RecordingMode",
          "ViewportSize",
          "ScreenSize",
          "Geolocation",
          "HttpCredentials",
          "Proxy",
          "LocalDate",
          "List<Integer>",
          "Set<RecordingMode>",
          "List<Duration>",
          "List<? extends Duration>");

  /** Types of which the compiler checks only the outline. */
  private static final List<String> OUTLINED =
      List.of(
          "Map<String, String>",
          "int[]",
          "Object",
          "Browser.NewContextOptions",
          "List<ClientCertificate>",
          "Optional<String>");

  private static final List<String> PIECES =
      List.of(
          "",
          " ",
          "0",
          "1",
          "15",
          "300",
          "99999999999",
          "99999999999999999999",
          "-",
          "+",
          ".",
          ",",
          ":",
          "x",
          "e3",
          "s",
          "ms",
          "Min",
          "hours",
          "y",
          "PT",
          "P1D",
          "S",
          "true",
          "FALSE",
          "null",
          "on",
          "ON_first-retry",
          "NaN",
          "2026-12-24",
          "é");
  private static final List<String> JSON =
      List.of(
          "[]",
          "{}",
          "[1, 2]",
          "[\"on\", null]",
          "[\"5s\",]",
          "{\"a\": \"b\"}",
          "{a: 1}",
          "{\"a\": [1]}",
          "\"text\"",
          "'text'",
          "\"\\u00e9\\n\\/\"",
          "\"\\x\"",
          "{} {}",
          "[01]",
          "[1.5e2]",
          "[[\"k\", \"v\"]]",
          "{\"width\": 1, \"height\": \"2\"}",
          "{\"width\": \"wide\"}",
          "{\"colorScheme\": \"dark\"}",
          "{\"viewportSize\": {\"width\": 1}}",
          "[{\"origin\": \"a\", \"certPath\": \"b\"}]");

  @Provide
  Arbitrary<List<String>> texts() {
    return Arbitraries.of(PIECES)
        .list()
        .ofMinSize(1)
        .ofMaxSize(3)
        .map(pieces -> String.join("", pieces))
        .list()
        .ofSize(60);
  }

  @Property(tries = 4, seed = "1", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void theCompilerRefusesWhatTheRuntimeWouldAndNothingElse(@ForAll("texts") List<String> texts)
      throws Exception {
    compare(texts);
  }

  @Example
  void theyAgreeOnJsonAndOnEachPiece() throws Exception {
    compare(Stream.concat(JSON.stream(), PIECES.stream()).toList());
  }

  @Example
  void theyAgreeOnEveryUnitOfTime() throws Exception {
    String units =
        "ms msec msecs millisecond milliseconds s sec secs second seconds m min mins minute minutes h hr hrs hour hours d day days w week weeks y yr yrs year years mo wk ns";
    compare(
        Stream.of(units.split(" "))
            .flatMap(unit -> Stream.of("1.5 " + unit, "9999999999999" + unit))
            .toList());
  }

  private static void compare(List<String> texts) throws Exception {
    List<String> types = Stream.concat(EXACT.stream(), OUTLINED.stream()).toList();
    String options =
        IntStream.range(0, types.size())
            .mapToObj(
                i ->
                    "@Option public static %s o%d() { throw new Error(); }"
                        .formatted(types.get(i), i))
            .collect(joining("\n", "public class Shop {", "}"));
    StringBuilder test = new StringBuilder("@Fixtures(Shop.class) class UseTest {");
    for (int line = 0; line < types.size() * texts.size(); line++) {
      String literal = texts.get(line / types.size()).replace("\\", "\\\\").replace("\"", "\\\"");
      test.append(
          "@Test @Use(name = \"o%d\", value = \"%s\") void t%d() {}\n"
              .formatted(line % types.size(), literal, line));
    }
    Path folder = Files.createTempDirectory("options");
    try {
      Class<?> shop = new Javac(folder).compile(options).assertClean().load("shop.Shop");
      Compiled compiled =
          new Javac(folder).options("-proc:only", "-Xmaxerrs", "9999").compile(test + "}");
      assertThat(compiled.errorMessages()).allMatch(message -> message.startsWith("[OptionValue]"));
      Set<Long> refused =
          compiled.errors().map(error -> error.getLineNumber() - 1).collect(Collectors.toSet());
      List<String> disagreements = new ArrayList<>();
      for (int line = 0; line < types.size() * texts.size(); line++) {
        int type = line % types.size();
        String text = texts.get(line / types.size());
        boolean readable = isReadable(shop.getMethod("o" + type).getGenericReturnType(), text);
        boolean exact = type < EXACT.size() && !JSON.contains(text);
        if (refused.contains((long) line) ? readable : !readable && exact) {
          disagreements.add(
              "%s \"%s\": the runtime %s"
                  .formatted(types.get(type), text, readable ? "reads it" : "refuses it"));
        }
      }
      assertThat(disagreements).isEmpty();
    } finally {
      Folders.delete(folder);
    }
  }

  private static boolean isReadable(Type type, String text) {
    try {
      OptionText.parse(type, text);
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }
}
