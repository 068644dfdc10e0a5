package dev.stagecraft.internal.network;

import static java.util.Objects.requireNonNull;

import dev.stagecraft.internal.io.IoFailures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the response bodies of a recording: the first few in memory, the rest in a temporary file.
 */
public final class BodyStore implements AutoCloseable {
  private static final int BYTES_IN_MEMORY = 2 << 20;

  /** The JDK copies each read or write through a native buffer of its size, and keeps that. */
  private static final int BYTES_AT_ONCE = 1 << 16;

  private long stored;
  private @Nullable FileChannel file;

  /** Returns what loads the body again, until this store is closed. */
  public Supplier<byte[]> add(byte[] body) {
    stored += body.length;
    if (stored <= BYTES_IN_MEMORY) {
      return () -> body;
    }
    try {
      if (file == null) {
        file =
            FileChannel.open(
                Files.createTempFile("stagecraft-har", null),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
      }
      long start = file.size();
      int length = body.length;
      for (int done = 0; done < length; ) {
        done += file.write(slice(body, done), start + done);
      }
      return () -> load(start, length);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private byte[] load(long start, int length) {
    byte[] body = new byte[length];
    try {
      for (int done = 0; done < length; ) {
        done += requireNonNull(file).read(slice(body, done), start + done);
      }
    } catch (IOException e) {
      throw failure(e);
    }
    return body;
  }

  private static ByteBuffer slice(byte[] body, int from) {
    return ByteBuffer.wrap(body, from, Math.min(BYTES_AT_ONCE, body.length - from));
  }

  @Override
  public void close() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private static UncheckedIOException failure(IOException cause) {
    return new UncheckedIOException(
        "Cannot keep a HAR's bodies in %s: %s. Check that the folder is writable and the disk has space."
            .formatted(System.getProperty("java.io.tmpdir"), IoFailures.describe(cause)),
        cause);
  }
}
