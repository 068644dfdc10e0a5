package dev.stagecraft.internal.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stagecraft.cache.CacheKey;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;

/**
 * Another JVM with a cache, which takes commands on its standard input and answers each with a
 * line.
 */
final class Contender implements AutoCloseable {
  private static final String ANSWER = "> ";

  private final Process process;
  private final BufferedReader answers;

  /** The launcher, if any, is a command that runs its further arguments. */
  Contender(List<String> launcher, List<String> jvmOptions, Path project, String... settings)
      throws IOException {
    List<String> command = new ArrayList<>(launcher);
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(jvmOptions);
    command.addAll(List.of(Contender.class.getName(), project.toString()));
    command.addAll(List.of(settings));
    process = new ProcessBuilder(command).redirectErrorStream(true).start();
    answers = process.inputReader(UTF_8);
  }

  Contender(Path project, String... settings) throws IOException {
    this(List.of(), List.of(), project, settings);
  }

  static CacheKey<String> key(String name) {
    CacheKey<String> key = CacheKey.of(name, String.class);
    return name.startsWith("saved") ? key.ttl("1h") : key;
  }

  /** Sends a command to all at once, when all are ready, and returns their answers. */
  static List<String> race(List<Contender> contenders, String command) throws IOException {
    List<String> results = new ArrayList<>();
    for (String line : List.of("ready -", command)) {
      results.clear();
      for (Contender contender : contenders) {
        contender.tell(line);
      }
      for (Contender contender : contenders) {
        results.add(contender.answer());
      }
    }
    return results;
  }

  void tell(String command) throws IOException {
    process.getOutputStream().write((command + "\n").getBytes(UTF_8));
    process.getOutputStream().flush();
  }

  String ask(String command) throws IOException {
    tell(command);
    return answer();
  }

  String answer() throws IOException {
    StringBuilder other = new StringBuilder();
    for (String line = answers.readLine(); line != null; line = answers.readLine()) {
      if (line.startsWith(ANSWER)) {
        return line.substring(ANSWER.length());
      }
      other.append(line).append('\n');
    }
    throw new AssertionError("The JVM ended:\n" + other);
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  public static void main(String[] arguments) throws IOException {
    RunCache cache =
        RunCache.open(
            Caches.settings(
                Path.of(arguments[0]), Arrays.copyOfRange(arguments, 1, arguments.length)));
    BufferedReader commands = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = commands.readLine(); line != null; line = commands.readLine()) {
      try {
        System.out.println(ANSWER + obey(line.split(" "), cache, commands));
      } catch (RuntimeException e) {
        System.out.println(ANSWER + e.getMessage());
      }
    }
  }

  /** No two computations give the same value, so equal answers show that there was one. */
  private static String obey(String[] command, RunCache cache, BufferedReader commands) {
    Callable<String> fresh =
        () -> {
          Thread.sleep(100);
          return "value " + UUID.randomUUID();
        };
    CacheKey<String> key = key(command[1]);
    return switch (command[0]) {
      case "get" -> cache.get(key, fresh);
      case "reject" -> cache.get(key, fresh, value -> !value.endsWith(command[2]));
      case "large" -> cache.get(key, () -> "x".repeat(100_000)).length() + " characters";
      case "hold" ->
          cache.get(
              key,
              () -> {
                System.out.println(ANSWER + "computing");
                return obey(commands.readLine().split(" "), cache, commands);
              });
      default -> "ready";
    };
  }
}
