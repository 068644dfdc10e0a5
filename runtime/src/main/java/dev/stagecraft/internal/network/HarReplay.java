package dev.stagecraft.internal.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Answers from a recording. A request that was recorded several times gets those answers in order.
 */
public final class HarReplay {
  private static final int MOST_REDIRECTS = 20;

  private final Map<String, List<HarEntry>> byUrl = new HashMap<>();

  public HarReplay(List<HarEntry> entries) {
    entries.forEach(
        entry -> byUrl.computeIfAbsent(entry.url(), url -> new ArrayList<>()).add(entry));
  }

  /** Returns the entry that answers {@code request}. The last of its kind is never used up. */
  public Optional<HarEntry> take(HarEntry request) {
    List<HarEntry> entries = byUrl.getOrDefault(request.url(), new ArrayList<>());
    List<HarEntry> alike = entries.stream().filter(request::asksTheSameAs).toList();
    if (alike.size() > 1) {
      entries.remove(alike.get(0));
    }
    return alike.stream().findFirst();
  }

  /**
   * Like {@link #take}, but goes on through recorded redirects, which the browser would follow
   * unrouted.
   */
  public Optional<HarEntry> takeFinal(HarEntry first) {
    HarEntry request = first;
    for (int hop = 0; hop < MOST_REDIRECTS; hop++) {
      Optional<HarEntry> found = take(request);
      Answer answer = found.map(HarEntry::answer).orElse(null);
      String target = answer == null ? null : answer.redirectFrom(request.url()).orElse(null);
      if (answer == null || target == null) {
        return found;
      }
      String method = answer.methodAfterRedirect(request.method());
      request =
          new HarEntry(
              method,
              target,
              request.contentType(),
              method.equals("GET") ? "" : request.body(),
              null);
    }
    return Optional.empty();
  }
}
