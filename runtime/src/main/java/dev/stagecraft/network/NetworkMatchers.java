package dev.stagecraft.network;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonElement;
import dev.stagecraft.expect.ExpectMatcher;
import dev.stagecraft.internal.json.Json;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Matchers that wait for requests and messages: {@code expect(mock).to(haveBeenCalledTimes(2))}.
 */
public final class NetworkMatchers {
  private NetworkMatchers() {}

  /** Matches a mock that has had a request. */
  public static ExpectMatcher<RouteMock> haveBeenCalled() {
    return calls("a call", null, calls -> !calls.isEmpty(), NetworkCall::toString);
  }

  /** Matches a mock that has had exactly this many requests. */
  public static ExpectMatcher<RouteMock> haveBeenCalledTimes(int times) {
    return calls(
        "a number of calls of", times, calls -> calls.size() == times, NetworkCall::toString);
  }

  /**
   * Matches a mock that has had a request whose JSON body includes this: a map, a record, or JSON
   * text.
   */
  public static ExpectMatcher<RouteMock> haveBeenCalledWith(Object json) {
    JsonElement wanted = Json.of(json);
    Predicate<NetworkCall> includesIt =
        call -> Json.includes(Json.tryParse(call.body()).orElse(null), wanted);
    return calls(
        "a call whose body includes",
        wanted,
        calls -> calls.stream().anyMatch(includesIt),
        call -> call + " " + call.body());
  }

  /**
   * Matches a mock that has had a request that meets a condition, which a failure calls {@code
   * description}.
   */
  public static ExpectMatcher<RouteMock> haveACall(
      String description, Predicate<NetworkCall> condition) {
    return calls(
        "a call",
        new Words(description),
        calls -> calls.stream().anyMatch(condition),
        NetworkCall::toString);
  }

  /** Matches sockets on which a page has sent this text, or JSON that includes this JSON. */
  public static ExpectMatcher<SocketMock> haveSent(String message) {
    return frames("the page to have sent", message, SocketMock::sent);
  }

  /** Matches sockets on which a page has been given this text, or JSON that includes this JSON. */
  public static ExpectMatcher<SocketMock> haveReceived(String message) {
    return frames("the page to have received", message, SocketMock::received);
  }

  private static ExpectMatcher<RouteMock> calls(
      String relation,
      @Nullable Object expected,
      Predicate<List<NetworkCall>> test,
      Function<NetworkCall, String> show) {
    return ExpectMatcher.retrying(
        mock -> {
          mock.responder().catchUp();
          List<NetworkCall> calls = mock.calls();
          String seen =
              calls.isEmpty()
                  ? mock.describeMiss()
                  : list(calls.stream().map(show).toList(), "calls of " + mock);
          return new ExpectMatcher.Result(
              test.test(calls),
              relation,
              expected == null ? new Words("of " + mock) : expected,
              new Words(seen));
        });
  }

  private static ExpectMatcher<SocketMock> frames(
      String relation, String message, Function<SocketMock, List<SocketFrame>> side) {
    Optional<JsonElement> wanted = Json.tryParse(message);
    Predicate<String> fits =
        text ->
            text.equals(message)
                || wanted
                    .filter(json -> Json.includes(Json.tryParse(text).orElse(null), json))
                    .isPresent();
    return ExpectMatcher.retrying(
        socket -> {
          socket.responder().catchUp();
          List<SocketFrame> frames = side.apply(socket);
          return new ExpectMatcher.Result(
              frames.stream().map(SocketFrame::text).anyMatch(fits),
              relation,
              message,
              new Words(
                  list(
                      frames.stream().map(SocketFrame::toString).toList(),
                      "messages on the " + socket)));
        });
  }

  /** Shows the count, and the latest few. */
  private static String list(List<String> items, String what) {
    return items.stream()
        .skip(Math.max(0, items.size() - 10))
        .map(item -> "\n  " + item)
        .collect(joining("", items.size() + " " + what, ""));
  }

  /** Text that a failure prints as it is, where it would quote a string. */
  private record Words(String text) {
    @Override
    public String toString() {
      return text;
    }
  }
}
