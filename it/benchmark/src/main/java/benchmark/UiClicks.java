package benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A running {@code playwright:ui} with one test, which is sent the requests that its page sends.
 */
final class UiClicks implements AutoCloseable {
  private static final Duration LIMIT = Duration.ofMinutes(2);

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Process process;
  private final URI page;
  private final String testId;
  private String version = "0";

  /** Starts the goal, and runs the test once, which starts its browser. */
  UiClicks(Command command) throws IOException {
    process = command.builder().start();
    try {
      String line =
          process
              .inputReader()
              .lines()
              .filter(each -> each.contains("The UI is at "))
              .findFirst()
              .orElseThrow(() -> new IllegalStateException("playwright:ui printed no address."));
      Thread reader = new Thread(() -> process.inputReader().lines().forEach(ignored -> {}));
      reader.setDaemon(true);
      reader.start();
      page = URI.create(find("(http://\\S+)", line));
      testId = find("\"id\":\"([^\"]+)", awaitChange("\"className\""));
      runAndAwaitResult();
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Returns the seconds from the Run button's request until the page has the result's details. */
  double runAndAwaitResult() {
    pause();
    long start = System.nanoTime();
    send(
        request("run")
            .header("Origin", "http://" + page.getAuthority())
            .POST(HttpRequest.BodyPublishers.ofString("{\"ids\":[\"" + testId + "\"]}")));
    // The command has marked the test as queued, so an answer without activity is a new result.
    awaitChange("\"activity\":\"\"");
    String details = send(request("test?" + URLEncoder.encode(testId, StandardCharsets.UTF_8)));
    double seconds = (System.nanoTime() - start) / 1e9;
    find("(\"shownOutcome\":\"passed\")", details);
    return seconds;
  }

  @Override
  public void close() {
    Command.end(process);
    process.onExit().join();
  }

  private String awaitChange(String text) {
    for (long end = System.nanoTime() + LIMIT.toNanos(); System.nanoTime() - end < 0; ) {
      String changes = send(request("changes?" + version));
      // The rows have versions too, none of them later than the whole answer's.
      version =
          String.valueOf(
              Pattern.compile("\"version\":(\\d+)")
                  .matcher(changes)
                  .results()
                  .mapToLong(found -> Long.parseLong(found.group(1)))
                  .max()
                  .orElseThrow());
      if (changes.contains(text)) {
        return changes;
      }
    }
    throw new IllegalStateException("playwright:ui did not report " + text + ".");
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(page.resolve(path)).timeout(LIMIT);
  }

  private String send(HttpRequest.Builder request) {
    try {
      return client.send(request.build(), HttpResponse.BodyHandlers.ofString()).body();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String find(String regex, String text) {
    Matcher found = Pattern.compile(regex).matcher(text);
    if (!found.find()) {
      throw new IllegalStateException("Expected " + regex + " in: " + text);
    }
    return found.group(1);
  }

  /** Nobody clicks the instant a result shows. */
  private static void pause() {
    try {
      Thread.sleep(3000);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
