package dev.stagecraft.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;

/** Types that exist only once another processor has written them. */
class GeneratedTypesTest extends CompilerTestBase {
  private static final String USERS =
      """
      class Shop { @Fixture List<Client> clients() { return null; } }
      @Fixtures({Shop.class, Generated.class}) class CartTest extends GeneratedBase {
        @Test @Use(name = Client.OPTION, value = "3") void t(List<Client> all, int size) {}
      }
      """;

  @Test
  void aClassWaitsForTheTypesThatItMentions() throws Exception {
    Compiled compiled = javac().beside(new Generator()).compile(USERS).assertClean();

    assertThat(compiled.declared("CartTest"))
        .contains("parameters(CartTest#t(List,int), clients, size)");
  }

  @Test
  void aClassThatWaitedIsStillChecked() {
    assertThat(
            javac()
                .beside(new Generator())
                .compile(USERS.replace("\"3\"", "\"x\""))
                .errorMessages())
        .singleElement()
        .asString()
        .startsWith("[OptionValue]");
  }

  @Test
  void aTypeThatNeverComesIsNamedOnce() {
    Compiled compiled =
        javac()
            .compile(
                "class Shop { @Fixture Client client() { return null; } }",
                "@Fixtures(Shop.class) class TillTest { @Test void t() {} }");

    assertThat(compiled.errorMessages())
        .filteredOn(message -> message.startsWith("["))
        .containsExactly(
            "[MissingType] Cannot check Shop, because the type Client is missing. Correct its name or import, or add the dependency or processor that provides it.");
  }

  /** Writes one class in each round. */
  @SupportedAnnotationTypes("*")
  private static final class Generator extends AbstractProcessor {
    private final Iterator<Map.Entry<String, String>> due =
        List.of(
                Map.entry("GeneratedBase", "{}"),
                Map.entry("Generated", "{ @dev.stagecraft.Option int size() { return 0; } }"),
                Map.entry("Client", "{ static final String OPTION = \"size\"; }"))
            .iterator();

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (due.hasNext() && !round.processingOver()) {
        Map.Entry<String, String> type = due.next();
        try (Writer writer =
            processingEnv.getFiler().createSourceFile("shop." + type.getKey()).openWriter()) {
          writer.write("package shop; class " + type.getKey() + type.getValue());
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }
}
