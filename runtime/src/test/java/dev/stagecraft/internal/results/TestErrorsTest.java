package dev.stagecraft.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.internal.report.Results;
import dev.stagecraft.report.TestError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.opentest4j.AssertionFailedError;

class TestErrorsTest {
  private static final String SOURCE = "one\ntwo é\nthree\nfour\nfive\nsix\n";

  @TempDir Path project;

  @Test
  void findsTheUsersInnermostLine() throws IOException {
    write("src/test/java/shop/CartPage.java", SOURCE.getBytes(UTF_8));
    write("src/test/java/shop/CartTest.java", SOURCE.getBytes(UTF_8));

    TestError error =
        describe(
            thrown(
                new AssertionFailedError("Wrong", 2, 1),
                frame("org.junit.jupiter.api.Assertions", "Assertions.java", 9),
                frame("library.Helper", "Helper.java", 7),
                frame("shop.CartPage$Row", "CartPage.java", 2),
                frame("shop.CartTest", "CartTest.java", 5),
                frame("shop.CartTest_Stagecraft", "CartTest_Stagecraft.java", 5),
                frame(TestErrors.class.getName(), "TestErrors.java", 1)));

    assertThat(error)
        .isEqualTo(
            new TestError(
                AssertionFailedError.class.getName(),
                "Wrong",
                """
                org.opentest4j.AssertionFailedError: Wrong
                \tat library.Helper.run(Helper.java:7)
                \tat shop.CartPage$Row.run(CartPage.java:2)
                \tat shop.CartTest.run(CartTest.java:5)
                \t... 3 frames folded
                """,
                "2",
                "1",
                List.of("setting up `cart`"),
                "src/test/java/shop/CartPage.java",
                2,
                "  1 | one\n> 2 | two é\n  3 | three\n  4 | four"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void readsSourcesAsEditorsSaveThem(String charset) throws IOException {
    write("src/test/java/shop/CartTest.java", SOURCE.replace("\n", "\r\n").getBytes(charset));

    assertThat(
            describe(thrown(new AssertionError(), frame("shop.CartTest", "CartTest.java", 1)))
                .snippet())
        .isEqualTo("> 1 | one\n  2 | two é\n  3 | three");
  }

  @Test
  void findsKotlinSourcesWithoutTheirPackagesFolders() throws IOException {
    write("src/test/kotlin/cart/Helpers.kt", SOURCE.getBytes(UTF_8));

    assertThat(
            describe(
                    thrown(new AssertionError(), frame("com.shop.cart.HelpersKt", "Helpers.kt", 6)))
                .file())
        .isEqualTo("src/test/kotlin/cart/Helpers.kt");
  }

  @Test
  void hasNoSnippetOfASourceThatShrank() throws IOException {
    write("src/test/java/shop/CartTest.java", SOURCE.getBytes(UTF_8));

    assertThat(
            describe(thrown(new AssertionError(), frame("shop.CartTest", "CartTest.java", 60)))
                .snippet())
        .isNull();
  }

  @Test
  void keepsWhereAnUnforeseenExceptionWasThrown() {
    TestError error =
        describe(
            thrown(
                new NumberFormatException(),
                frame("java.lang.Integer", "Integer.java", 1),
                frame("shop.CartTest", "CartTest.java", 5),
                frame("java.lang.Thread", "Thread.java", 1)));

    assertThat(error.stack())
        .contains("Integer.java", "CartTest.java")
        .doesNotContain("Thread.java");
  }

  @Test
  void boundsWhatItKeeps() {
    Exception first = new Exception("x".repeat(1_000_000));
    Exception second =
        thrown(
            new Exception("second", first),
            Collections.nCopies(1024, frame("shop.Loop", "Loop.java", 1))
                .toArray(StackTraceElement[]::new));
    first.initCause(second);

    TestError error = describe(first);

    assertThat(error.message()).endsWith("more characters left out]");
    assertThat(error.stack())
        .hasSizeLessThan(40_000)
        .containsOnlyOnce("Caused by: ")
        .contains("... 974 frames folded");
  }

  private TestError describe(Throwable failure) {
    return TestErrors.of(failure, List.of("setting up `cart`"), Results.settings(project));
  }

  private void write(String path, byte[] content) throws IOException {
    Files.createDirectories(project.resolve(path).getParent());
    Files.write(project.resolve(path), content);
  }

  private static <T extends Throwable> T thrown(T failure, StackTraceElement... frames) {
    failure.setStackTrace(frames);
    return failure;
  }

  private static StackTraceElement frame(String className, String file, int line) {
    return new StackTraceElement(className, "run", file, line);
  }
}
