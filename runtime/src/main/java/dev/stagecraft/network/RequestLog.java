package dev.stagecraft.network;

import static java.util.stream.Collectors.joining;

import com.microsoft.playwright.Request;
import dev.stagecraft.internal.text.Suggestions;
import dev.stagecraft.internal.text.Urls;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** The requests that a context has made, to suggest near ones for a mock that got none. */
final class RequestLog {
  private static final int MOST_KEPT = 2_000;
  private static final int MOST_SHOWN = 3;
  private static final int LONGEST_URL = 300;

  private record SeenRequest(String method, String url, boolean redirected) {}

  private final Set<SeenRequest> seen = new LinkedHashSet<>();

  void add(Request request) {
    if (seen.size() < MOST_KEPT && request.url().startsWith("http")) {
      seen.add(new SeenRequest(request.method(), request.url(), request.redirectedFrom() != null));
    }
  }

  String nearestTo(RouteMock mock) {
    if (seen.isEmpty()) {
      return "No request was seen at all; was the mock set before the page asked?";
    }
    Map<SeenRequest, Integer> distances = new HashMap<>();
    seen.forEach(request -> distances.put(request, distance(mock, request)));
    return seen.stream()
        .sorted(Comparator.comparing(distances::get))
        .map(
            request ->
                "\n  " + request.method() + " " + shown(mock, request.url()) + hint(mock, request))
        .distinct()
        .limit(MOST_SHOWN)
        .collect(joining("", "The nearest requests were:", ""));
  }

  private static int distance(RouteMock mock, SeenRequest request) {
    if (mock.url().matches(request.url())) {
      return mock.matches(request.method(), request.url()) ? -2 : -1;
    }
    String pattern = mock.url().text();
    String url = shown(mock, request.url());
    return Suggestions.distance(
        pattern.replace("*", ""), pattern.contains("://") ? url : Urls.afterOrigin(url));
  }

  /** A query may hold secrets, so it is shown only to a pattern that is about it. */
  private static String shown(RouteMock mock, String url) {
    String shown =
        mock.url().glob() && mock.url().text().contains("?") ? url : Urls.withoutQuery(url);
    return shown.length() > LONGEST_URL ? shown.substring(0, LONGEST_URL) + "..." : shown;
  }

  private static String hint(RouteMock mock, SeenRequest request) {
    if (!mock.matches(request.method(), request.url())) {
      return "";
    }
    return request.redirected()
        ? " (the target of a server's redirect, which mocks do not see; give the URL that redirects reply(NetworkCall::fetch))"
        : " (it came before the mock, failed its condition, or went to a newer mock, a page's route or a service worker)";
  }
}
