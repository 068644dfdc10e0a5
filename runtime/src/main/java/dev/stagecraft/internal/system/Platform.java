package dev.stagecraft.internal.system;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The operating system, and where it keeps things. */
public enum Platform {
  LINUX,
  MAC,
  WINDOWS;

  public static Platform current() {
    String name = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    return name.startsWith("windows") ? WINDOWS : name.startsWith("mac") ? MAC : LINUX;
  }

  /** The folder for a user's caches. As in Node, the home folder is the environment's. */
  public Path cacheHome(Map<String, String> environment) {
    Path home =
        folder(environment, this == WINDOWS ? "USERPROFILE" : "HOME")
            .orElseGet(() -> Path.of(System.getProperty("user.home")));
    return switch (this) {
      case LINUX -> folder(environment, "XDG_CACHE_HOME").orElse(home.resolve(".cache"));
      case MAC -> home.resolve("Library").resolve("Caches");
      case WINDOWS ->
          folder(environment, "LOCALAPPDATA").orElse(home.resolve("AppData").resolve("Local"));
    };
  }

  /** Looks for a program in the folders of the {@code PATH}. */
  public Optional<Path> findOnPath(String program, Map<String, String> environment) {
    String file = this == WINDOWS ? program + ".exe" : program;
    String path = environment.getOrDefault("PATH", environment.getOrDefault("Path", ""));
    return Arrays.stream(path.split(File.pathSeparator, -1))
        .filter(folder -> !folder.isBlank())
        // Unlike Path, File takes whatever text a PATH has gathered.
        .map(folder -> new File(folder.replace("\"", ""), file))
        .filter(candidate -> candidate.isFile() && candidate.canExecute())
        .map(candidate -> candidate.toPath().toAbsolutePath())
        .findFirst();
  }

  /** The folder that a variable names, if it is set. */
  public static Optional<Path> folder(Map<String, String> environment, String variable) {
    return Optional.ofNullable(environment.get(variable))
        .filter(value -> !value.isBlank())
        .map(Path::of);
  }
}
