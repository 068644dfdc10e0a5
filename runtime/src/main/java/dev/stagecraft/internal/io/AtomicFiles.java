package dev.stagecraft.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces files in one step, so that a failed or interrupted write leaves the old content. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /** Produces a file's content. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  public static void write(Path file, String text) {
    write(file, text.getBytes(UTF_8));
  }

  public static void write(Path file, byte[] bytes) {
    write(file, out -> out.write(bytes));
  }

  /** Writes {@code file}, creating the folders above it. */
  public static void write(Path file, Content content) {
    replace(file, content);
  }

  /**
   * Like {@link #write(Path, byte[])}, readable by the owner only where the file system can say so.
   */
  public static void writePrivate(Path file, byte[] bytes) {
    if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      replace(
          file,
          out -> out.write(bytes),
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    } else {
      write(file, bytes);
    }
  }

  private static void replace(Path file, Content content, FileAttribute<?>... attributes) {
    Path target = file.toAbsolutePath();
    // Not named after the target, whose name may already be as long as a name can be.
    Path draft =
        target.resolveSibling(
            "." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    try {
      Files.createDirectories(target.getParent());
      Files.createFile(draft, attributes);
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
        content.writeTo(out);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot write %s: %s. The file is as it was; check that its folder is writable and the disk has space."
              .formatted(target, IoFailures.describe(e)),
          e);
    } finally {
      draft.toFile().delete();
    }
  }
}
