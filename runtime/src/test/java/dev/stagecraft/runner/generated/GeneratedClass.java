package dev.stagecraft.runner.generated;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A test class with one fault. Its tests are titled {@code t1} to {@code tN}, and a method that
 * makes them is titled {@code rows}.
 *
 * @param target the number of the test that has the fault, where a single test can
 */
record GeneratedClass(Shape shape, int size, Place place, Habit habit, int target) {
  enum Shape {
    PLAIN,
    NESTED,
    INHERITED,
    SERIAL,
    PARAMETERIZED,
    REPEATED,
    DYNAMIC
  }

  enum Place {
    BEFORE_ALL,
    CONSTRUCTOR,
    BEFORE_EACH,
    BODY,
    SOFT,
    SNAPSHOT,
    AFTER_EACH,
    AFTER_ALL,
    TEST_SETUP,
    TEST_TEARDOWN,
    CLASS_SETUP,
    CLASS_TEARDOWN,
    WORKER_SETUP,
    WORKER_TEARDOWN,
    RUN_SETUP,
    RUN_TEARDOWN
  }

  /**
   * {@code AFTER_ANOTHER} strikes if a test other than the target has run since the class began.
   */
  enum Habit {
    NEVER,
    ALWAYS,
    FIRST_TIME,
    AFTER_ANOTHER
  }

  List<String> titles() {
    return IntStream.rangeClosed(1, size).mapToObj(number -> "t" + number).toList();
  }

  String targetTitle() {
    return "t" + Math.min(target, size);
  }

  boolean hasRows() {
    return shape.compareTo(Shape.PARAMETERIZED) >= 0;
  }

  String source(String name) {
    String scope =
        place.name().matches(".*_(SETUP|TEARDOWN)") ? place.name().split("_")[0] : "TEST";
    // The locale differs between projects, so each gets a fixture of its own in any scope.
    String members =
        """
        static Faults faults;
        @BeforeAll static void open(CurrentTest test) { faults = Faults.open("%s", test); faults.at("BEFORE_ALL"); }
        %s(CurrentTest test) { faults.at("CONSTRUCTOR"); }
        @BeforeEach void before() { faults.at("BEFORE_EACH"); }
        @AfterEach void after() { faults.at("AFTER_EACH"); }
        @AfterAll static void close() { faults.at("AFTER_ALL"); }
        @Fixture(scope = Scope.%s) static StringBuilder tool(String locale, Teardown teardown) {
          Faults then = faults;
          then.at("%3$s_SETUP");
          teardown.add(() -> then.at("%3$s_TEARDOWN"));
          return new StringBuilder();
        }
        """
            .formatted(name, name, scope);
    String head =
        "import dev.stagecraft.runner.generated.Faults; import java.util.stream.Stream; @Fixtures @TestMethodOrder(MethodOrderer.MethodName.class) ";
    return switch (shape) {
      case SERIAL ->
          head.replaceAll("@TestMethodOrder.*", "@SerialTests ")
              + "class "
              + name
              + " {"
              + members
              + tests()
              + "}";
      case NESTED ->
          head + "class " + name + " {" + members + "@Nested class Inner {" + tests() + "}}";
      case INHERITED ->
          head
              + "class "
              + name
              + " extends Base"
              + name
              + " {"
              + members
              + "Faults faults() { return faults; } }"
              + "abstract class Base"
              + name
              + " { abstract Faults faults();"
              + tests().replace("faults.", "faults().")
              + "}";
      default -> head + "class " + name + " {" + members + tests() + "}";
    };
  }

  private String tests() {
    String rows = "faults.rows(" + size + ", " + (shape == Shape.PARAMETERIZED) + ")";
    return switch (shape) {
      case PARAMETERIZED ->
          "static Stream<String> source() { return "
              + rows
              + "; } @DisplayName(\"rows\") @ParameterizedTest(name = \"{0}\") @MethodSource(\"source\")"
              + " void rows(String row, StringBuilder tool) { faults.body(); }";
      case REPEATED ->
          "@DisplayName(\"rows\") @RepeatedTest(value = "
              + size
              + ", name = \"t{currentRepetition}\") void rows(StringBuilder tool) { faults.body(); }";
      case DYNAMIC ->
          "@DisplayName(\"rows\") @TestFactory Stream<DynamicTest> rows(StringBuilder tool) { return "
              + rows
              + ".map(row -> DynamicTest.dynamicTest(row, () -> faults.body(row))); }";
      default ->
          titles().stream()
              .map(title -> "@Test void " + title + "(StringBuilder tool) { faults.body(); }")
              .collect(joining("\n"));
    };
  }
}
