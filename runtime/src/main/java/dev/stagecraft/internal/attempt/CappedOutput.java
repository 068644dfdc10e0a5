package dev.stagecraft.internal.attempt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;

/** Keeps the start of what a test prints, and counts the rest. */
public final class CappedOutput {
  static final int LIMIT_BYTES = 64 * 1024;

  private final ByteArrayOutputStream kept = new ByteArrayOutputStream(0);
  private long dropped;

  public synchronized void write(byte[] bytes, int offset, int length) {
    int room = Math.min(length, LIMIT_BYTES - kept.size());
    kept.write(bytes, offset, room);
    dropped += length - room;
  }

  public synchronized String text() {
    String text = kept.toString(UTF_8);
    return dropped == 0
        ? text
        : text
            + "\n[Output cut at "
            + LIMIT_BYTES / 1024
            + " KiB; "
            + dropped
            + " more bytes left out.]\n";
  }
}
