package dev.stagecraft.internal.protocol;

import com.google.gson.Gson;
import com.google.gson.JsonParser;
import dev.stagecraft.report.TestAttachment;
import dev.stagecraft.report.TestError;
import dev.stagecraft.report.TestStep;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The part of a trace that a test runner writes: the test's errors, its attachments, and the
 * assertions that the browser had no part in. It is in the format of Playwright's trace viewer.
 */
public final class RunnerTrace {
  public static final String ENTRY_NAME = "test.trace";

  private static final int FORMAT_VERSION = 10;
  private static final Gson GSON = new Gson();

  private final StringBuilder events = new StringBuilder();
  private final Map<String, Path> files = new LinkedHashMap<>();
  private final long startTime;
  private final Path project;
  private int calls;

  /**
   * Begins an empty one.
   *
   * @param startTime when tracing began, in milliseconds since the epoch
   * @param project what the paths of source files are relative to
   */
  public RunnerTrace(long startTime, Path project) {
    this.startTime = startTime;
    this.project = project;
    add(
        Map.of(
            "type",
            "context-options",
            "version",
            FORMAT_VERSION,
            "origin",
            "testRunner",
            "browserName",
            "",
            "options",
            Map.of(),
            "wallTime",
            startTime,
            "monotonicTime",
            clock(startTime)));
  }

  /** Whether the viewer of a trace with this first line knows our format. Newer ones do. */
  public static boolean suits(String firstLine) {
    String version = ProtocolCall.text(JsonParser.parseString(firstLine), "version");
    return version.matches("\\d{1,9}") && Integer.parseInt(version) >= FORMAT_VERSION;
  }

  public void addError(TestError error) {
    add(
        Map.of(
            "type",
            "error",
            "message",
            error.message().isEmpty() ? error.type() : error.message(),
            "stack",
            stack(error.file(), error.line())));
  }

  public void addAssertion(TestStep step) {
    Map<String, Object> action = action(step.title(), step.startTime(), step.durationMs());
    action.put("stack", stack(step.file(), step.line()));
    if (step.error() != null) {
      action.put("error", Map.of("name", "", "message", step.error()));
    }
    add(action);
  }

  public void addAttachment(TestAttachment attachment, Path file) {
    String entry = "attachments/" + files.size();
    files.put(entry, file);
    Map<String, Object> action =
        action("Attach \"" + attachment.name() + "\"", System.currentTimeMillis(), 0);
    action.put(
        "attachments",
        List.of(
            Map.of(
                "name",
                attachment.name(),
                "contentType",
                attachment.contentType(),
                "file",
                entry)));
    add(action);
  }

  /** The content of the entry {@link #ENTRY_NAME}. */
  public String events() {
    return events.toString();
  }

  /** The files that the events refer to, by their entries' names. */
  public Map<String, Path> files() {
    return files;
  }

  private Map<String, Object> action(String title, long time, long durationMs) {
    return new HashMap<>(
        Map.of(
            "type",
            "action",
            "callId",
            "test@" + ++calls,
            "class",
            "Test",
            "method",
            "step",
            "title",
            title,
            "params",
            Map.of(),
            "startTime",
            clock(time),
            "endTime",
            clock(time) + durationMs));
  }

  private List<Map<String, Object>> stack(@Nullable String file, int line) {
    return file == null
        ? List.of()
        : List.of(Map.of("file", project.resolve(file).toString(), "line", line, "column", 0));
  }

  /** The viewer takes a time of zero for none. */
  private long clock(long time) {
    return Math.max(0, time - startTime) + 1;
  }

  private void add(Map<String, Object> event) {
    events.append(GSON.toJson(event)).append('\n');
  }
}
