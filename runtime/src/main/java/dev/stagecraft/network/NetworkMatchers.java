package dev.stagecraft.network;

import com.google.gson.JsonElement;
import dev.stagecraft.expect.ExpectMatcher;
import dev.stagecraft.internal.json.Json;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Matchers that wait for requests and messages: {@code expect(mock).to(haveBeenCalledTimes(2))}.
 */
public final class NetworkMatchers {
  private static final int MOST_SHOWN = 10;

  private NetworkMatchers() {}

  /** Matches a mock that has had a request. */
  public static ExpectMatcher<RouteMock> haveBeenCalled() {
    return calls("at least this many calls of %s:", 1, calls -> !calls.isEmpty(), List::size);
  }

  /** Matches a mock that has had exactly this many requests. */
  public static ExpectMatcher<RouteMock> haveBeenCalledTimes(int times) {
    return calls("this many calls of %s:", times, calls -> calls.size() == times, List::size);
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
        "a call of %s whose body includes",
        wanted,
        calls -> calls.stream().anyMatch(includesIt),
        calls ->
            latest(
                calls,
                call -> Json.tryParse(call.body()).<Object>map(body -> body).orElse(call.body())));
  }

  /**
   * Matches a mock that has had a request that meets a condition, which a failure calls {@code
   * description}.
   */
  public static ExpectMatcher<RouteMock> haveBeenCalledWith(
      String description, Predicate<NetworkCall> condition) {
    return calls(
        "a call of %s that is",
        description,
        calls -> calls.stream().anyMatch(condition),
        calls -> latest(calls, NetworkCall::toString));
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
      Object expected,
      Predicate<List<NetworkCall>> test,
      Function<List<NetworkCall>, Object> show) {
    return ExpectMatcher.retrying(
        mock -> {
          mock.responder().catchUp();
          List<NetworkCall> calls = mock.calls();
          Object seen = calls.isEmpty() ? mock.describeMiss() : show.apply(calls);
          return new ExpectMatcher.Result(
              test.test(calls), relation.formatted(mock), expected, seen);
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
              latest(frames, SocketFrame::toString));
        });
  }

  private static <T> List<Object> latest(List<T> items, Function<T, Object> show) {
    return items.stream().skip(Math.max(0, items.size() - MOST_SHOWN)).map(show).toList();
  }
}
