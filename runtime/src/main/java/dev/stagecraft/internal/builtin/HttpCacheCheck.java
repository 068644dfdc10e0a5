package dev.stagecraft.internal.builtin;

import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.Request;
import com.microsoft.playwright.Response;
import dev.stagecraft.internal.text.Texts;
import dev.stagecraft.internal.text.Urls;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * The option {@code reuseHttpCache}: decides whether all that a test put into the HTTP cache is
 * static and the same for everyone.
 *
 * <p>Chromium stores every answer to a GET that does not say {@code no-store}, even one that is
 * never fresh, and {@code fetch(url, {cache: 'force-cache'})} would get it.
 */
final class HttpCacheCheck {
  private static final int PATH_LIMIT = 100;
  private static final Set<String> STATIC_TYPES = Set.of("script", "stylesheet", "font", "image");
  private static final Pattern STATIC_CONTENT =
      Pattern.compile("(?:java|ecma)script|^text/css|^image/|font|^application/octet-stream");
  private static final Pattern PERSONAL_VARY = Pattern.compile("cookie|authorization|\\*");

  private final Predicate<Request> mocked;

  /** The URLs whose full headers showed neither credentials nor a cookie being set. */
  private final Set<String> impersonal = new HashSet<>();

  HttpCacheCheck(Predicate<Request> mocked) {
    this.mocked = mocked;
  }

  /** Asks for the headers that events leave out, once for each URL. It needs the pages open. */
  void readFullHeaders(List<Request> requests) {
    for (Request request : requests) {
      Response response = request.existingResponse();
      if (response != null
          && STATIC_TYPES.contains(request.resourceType())
          && !mocked.test(request)
          && !impersonal.contains(request.url())
          && isImpersonal(request, response)) {
        impersonal.add(request.url());
      }
    }
  }

  /** Names the first request whose answer may be cached and must not reach another test. */
  Optional<String> firstObjection(List<Request> requests) {
    return requests.stream()
        .filter(request -> request.method().equals("GET") && request.url().startsWith("http"))
        .flatMap(request -> objection(request).map(why -> pathOf(request) + " " + why).stream())
        .findFirst();
  }

  void cacheCleared() {
    impersonal.clear();
  }

  private Optional<String> objection(Request request) {
    boolean isStatic = STATIC_TYPES.contains(request.resourceType());
    Response response = request.existingResponse();
    if (mocked.test(request)) {
      // A mock's answer bypasses the HTTP cache, but the renderer keeps static files too.
      return Optional.of("came from a mock").filter(why -> isStatic && response != null);
    }
    if (response == null) {
      return Optional.of("ended without a response that could be checked");
    }
    String cacheControl = header(response, "cache-control");
    if (cacheControl.contains("no-store")) {
      return Optional.empty();
    }
    if (!isStatic
        || response.status() != 200
        || !STATIC_CONTENT.matcher(header(response, "content-type")).find()) {
      return Optional.of("was no static file, and did not say Cache-Control: no-store");
    }
    boolean personal =
        cacheControl.contains("private")
            || PERSONAL_VARY.matcher(header(response, "vary")).find()
            || sendsCredentials(request.headers().containsKey("authorization"), response)
            || !impersonal.contains(request.url());
    return personal ? Optional.of("may differ from user to user") : Optional.empty();
  }

  private static boolean isImpersonal(Request request, Response response) {
    try {
      return !response.allHeaders().containsKey("set-cookie")
          && !sendsCredentials(request.allHeaders().containsKey("authorization"), response);
    } catch (PlaywrightException e) {
      // Its page has closed.
      return false;
    }
  }

  /** As for a shared cache in RFC 9111, section 3.5. */
  private static boolean sendsCredentials(boolean authorized, Response response) {
    return authorized && !header(response, "cache-control").contains("public");
  }

  private static String header(Response response, String name) {
    return response.headers().getOrDefault(name, "").toLowerCase(Locale.ROOT);
  }

  private static String pathOf(Request request) {
    return Texts.cut(Urls.withoutQuery(Urls.afterOrigin(request.url())), PATH_LIMIT);
  }
}
