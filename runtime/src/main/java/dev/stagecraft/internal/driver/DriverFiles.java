package dev.stagecraft.internal.driver;

import static java.util.Objects.requireNonNull;

import com.microsoft.playwright.Playwright;
import dev.stagecraft.internal.io.IoFailures;
import dev.stagecraft.internal.system.Platform;
import dev.stagecraft.internal.text.Log;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;

/**
 * Unpacks Playwright's driver into a folder that is kept, which Playwright would otherwise do anew
 * in each JVM.
 *
 * <p>Every file is checked at each start, and one that is missing or changed is replaced
 * atomically. So the folder repairs itself, and two builds can fill it at once.
 */
public final class DriverFiles {
  static final String NODE_VARIABLE = "PLAYWRIGHT_NODEJS_PATH";

  private static final String NODE_PROPERTY = "playwright.nodejs.path";
  private static final String PLAYWRIGHT_PROPERTY = "playwright.cli.dir";

  /** The time that unpacked files are given: any later write shows. */
  private static final FileTime STAMP = FileTime.from(Instant.parse("2020-01-01T00:00:00Z"));

  private static @Nullable Path folder;

  private DriverFiles() {}

  /** Returns the driver's folder, having filled it and told Playwright of it. */
  public static synchronized Path folder() {
    if (folder == null) {
      folder =
          Optional.ofNullable(System.getProperty(PLAYWRIGHT_PROPERTY))
              .map(Path::of)
              .or(() -> Platform.folder(System.getenv(), "PLAYWRIGHT_DRIVER_DIR"))
              .orElseGet(DriverFiles::unpackForUser);
      System.setProperty(PLAYWRIGHT_PROPERTY, folder.toString());
    }
    return folder;
  }

  /** The Node.js that runs the driver. */
  static Path node() {
    return ownNode().orElseGet(() -> folder().resolve(nodeName()));
  }

  /** The Node.js that the user names, in the ways that Playwright documents. */
  private static Optional<Path> ownNode() {
    Optional<Path> byProperty =
        Optional.ofNullable(System.getProperty(NODE_PROPERTY))
            .filter(path -> !path.isBlank())
            .map(Path::of);
    Optional<Path> node =
        byProperty
            .or(() -> Platform.folder(System.getenv(), NODE_VARIABLE))
            .map(Path::toAbsolutePath);
    if (node.isPresent() && !Files.isRegularFile(node.get())) {
      throw new IllegalStateException(
          "%s names %s, which is not a file. Name the node executable, or leave it out to use Playwright's own."
              .formatted(byProperty.isPresent() ? NODE_PROPERTY : NODE_VARIABLE, node.get()));
    }
    return node;
  }

  /** Fills this Playwright version's folder under {@code cache}, and returns it. */
  static Path unpack(Path cache) {
    String version =
        Objects.requireNonNullElseGet(
            Playwright.class.getPackage().getImplementationVersion(), DriverFiles::packagedVersion);
    Path target = cache.resolve(version + "-" + platform());
    try {
      copyMissing("driver/package/", "cli.js", target.resolve("package"));
      if (ownNode().isEmpty()) {
        copyMissing("driver/" + platform() + "/", nodeName(), target);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot unpack Playwright's driver into %s: %s."
              .formatted(target, IoFailures.describe(e)),
          e);
    }
    if (Files.notExists(target.resolve("package").resolve("cli.js"))) {
      throw new IllegalStateException(
          "Playwright's driver is not on the test classpath. Do not exclude com.microsoft.playwright:driver or driver-bundle, or set PLAYWRIGHT_DRIVER_DIR.");
    }
    return target;
  }

  private static Path unpackForUser() {
    Map<String, String> environment = System.getenv();
    Path cache =
        Platform.folder(environment, "STAGECRAFT_CACHE_DIR")
            .orElseGet(() -> Platform.current().cacheHome(environment).resolve("stagecraft"));
    try {
      return unpack(cache.toAbsolutePath().resolve("driver"));
    } catch (UncheckedIOException e) {
      Path fallback = Path.of("target", "playwright-driver").toAbsolutePath();
      Log.warn(
          e.getMessage() + " Using " + fallback + "; set STAGECRAFT_CACHE_DIR to choose a folder.");
      return unpack(fallback);
    }
  }

  /** Copies from the jar that holds {@code prefix + knownFile}, if one does. */
  private static void copyMissing(String prefix, String knownFile, Path target) throws IOException {
    URL resource = Playwright.class.getClassLoader().getResource(prefix + knownFile);
    if (resource == null || !(resource.openConnection() instanceof JarURLConnection connection)) {
      return;
    }
    connection.setUseCaches(false);
    try (JarFile jar = connection.getJarFile()) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (!entry.isDirectory() && entry.getName().startsWith(prefix)) {
          Path file = target.resolve(entry.getName().substring(prefix.length()));
          if (!isIntact(file, entry)) {
            copy(jar, entry, file);
          }
        }
      }
    }
  }

  private static boolean isIntact(Path file, JarEntry entry) {
    File found = file.toFile();
    return found.length() == entry.getSize()
        && found.lastModified() == STAMP.toMillis()
        && (!isProgram(file) || found.canExecute());
  }

  private static void copy(JarFile jar, JarEntry entry, Path file) throws IOException {
    Path folder = Files.createDirectories(requireNonNull(file.getParent()));
    Path partial = folder.resolve("." + UUID.randomUUID() + ".part");
    try (InputStream content = jar.getInputStream(entry)) {
      Files.copy(content, partial);
      if (isProgram(file) && !partial.toFile().setExecutable(true, false)) {
        throw new IOException(file + " cannot be made executable");
      }
      Files.setLastModifiedTime(partial, STAMP);
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      // Windows refuses to replace what another build has just written and started.
      if (!isIntact(file, entry)) {
        throw e;
      }
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private static boolean isProgram(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.equals("node") || name.equals("xdg-open") || name.endsWith(".sh");
  }

  /** On the module path a package has no version. */
  private static String packagedVersion() {
    String name = "META-INF/maven/com.microsoft.playwright/playwright/pom.properties";
    try (InputStream content = Playwright.class.getClassLoader().getResourceAsStream(name)) {
      Properties properties = new Properties();
      properties.load(Objects.requireNonNullElseGet(content, InputStream::nullInputStream));
      return properties.getProperty("version", "unknown");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String nodeName() {
    return Platform.current() == Platform.WINDOWS ? "node.exe" : "node";
  }

  private static String platform() {
    boolean arm = System.getProperty("os.arch", "").equals("aarch64");
    return switch (Platform.current()) {
      case LINUX -> arm ? "linux-arm64" : "linux";
      case MAC -> arm ? "mac-arm64" : "mac";
      case WINDOWS -> "win32_x64";
    };
  }
}
