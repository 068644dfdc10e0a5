package dev.stagecraft.internal.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lists running processes with their groups. {@link ProcessHandle} knows no groups, and calls a
 * process alive that has ended and that no parent has collected, as happens in containers.
 */
final class ProcessGroups {
  private static final Path PROC = Path.of("/proc");
  private static final Pattern PROC_STAT =
      Pattern.compile("(?s)(?<pid>\\d+) \\(.*\\) (?<state>\\S) \\d+ (?<group>\\d+) .*");
  private static final Pattern PS_LINE =
      Pattern.compile("\\s*(?<pid>\\d+)\\s+(?<group>\\d+)\\s+(?<state>\\S).*");

  private ProcessGroups() {}

  /** Returns the id of each running process's group, by the id of the process. */
  static Map<Long, Long> byProcess() throws IOException {
    boolean linux = Files.exists(PROC.resolve("self/stat"));
    Map<Long, Long> groups = new HashMap<>();
    for (String line : linux ? fromProc() : fromPs()) {
      Matcher process = (linux ? PROC_STAT : PS_LINE).matcher(line);
      if (process.matches() && !process.group("state").equals("Z")) {
        groups.put(Long.valueOf(process.group("pid")), Long.valueOf(process.group("group")));
      }
    }
    return groups;
  }

  private static List<String> fromProc() {
    List<String> lines = new ArrayList<>();
    for (String name : Objects.requireNonNullElse(PROC.toFile().list(), new String[0])) {
      try {
        if (Character.isDigit(name.charAt(0))) {
          lines.add(Files.readString(PROC.resolve(name).resolve("stat"), ISO_8859_1));
        }
      } catch (IOException e) {
        // It has just ended.
      }
    }
    return lines;
  }

  private static List<String> fromPs() throws IOException {
    Process ps = new ProcessBuilder("ps", "-A", "-o", "pid=", "-o", "pgid=", "-o", "stat=").start();
    try (BufferedReader lines = ps.inputReader(ISO_8859_1)) {
      return lines.lines().toList();
    }
  }
}
