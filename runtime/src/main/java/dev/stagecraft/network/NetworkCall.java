package dev.stagecraft.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.Route;
import dev.stagecraft.internal.json.Json;
import dev.stagecraft.internal.network.GraphQlRequest;
import dev.stagecraft.internal.network.HttpHeaders;
import dev.stagecraft.internal.network.MockResponse;
import dev.stagecraft.internal.network.ResponseTarget;
import dev.stagecraft.internal.network.UploadedFiles;
import dev.stagecraft.internal.text.Urls;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A request that a page made. It is immutable, and stays readable after the page has closed. */
public final class NetworkCall {
  private final Route route;
  private final Map<String, String> headers;
  private final byte @Nullable [] body;

  private final ResponseTarget target;

  /** Whether this holds only some operations of the GraphQL batch that the page sent. */
  private final boolean partOfBatch;

  NetworkCall(Route route) {
    this.route = route;
    this.headers = Map.copyOf(route.request().headers());
    this.body = route.request().postDataBuffer();
    this.target = ResponseTarget.of(route);
    this.partOfBatch = false;
  }

  private NetworkCall(
      NetworkCall original,
      Map<String, String> headers,
      byte @Nullable [] body,
      @Nullable ResponseTarget batchTarget) {
    this.route = original.route;
    this.headers = Map.copyOf(headers);
    this.body = body;
    this.target = batchTarget == null ? original.target : batchTarget;
    this.partOfBatch = batchTarget != null || original.partOfBatch;
  }

  /** Returns the method, in capitals. */
  public String method() {
    return route.request().method();
  }

  /** Returns the whole URL. */
  public String url() {
    return route.request().url();
  }

  /** Returns the URL's path. */
  public String path() {
    return Urls.withoutQuery(Urls.afterOrigin(url()));
  }

  /** Returns the query's decoded parameters; of two with one name, the first. */
  public Map<String, String> query() {
    return Urls.query(url());
  }

  /** Returns the headers, by lower-case name. The browser may add cookies later. */
  public Map<String, String> headers() {
    return headers;
  }

  /**
   * Returns the body; empty if there is none. Browsers leave out the content of files from disk.
   *
   * @throws IllegalStateException if the browser does not show it, as a stock Firefox does not
   */
  public byte[] bodyBytes() {
    if (body == null && !headers.getOrDefault("content-length", "0").equals("0")) {
      throw new IllegalStateException(
          "The browser does not show the body of %s to Playwright. Run this test in Chromium, or in Playwright's own build of Firefox."
              .formatted(this));
    }
    return body == null ? new byte[0] : body.clone();
  }

  /** Returns the body as UTF-8 text. */
  public String body() {
    return new String(bodyBytes(), UTF_8);
  }

  /** Returns the decoded fields of a URL-encoded form. */
  public Map<String, String> form() {
    return Urls.form(body());
  }

  /**
   * Returns the body as JSON.
   *
   * @throws IllegalArgumentException if it is none
   */
  public JsonElement json() {
    return Json.parse(body(), "The body of " + this);
  }

  /** Returns the JSON body as an object. */
  public <T> T json(Class<T> type) {
    return Json.GSON.fromJson(json(), type);
  }

  /** Returns the variables of a GraphQL request; empty for any other. */
  public JsonObject variables() {
    return graphQL().operation().variables();
  }

  /**
   * Returns a copy with a header set, or removed if the value is null. Cookies cannot be changed
   * so.
   */
  public NetworkCall withHeader(String name, @Nullable String value) {
    Map<String, String> changed = new HashMap<>(headers);
    changed.compute(
        HttpHeaders.checkedName(name),
        (key, old) -> value == null ? null : HttpHeaders.combine(key, value));
    return new NetworkCall(this, changed, body, null);
  }

  /** Returns a copy with another body. */
  public NetworkCall withBody(String text) {
    return withBody(text.getBytes(UTF_8), null);
  }

  /** Returns a copy with a JSON body: an object to convert, or a string that is JSON already. */
  public NetworkCall withJson(@Nullable Object json) {
    return withBody(Json.of(json).toString()).withHeader("content-type", "application/json");
  }

  /**
   * Sends this request to the real server, past all mocks, and returns its answer. The test waits
   * meanwhile. Redirects are followed, except for a navigation: there the redirect is the answer,
   * and replying with it lets mocks see its target.
   *
   * @throws IllegalStateException if the request holds a file from disk whose content is neither
   *     shown by the browser nor found in a file input of the page
   */
  public Reply fetch() {
    Route.FetchOptions options = new Route.FetchOptions().setHeaders(headers);
    byte[] shown = bodyBytes();
    if (body == null) {
      UploadedFiles.requireNoHiddenBody(route.request());
    } else {
      options.setPostData(UploadedFiles.complete(route.request(), shown));
    }
    if (isNavigation()) {
      options.setMaxRedirects(0);
    }
    APIResponse response;
    try {
      response = route.fetch(options);
    } catch (PlaywrightException e) {
      if (Responder.isEnding(e)) {
        throw e;
      }
      // Without its cause, whose log lists the request's cookies.
      Matcher reason = Pattern.compile("message='(.*)").matcher(String.valueOf(e.getMessage()));
      throw new PlaywrightException(
          "Cannot fetch the real answer to %s: %s"
              .formatted(this, reason.find() ? reason.group(1) : "the request failed"));
    }
    Reply reply =
        Reply.of(new MockResponse(response.status(), response.headers(), response.body()));
    response.dispose();
    return reply;
  }

  /** Returns the method and the URL, without the query, which may hold secrets. */
  @Override
  public String toString() {
    return method() + " " + Urls.withoutQuery(url());
  }

  Route route() {
    return route;
  }

  boolean isNavigation() {
    return route.request().isNavigationRequest();
  }

  String contentType() {
    return headers.getOrDefault("content-type", "");
  }

  GraphQlRequest graphQL() {
    return GraphQlRequest.of(url(), contentType(), bodyBytes());
  }

  ResponseTarget target() {
    return target;
  }

  boolean isPartOfBatch() {
    return partOfBatch;
  }

  /** Returns a copy with another body; with a target, a request for a part of this batch. */
  NetworkCall withBody(byte[] bytes, @Nullable ResponseTarget batchTarget) {
    return new NetworkCall(this, withHeader("content-length", null).headers, bytes, batchTarget);
  }

  void abort() {
    target.abort("failed");
  }

  /** Hands the request, with any changes, to Playwright's other routes and then the server. */
  void passOn() {
    Route.FallbackOptions changes = new Route.FallbackOptions();
    if (!headers.equals(route.request().headers())) {
      changes.setHeaders(headers);
    }
    if (!Arrays.equals(body, route.request().postDataBuffer())) {
      UploadedFiles.requireComplete(route.request(), bodyBytes());
      changes.setPostData(bodyBytes());
    }
    route.fallback(changes);
  }
}
