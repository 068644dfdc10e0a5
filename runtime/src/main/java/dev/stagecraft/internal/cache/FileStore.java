package dev.stagecraft.internal.cache;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.stagecraft.internal.io.AtomicFiles;
import dev.stagecraft.internal.io.Folders;
import dev.stagecraft.internal.io.IoFailures;
import dev.stagecraft.internal.text.FileNames;
import dev.stagecraft.internal.text.Log;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A folder with one file a name. Leases are the operating system's locks, which end with their
 * process.
 */
final class FileStore implements CacheStore {
  private static final int HASH_DIGITS = 20;

  /** The folder may be the user's, so only files named like this are ours to delete. */
  private static final Pattern VALUE_FILE =
      Pattern.compile(".*-[0-9a-f]{" + HASH_DIGITS + "}\\.json");

  /** Closing any channel to a file drops all the process's locks on it, so only one may be open. */
  private static final Set<Path> LOCKED_IN_THIS_JVM = ConcurrentHashMap.newKeySet();

  private final Path folder;

  FileStore(Path folder) {
    this.folder = folder;
  }

  @Override
  public Optional<byte[]> read(String name) {
    return readIfPresent(file(name, ".json"));
  }

  @Override
  public Optional<WriteLease> tryLease(String name) {
    try {
      if (!Files.isDirectory(folder)) {
        Folders.createIgnored(folder);
      }
      Path lockFile = folder.toRealPath().resolve(file(name, ".lock").getFileName());
      return LOCKED_IN_THIS_JVM.add(lockFile) ? lock(name, lockFile) : Optional.empty();
    } catch (IOException | UncheckedIOException e) {
      IOException cause =
          e instanceof UncheckedIOException wrapper
              ? requireNonNull(wrapper.getCause())
              : (IOException) e;
      throw new UncheckedIOException(
          ("Cannot save the cache key \"%s\" in %s: %s. Make the folder writable, choose another with"
                  + " cache.basePath, or save nothing with cache.ignoreTtl.")
              .formatted(name, folder, IoFailures.describe(cause)),
          cause);
    }
  }

  @Override
  public Optional<String> neededBy(String name) {
    return readIfPresent(file(name, ".needs")).map(bytes -> new String(bytes, UTF_8));
  }

  @Override
  public void delete(String name) {
    Folders.delete(file(name, ".json"));
  }

  @Override
  public void clear() {
    // Lock files stay: a process that locked a deleted one would exclude no other process.
    for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
      if (VALUE_FILE.matcher(name).matches()) {
        Folders.delete(folder.resolve(name));
      }
    }
  }

  @Override
  public String locate(String name) {
    return file(name, ".json").toString();
  }

  /** The hash keeps names apart that differ only in case or in characters that are left out. */
  private Path file(String name, String extension) {
    String readable = name.replaceAll("[^A-Za-z0-9]+", "-").replaceFirst("^-", "");
    String head =
        readable.isEmpty() ? "key" : readable.substring(0, Math.min(readable.length(), 60));
    return folder.resolve(head + "-" + FileNames.hash(name, HASH_DIGITS) + extension);
  }

  private Optional<WriteLease> lock(String name, Path lockFile) throws IOException {
    FileChannel channel = null;
    boolean locked = false;
    try {
      channel = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (channel.tryLock() == null) {
        return Optional.empty();
      }
      WriteLease lease = new FileLease(name, lockFile, channel);
      lease.announce(null); // A holder that died may have left its announcement.
      locked = true;
      return Optional.of(lease);
    } finally {
      if (!locked) {
        unlock(lockFile, channel);
      }
    }
  }

  private static void unlock(Path lockFile, @Nullable FileChannel channel) {
    try {
      if (channel != null) {
        channel.close();
      }
    } catch (IOException e) {
      Log.warn("Cannot unlock %s: %s.".formatted(lockFile, IoFailures.describe(e)));
    } finally {
      LOCKED_IN_THIS_JVM.remove(lockFile);
    }
  }

  private static Optional<byte[]> readIfPresent(Path file) {
    try {
      return Optional.of(Files.readAllBytes(file));
    } catch (IOException e) {
      if (e instanceof NoSuchFileException || !Files.exists(file)) {
        return Optional.empty();
      }
      throw new UncheckedIOException(
          "Cannot read the cache file %s: %s. Delete it, or choose another folder with cache.basePath."
              .formatted(file, IoFailures.describe(e)),
          e);
    }
  }

  private final class FileLease implements WriteLease {
    private final String name;
    private final Path lockFile;
    private final FileChannel channel;

    FileLease(String name, Path lockFile, FileChannel channel) {
      this.name = name;
      this.lockFile = lockFile;
      this.channel = channel;
    }

    @Override
    public void write(byte[] content, Optional<Duration> ttl) {
      AtomicFiles.writePrivate(file(name, ".json"), content);
    }

    @Override
    public void announce(@Nullable String needed) {
      if (needed == null) {
        Folders.delete(file(name, ".needs"));
      } else {
        AtomicFiles.write(file(name, ".needs"), needed);
      }
    }

    @Override
    public void close() {
      unlock(lockFile, channel);
    }
  }
}
