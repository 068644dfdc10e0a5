package dev.stagecraft.internal.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.CappedOutput;
import dev.stagecraft.internal.text.Log;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Optional;
import java.util.function.Function;

/**
 * While open, gives what a test's thread prints to its attempt, and passes it on to the console.
 */
final class OutputCapture implements AutoCloseable {
  private final PrintStream out = System.out;
  private final PrintStream err = System.err;

  OutputCapture(PrintStream console, boolean quiet) {
    System.setOut(routed(console, quiet, Attempt::stdout));
    System.setErr(routed(console, quiet, Attempt::stderr));
    Log.redirect(console::println);
  }

  @Override
  public void close() {
    Log.redirect(null);
    System.setOut(out);
    System.setErr(err);
  }

  private static PrintStream routed(
      PrintStream console, boolean quiet, Function<Attempt, CappedOutput> kept) {
    OutputStream router =
        new OutputStream() {
          @Override
          public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
          }

          @Override
          public void write(byte[] bytes, int offset, int length) {
            Optional<Attempt> attempt = Attempt.current();
            attempt.ifPresent(running -> kept.apply(running).write(bytes, offset, length));
            if (!quiet || attempt.isEmpty()) {
              console.write(bytes, offset, length);
            }
          }
        };
    return new PrintStream(router, true, UTF_8);
  }
}
