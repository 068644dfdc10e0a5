package dev.stagecraft.network;

import com.google.gson.JsonElement;
import dev.stagecraft.internal.json.Json;
import dev.stagecraft.internal.network.UrlPattern;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes the requests that match, records them, and replies. Until it is given a reply it passes
 * them on, and so only watches. Of several mocks that match a request, the newest gets it.
 */
public final class RouteMock {
  private final Responder responder;
  private final @Nullable String method;
  private final UrlPattern url;
  private final List<Predicate<NetworkCall>> conditions = new ArrayList<>();
  private final List<NetworkCall> calls = new ArrayList<>();
  private final Deque<Reply> replies = new ArrayDeque<>(List.of(Reply.passOn()));
  private String description;
  private UnaryOperator<NetworkCall> change = UnaryOperator.identity();
  private int served;
  private boolean held;
  private boolean optional;
  private boolean splitsBatches;

  RouteMock(Responder responder, @Nullable String method, UrlPattern url) {
    this.responder = responder;
    this.method = method;
    this.url = url;
    this.description = (method == null ? "" : method + " ") + url.text();
  }

  /** Takes only the requests that also meet this condition. */
  public RouteMock when(Predicate<NetworkCall> condition) {
    return only("a condition", condition);
  }

  /**
   * Takes only the GraphQL requests whose variables include these: a map, a record, or JSON text.
   */
  public RouteMock whenVariables(Object variables) {
    JsonElement wanted = Json.of(variables);
    return only("variables", call -> Json.includes(call.variables(), wanted)).splittingBatches();
  }

  /** Changes each request before it is passed on or fetched. It is recorded as the page sent it. */
  public RouteMock changeRequest(UnaryOperator<NetworkCall> change) {
    UnaryOperator<NetworkCall> earlier = this.change;
    this.change = call -> change.apply(earlier.apply(call));
    return this;
  }

  /**
   * Replies with each of these in turn, and from then on with the last. Replaces earlier replies.
   */
  public RouteMock reply(Reply... sequence) {
    if (sequence.length == 0) {
      throw new IllegalArgumentException("Give the mock " + this + " at least one reply.");
    }
    if (Stream.of(sequence).anyMatch(reply -> !reply.delay.isZero())) {
      responder.prepareForDelays();
    }
    replies.clear();
    replies.addAll(List.of(sequence));
    served = 0;
    return this;
  }

  /** Replies as a function decides; short for {@link Reply#from}. */
  public RouteMock reply(Function<NetworkCall, Reply> function) {
    return reply(Reply.from(function));
  }

  /**
   * Keeps requests waiting until {@link #release()}: a loading state that lasts as long as the test
   * needs.
   */
  public RouteMock hold() {
    held = true;
    return this;
  }

  /** Replies to the requests that were held, and holds no more. */
  public void release() {
    held = false;
    responder.release(this);
  }

  /**
   * Says that the test may well end without a request for this mock, so that it is not reported.
   */
  public RouteMock optional() {
    optional = true;
    return this;
  }

  /** Returns the requests so far, oldest first. To wait for one, use {@link NetworkMatchers}. */
  public List<NetworkCall> calls() {
    return List.copyOf(calls);
  }

  /**
   * Returns the latest request.
   *
   * @throws AssertionError if there has been none
   */
  public NetworkCall lastCall() {
    if (calls.isEmpty()) {
      throw new AssertionError(describeMiss());
    }
    return calls.get(calls.size() - 1);
  }

  @Override
  public String toString() {
    return description;
  }

  RouteMock only(String what, Predicate<NetworkCall> condition) {
    description += (conditions.isEmpty() ? " with " : " and ") + what;
    conditions.add(condition);
    return this;
  }

  /** Makes this mock look at each operation of a GraphQL batch as a request of its own. */
  RouteMock splittingBatches() {
    splitsBatches = true;
    return this;
  }

  boolean splits(NetworkCall call) {
    return splitsBatches && matches(call.method(), call.url()) && call.graphQL().batchSize() > 0;
  }

  Responder responder() {
    return responder;
  }

  UrlPattern url() {
    return url;
  }

  boolean matches(String requestMethod, String requestUrl) {
    return (method == null || method.equals(requestMethod)) && url.matches(requestUrl);
  }

  boolean matches(NetworkCall call) {
    return matches(call.method(), call.url())
        && conditions.stream().allMatch(condition -> condition.test(call));
  }

  /** Records a request, and returns it with this mock's changes. */
  NetworkCall take(NetworkCall call) {
    calls.add(call);
    return change.apply(call);
  }

  Reply nextReply() {
    Reply reply = replies.element();
    if (replies.size() > 1 && ++served == reply.times) {
      replies.remove();
      served = 0;
    }
    return reply;
  }

  boolean isHeld() {
    return held;
  }

  boolean isUnused() {
    return calls.isEmpty() && !optional;
  }

  String describeMiss() {
    return "The mock " + this + " was never called. " + responder.requestLog().nearestTo(this);
  }
}
