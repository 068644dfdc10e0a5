package dev.stagecraft.internal.snapshot;

import dev.stagecraft.internal.text.FileNames;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A snapshot's name, safe to put in a path.
 *
 * @param stem without the extension; it has slashes if it was given as segments
 * @param extension with its dot, or empty
 */
public record SnapshotName(String stem, String extension) {
  private static final Pattern EXTENSION =
      Pattern.compile("(?<=.)(\\.aria\\.yml|\\.[A-Za-z0-9]{1,16})\\z");
  private static final Pattern LEAVING =
      Pattern.compile("^([/\\\\]|[A-Za-z]:[/\\\\])|(^|[/\\\\])\\.\\.([/\\\\]|$)");
  private static final Pattern NOT_ON_WINDOWS = Pattern.compile("[\\p{Cntrl}<>:\"|?*]");

  /** Makes a file name of {@code name}, by Node's rules. */
  public static SnapshotName of(String name) {
    SnapshotName given = split(name);
    return new SnapshotName(FileNames.sanitize(given.stem), given.extension);
  }

  /** Takes folders and a file name as they are. */
  public static SnapshotName of(List<String> segments) {
    segments.forEach(SnapshotName::split);
    String name = String.join("/", segments).replace('\\', '/');
    if (NOT_ON_WINDOWS.matcher(name).find()) {
      throw new IllegalArgumentException(
          "The snapshot name \""
              + name
              + "\" has a character that Windows does not allow in a file name; remove it.");
    }
    return split(name);
  }

  boolean hasExtension(String... extensions) {
    return Arrays.stream(extensions).anyMatch(extension::equalsIgnoreCase);
  }

  private static SnapshotName split(String name) {
    if (name.isBlank()) {
      throw new IllegalArgumentException(
          "A snapshot's name is blank; give one, or leave it out to have one made.");
    }
    if (LEAVING.matcher(name).find()) {
      throw new IllegalArgumentException(
          "The snapshot name \""
              + name
              + "\" leaves the snapshot folder. Use a relative name without \"..\"; snapshotDir and snapshotPathTemplate move baselines elsewhere.");
    }
    Matcher extension = EXTENSION.matcher(name);
    return extension.find()
        ? new SnapshotName(name.substring(0, extension.start()), extension.group())
        : new SnapshotName(name, "");
  }
}
