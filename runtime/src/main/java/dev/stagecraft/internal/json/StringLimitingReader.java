package dev.stagecraft.internal.json;

import java.io.IOException;
import java.io.Reader;

/**
 * Cuts each string in a JSON text after a number of characters. Gson holds a whole string in
 * memory, however long it is.
 */
public final class StringLimitingReader extends Reader {
  private static final int HEX_DIGITS_OF_ESCAPE = 4;

  private final Reader json;
  private final int limit;
  private boolean inString;
  private boolean afterBackslash;
  private int hexDigitsToCome;
  private long length;

  /** A string that has {@code limit} characters afterwards may have been cut. */
  public StringLimitingReader(Reader json, int limit) {
    this.json = json;
    this.limit = limit;
  }

  @Override
  public int read(char[] buffer, int offset, int count) throws IOException {
    int kept = 0;
    while (kept == 0 && count > 0) {
      int read = json.read(buffer, offset, count);
      if (read < 0) {
        return read;
      }
      for (int i = offset; i < offset + read; i++) {
        if (keeps(buffer[i])) {
          buffer[offset + kept++] = buffer[i];
        }
      }
    }
    return kept;
  }

  private boolean keeps(char character) {
    if (afterBackslash) {
      afterBackslash = false;
      hexDigitsToCome = character == 'u' ? HEX_DIGITS_OF_ESCAPE : 0;
    } else if (hexDigitsToCome > 0) {
      hexDigitsToCome--;
    } else if (character == '"') {
      inString = !inString;
      length = 0;
    } else if (inString) {
      afterBackslash = character == '\\';
      length++;
    }
    return length <= limit;
  }

  @Override
  public void close() throws IOException {
    json.close();
  }
}
