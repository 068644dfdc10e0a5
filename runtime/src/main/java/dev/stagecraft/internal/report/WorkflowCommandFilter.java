package dev.stagecraft.internal.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * Keeps GitHub Actions from obeying what looks like a workflow command, and leaves the text as it
 * is. A line is passed on when it is complete, as a command may be printed in pieces.
 */
final class WorkflowCommandFilter {
  private static final int LONGEST_LINE = 1 << 16;

  /** The runner ends lines at CR too, trims them, and finds the older form anywhere. */
  private static final Pattern COMMAND = Pattern.compile("(?:^|\\r)[^!-~\\r]*+::|##\\[");

  private final PrintStream log;
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();

  WorkflowCommandFilter(PrintStream log) {
    this.log = log;
  }

  void write(byte[] bytes, int offset, int length) {
    for (int i = offset; i < offset + length; i++) {
      boolean startsCharacter = (bytes[i] & 0xC0) != 0x80;
      if (line.size() >= LONGEST_LINE && startsCharacter) {
        endLine();
      }
      if (bytes[i] == '\n') {
        endLine();
      } else {
        line.write(bytes[i]);
      }
    }
  }

  private void endLine() {
    line.write('\n');
    if (COMMAND.matcher(line.toString(ISO_8859_1)).find()) {
      String token = UUID.randomUUID().toString();
      log.print("::stop-commands::" + token + "\n");
      log.write(line.toByteArray(), 0, line.size());
      log.print("::" + token + "::\n");
    } else {
      log.write(line.toByteArray(), 0, line.size());
    }
    line.reset();
  }
}
