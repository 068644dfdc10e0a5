package dev.stagecraft.internal.supervisor;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The options of the test JVM: ours, then the user's, which therefore win. */
public final class JvmOptions {
  /** The environment variables from which a JVM takes options. */
  public static final List<String> VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  private static final Pattern OPTIONS_FILE =
      Pattern.compile("(?:@|-XX:VMOptionsFile=|-XX:Flags=)(.+)");
  private static final Pattern COLLECTOR = Pattern.compile("Use\\w+GC");
  private static final Pattern HEAP_SIZE =
      Pattern.compile("-Xm[nsx]|NewSize|NewRatio|HeapSize|RAM");
  private static final String DEBUG_AGENT =
      "-agentlib:jdwp=transport=dt_socket,server=y,suspend=y,address=localhost:";

  private JvmOptions() {}

  static List<String> of(JvmSpec spec) {
    // The browser does the work, so the JVM is tuned to start soon and to leave it the cores.
    List<String> options =
        new ArrayList<>(
            List.of(
                "-ea",
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:TieredStopAtLevel=1"));
    // A JVM does not start with two collectors.
    String chosen = chosenByUser(spec);
    if (!COLLECTOR.matcher(chosen).find()) {
      options.add("-XX:+UseSerialGC");
      if (!HEAP_SIZE.matcher(chosen).find()) {
        // Collecting a small young generation is cheaper than first touching a large one.
        options.add("-XX:NewSize=32m");
      }
    }
    String debug = spec.debugJvm();
    if (!debug.matches("false|true|\\d{1,5}")) {
      throw new GoalException("debugJvm must be true, false or a port, but is \"" + debug + "\".");
    } else if (!debug.equals("false")) {
      options.add(DEBUG_AGENT + (debug.equals("true") ? "5005" : debug));
    }
    options.addAll(spec.options());
    return options;
  }

  private static String chosenByUser(JvmSpec spec) {
    Stream<String> fromVariables =
        VARIABLES.stream()
            .flatMap(
                name ->
                    Stream.ofNullable(spec.environment().getOrDefault(name, System.getenv(name))))
            .flatMap(value -> Stream.of(value.split("\\s+")));
    return Stream.concat(spec.options().stream(), fromVariables)
        .map(option -> withFileContent(option, spec.workingFolder()))
        .collect(joining(" "));
  }

  private static String withFileContent(String option, Path workingFolder) {
    Matcher file = OPTIONS_FILE.matcher(option);
    try {
      return file.matches()
          ? Files.readString(workingFolder.resolve(file.group(1)), ISO_8859_1)
              .replaceAll("(?m)^\\s*#.*", "")
          : option;
    } catch (IOException | InvalidPathException e) {
      return option; // The JVM will say that it cannot read the file.
    }
  }
}
