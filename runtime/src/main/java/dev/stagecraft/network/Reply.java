package dev.stagecraft.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.microsoft.playwright.APIResponse;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.io.ContentTypes;
import dev.stagecraft.internal.io.IoFailures;
import dev.stagecraft.internal.io.TextFiles;
import dev.stagecraft.internal.json.Json;
import dev.stagecraft.internal.network.JsonShape;
import dev.stagecraft.internal.network.MockResponse;
import dev.stagecraft.internal.text.Suggestions;
import dev.stagecraft.internal.text.Urls;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a mock does with a request: an answer, a failure, passing it on, or a function that decides.
 * Immutable.
 */
public final class Reply {
  private static final String JSON = "application/json";
  private static final List<String> ERROR_CODES =
      List.of(
          "aborted",
          "accessdenied",
          "addressunreachable",
          "blockedbyclient",
          "blockedbyresponse",
          "connectionaborted",
          "connectionclosed",
          "connectionfailed",
          "connectionrefused",
          "connectionreset",
          "failed",
          "internetdisconnected",
          "namenotresolved",
          "timedout");

  sealed interface ReplyAction {}

  record Respond(MockResponse answer) implements ReplyAction {}

  record Abort(String errorCode) implements ReplyAction {}

  record PassOn() implements ReplyAction {}

  record Decide(Function<NetworkCall, Reply> function) implements ReplyAction {}

  final ReplyAction action;
  final Duration delay;
  final int times;

  private Reply(ReplyAction action, Duration delay, int times) {
    this.action = action;
    this.delay = delay;
    this.times = times;
  }

  private Reply(ReplyAction action) {
    this(action, Duration.ZERO, 1);
  }

  /**
   * Answers with JSON: a record, map, list or other object to convert, or a string that is JSON
   * already.
   */
  public static Reply json(@Nullable Object json) {
    return status(200).withJson(json);
  }

  /** Answers with plain text. */
  public static Reply text(String text) {
    return bytes(text.getBytes(UTF_8), "text/plain; charset=utf-8");
  }

  /** Answers with a page. */
  public static Reply html(String html) {
    return bytes(html.getBytes(UTF_8), "text/html; charset=utf-8");
  }

  /** Answers with any content. */
  public static Reply bytes(byte[] body, String contentType) {
    return of(new MockResponse(200, Map.of("content-type", contentType), body.clone()));
  }

  /**
   * Answers with a file, which is read now; a relative path starts at the project. The extension
   * gives the content type. JSON is checked; it and other text are sent as UTF-8 however they were
   * saved.
   */
  public static Reply file(Path file) {
    Path path = Attempt.current().map(test -> test.settings().resolve(file)).orElse(file);
    String type = ContentTypes.of(path);
    if (type.equals(JSON)) {
      return json(Json.read(path, "mock file"));
    }
    if (type.startsWith("text/")) {
      return bytes(TextFiles.read(path, "mock file").getBytes(UTF_8), type + "; charset=utf-8");
    }
    try {
      return bytes(Files.readAllBytes(path), type);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot read the mock file %s: %s.".formatted(path, IoFailures.describe(e)), e);
    }
  }

  /** Answers with a status and no body. */
  public static Reply status(int status) {
    return of(new MockResponse(status, Map.of(), new byte[0]));
  }

  /** Sends the browser to another URL. After a navigation, mocks see that request too. */
  public static Reply redirect(String url) {
    return status(302).withHeader("location", url);
  }

  /** Answers a GraphQL operation with its {@code data}, given as for {@link #json}. */
  public static Reply graphQL(Object data) {
    return json(Map.of("data", Json.of(data)));
  }

  /** Answers a GraphQL operation with errors and no data. */
  public static Reply graphQLErrors(String... messages) {
    return json(
        Map.of("errors", Stream.of(messages).map(message -> Map.of("message", message)).toList()));
  }

  /** Fails the request, as when the network does. */
  public static Reply abort() {
    return abort("failed");
  }

  /**
   * Fails the request with one of the error codes of Playwright's {@code Route.abort}, such as
   * {@code timedout}.
   */
  public static Reply abort(String errorCode) {
    if (!ERROR_CODES.contains(errorCode)) {
      throw new IllegalArgumentException(
          "There is no error code \""
              + errorCode
              + "\""
              + Suggestions.ending(errorCode, ERROR_CODES));
    }
    return new Reply(new Abort(errorCode));
  }

  /** Leaves the request to earlier mocks, and then to the real server. */
  public static Reply passOn() {
    return new Reply(new PassOn());
  }

  /**
   * Lets a function decide. Functions run on the test's thread, one at a time, while it is in a
   * call to Playwright. An exception aborts the request and fails the test, unless its body has
   * ended.
   */
  public static Reply from(Function<NetworkCall, Reply> function) {
    return new Reply(new Decide(function));
  }

  /** Fetches the real answer, and sends it on after {@code edit} has changed its JSON in place. */
  public static Reply editJson(Consumer<JsonElement> edit) {
    return from(
        call -> {
          Reply real = call.fetch();
          JsonElement json =
              real.parse(
                  "The real answer to %s, with status %s,".formatted(call, real.statusCode()));
          edit.accept(json);
          return real.withJson(json);
        });
  }

  /** Returns a copy with another status. */
  public Reply withStatus(int status) {
    return change(answer -> new MockResponse(status, answer.headers(), answer.body()));
  }

  /** Returns a copy with a header set. */
  public Reply withHeader(String name, String value) {
    return change(answer -> answer.withHeader(name, value));
  }

  /** Returns a copy with a JSON body, given as for {@link #json}. */
  public Reply withJson(@Nullable Object json) {
    byte[] body = Json.of(json).toString().getBytes(UTF_8);
    return change(
        answer -> {
          MockResponse changed = new MockResponse(answer.status(), answer.headers(), body);
          // A type such as application/problem+json stays.
          boolean typed = answer.headers().getOrDefault("content-type", "").contains("json");
          return typed ? changed : changed.withHeader("content-type", JSON);
        });
  }

  /** Returns a copy that waits first. The test goes on meanwhile, and so do other requests. */
  public Reply delay(Duration delay) {
    if (delay.isNegative()) {
      throw new IllegalArgumentException("A reply's delay cannot be negative.");
    }
    return new Reply(action, delay, times);
  }

  /**
   * Returns a copy that, in a {@link RouteMock#reply(Reply...) sequence}, serves this many
   * requests.
   */
  public Reply times(int times) {
    if (times < 1) {
      throw new IllegalArgumentException("A reply serves at least one request, not " + times + ".");
    }
    return new Reply(action, delay, times);
  }

  /**
   * Returns the answer's status. Like the other readers, it throws if this reply is not a ready
   * answer.
   */
  public int statusCode() {
    return answer().status();
  }

  /** Returns the answer's headers, by lower-case name. */
  public Map<String, String> headers() {
    return answer().headers();
  }

  /** Returns the answer's body as UTF-8 text. */
  public String body() {
    return new String(answer().body(), UTF_8);
  }

  /** Returns a copy of the answer's JSON. */
  public JsonElement bodyJson() {
    return parse("The reply's body");
  }

  /**
   * Checks that this answer's JSON has the members and types of a real one, so that a mock cannot
   * drift from its service. Values do not count, null fits any type, and a member that only some
   * elements of a real list have is optional.
   *
   * @throws AssertionError that lists each difference
   */
  public void assertSameShapeAs(APIResponse real) {
    String source = "%s (status %s)".formatted(Urls.withoutQuery(real.url()), real.status());
    JsonElement realJson =
        Json.tryParse(real.text())
            .orElseThrow(
                () -> new AssertionError("The real answer of " + source + " is not JSON."));
    List<String> differences = JsonShape.differences(bodyJson(), realJson);
    if (!differences.isEmpty()) {
      throw new AssertionError(
          "The mock does not have the shape of the real answer of "
              + source
              + ":\n  "
              + String.join("\n  ", differences));
    }
  }

  static Reply of(MockResponse answer) {
    return new Reply(new Respond(answer));
  }

  boolean passesOnAtOnce() {
    return action instanceof PassOn && delay.isZero();
  }

  MockResponse answer() {
    if (action instanceof Respond respond) {
      return respond.answer();
    }
    throw new IllegalStateException(
        "This reply aborts, passes on or has yet to decide, so it has no status, headers or body.");
  }

  private JsonElement parse(String source) {
    return Json.parse(body(), source);
  }

  private Reply change(UnaryOperator<MockResponse> change) {
    ReplyAction changed =
        action instanceof Decide decide
            ? new Decide(call -> decide.function().apply(call).change(change))
            : new Respond(change.apply(answer()));
    return new Reply(changed, delay, times);
  }
}
