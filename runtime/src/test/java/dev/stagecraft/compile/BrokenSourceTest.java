package dev.stagecraft.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Half-typed code, as an IDE compiles it all day. */
class BrokenSourceTest extends CompilerTestBase {
  private static final String SOURCE =
      """
      abstract class Base < T > { @Fixture abstract T value ( ) ; @Option List < Duration > waits ( ) { return null ; } }
      @Fixtures class Shop extends Base < String > {
        @Override String value ( ) { return "" ; }
        @Fixture ( scope = Scope.WORKER , name = "user" , timeout = 5 , box = true ) @Auto ( allHooks = true )
        @ResourceLock ( value = "users" , mode = ResourceAccessMode.READ )
        static int [ ] account ( @ByName ( "locale" ) String language , Teardown teardown ) { return null ; }
        @Configure static void configure ( Config config ) { }
      }
      @Fixtures ( { Shop.class } ) @Retention ( RetentionPolicy.RUNTIME ) @interface EndToEnd { }
      @EndToEnd @SerialTests @Retries ( 1 ) @Use ( name = "waits" , value = "1s" ) @Use ( name = "locale" , value = "de" )
      class CartTest implements Smoke {
        @BeforeAll static void seed ( int [ ] user ) { }
        @Nested @ExtendWith ( Extension.class ) class Inner {
          @ParameterizedTest @Execution ( ExecutionMode.SAME_THREAD ) void t ( String item , Page page ) { }
        }
      }
      interface Smoke { @Test default void loads ( String value ) { } }
      """;
  private static final List<String> WORDS = List.of(SOURCE.split("\\s+"));
  private static final List<String> NAMES =
      List.of(
          "Missing", "Base", "Shop", "CartTest", "Inner", "Smoke", "EndToEnd", "T", "int", "void");
  private static final List<String> VALUES =
      List.of(
          "MISSING",
          "Missing.class",
          "int.class",
          "Shop[].class",
          "{}",
          "{1,2}",
          "@Test",
          "null",
          "'c'",
          "\"\"",
          "-7",
          "Scope.NONE",
          "1.5");

  @Test
  void theUnbrokenSourceCompiles() {
    compiles(SOURCE);
  }

  @Test
  void theProcessorNeitherCrashesNorWritesBrokenCode() {
    Random random = new Random(1);
    for (int attempt = 0; attempt < Integer.getInteger("fuzz.tries", 40); attempt++) {
      List<String> words = new ArrayList<>(WORDS);
      for (int edits = 1 + random.nextInt(3); edits > 0; ) {
        int index = random.nextInt(words.size());
        String replacement = replacementFor(words.get(index), random);
        if (replacement != null) {
          words.set(index, replacement);
          edits--;
        }
      }
      String source = String.join(" ", words);

      Compiled compiled = javac("try" + attempt).compile(source);

      assertThat(compiled.errorMessages())
          .as(source)
          .noneMatch(each -> each.contains("[ProcessorFailure]"));
      if (compiled.errors().findAny().isPresent()) {
        assertThat(compiled.errors())
            .as(source)
            .anyMatch(error -> error.getSource() instanceof Javac.Source);
      }
    }
  }

  /** Mostly keeps the syntax, since javac runs no processor on what it cannot parse. */
  private static String replacementFor(String word, Random random) {
    if (word.matches("\".*\"|\\d|true|\\w+\\.\\w+")) {
      return VALUES.get(random.nextInt(VALUES.size()));
    } else if (word.matches("@[A-Z].*")) {
      List<String> annotations = WORDS.stream().filter(each -> each.matches("@[A-Z].*")).toList();
      return annotations.get(random.nextInt(annotations.size()));
    } else if (word.matches("static|abstract|default")) {
      return random.nextBoolean() ? "" : "private";
    } else if (word.matches("[A-Z]\\w*|name|value|scope")) {
      return NAMES.get(random.nextInt(NAMES.size()));
    }
    return null;
  }
}
