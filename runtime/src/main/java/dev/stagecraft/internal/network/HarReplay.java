package dev.stagecraft.internal.network;

import dev.stagecraft.internal.text.Urls;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Answers from a recording. A request that was recorded several times gets those answers in order.
 */
public final class HarReplay {
  private static final int MOST_REDIRECTS = 20;
  private static final int NOT_MODIFIED = 304;

  private final Map<String, List<HarEntry>> byUrl = new HashMap<>();
  private final Set<HarEntry> used = Collections.newSetFromMap(new IdentityHashMap<>());

  public HarReplay(List<HarEntry> entries) {
    entries.forEach(
        entry -> byUrl.computeIfAbsent(entry.url(), url -> new ArrayList<>()).add(entry));
  }

  /** Returns the entry that answers {@code request}. The last of its kind is never used up. */
  public Optional<HarEntry> take(HarRequest request) {
    List<BodyFingerprint> bodies = BodyFingerprint.readings(request.contentType(), request.body());
    List<HarEntry> alike =
        byUrl.getOrDefault(Urls.normalize(request.url()), List.of()).stream()
            .filter(entry -> entry.method().equalsIgnoreCase(request.method()))
            .filter(
                entry ->
                    bodies.stream()
                        .anyMatch(body -> entry.bodies().stream().anyMatch(body::matches)))
            .toList();
    if (alike.isEmpty()) {
      return Optional.empty();
    }
    int next = 0;
    while (next < alike.size() - 1 && !used.add(alike.get(next))) {
      next++;
    }
    return Optional.of(request.conditional() ? alike.get(next) : withBody(alike, next));
  }

  /** The recording browser answered a 304 from its cache, which the replaying one lacks. */
  private static HarEntry withBody(List<HarEntry> alike, int index) {
    for (int i = index; i >= 0; i--) {
      MockResponse answer = alike.get(i).answer();
      if (answer == null ? i == index : answer.status() != NOT_MODIFIED) {
        return alike.get(i);
      }
    }
    throw new IllegalArgumentException(
        alike.get(index).name()
            + " was exported without content: it is a 304, answered from the browser's cache. Record it again with the cache disabled.");
  }

  /**
   * Like {@link #take}, but goes on through recorded redirects, which the browser would follow
   * unrouted.
   */
  public Optional<HarEntry> takeFinal(HarRequest first) {
    HarRequest request = first;
    for (int hop = 0; hop < MOST_REDIRECTS; hop++) {
      Optional<HarEntry> found = take(request);
      MockResponse answer = found.map(HarEntry::answer).orElse(null);
      String target = answer == null ? null : answer.redirectFrom(request.url()).orElse(null);
      if (answer == null || target == null) {
        return found;
      }
      String method = answer.methodAfterRedirect(request.method());
      request =
          new HarRequest(
              method,
              target,
              request.contentType(),
              method.equals("GET") ? "" : request.body(),
              request.conditional());
    }
    return Optional.empty();
  }
}
