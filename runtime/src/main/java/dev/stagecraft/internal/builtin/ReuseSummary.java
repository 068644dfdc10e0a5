package dev.stagecraft.internal.builtin;

import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.RunObserver;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.text.Log;
import dev.stagecraft.internal.text.Texts;
import dev.stagecraft.report.RunResult;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Says at the end of a run how often a context and its HTTP cache were kept, and why not. */
final class ReuseSummary implements RunObserver {
  private final Tally contexts = new Tally();
  private final Tally caches = new Tally();

  static ReuseSummary of(Attempt attempt) {
    return attempt.runServices().get(ReuseSummary.class, ReuseSummary::new);
  }

  /** Counts an attempt's context: a kept one, or a new one for the given reason. */
  synchronized void countContext(Optional<String> whyNew) {
    contexts.add(whyNew);
  }

  synchronized void countCache(Optional<String> whyCleared) {
    caches.add(whyCleared);
  }

  @Override
  public synchronized void runFinished(
      RunResult result, List<Settings> projects, boolean unfiltered) {
    if (contexts.total > 0) {
      Log.info(
          "reuseContext: %d of %s got a kept context.%s"
              .formatted(
                  contexts.kept,
                  Texts.count(contexts.total, "test"),
                  contexts.commonestReason("for a new one")));
    }
    if (caches.total > 0) {
      Log.info(
          "reuseHttpCache: the cache was kept after %d of %s.%s"
              .formatted(
                  caches.kept,
                  Texts.count(caches.total, "test"),
                  caches.commonestReason("to clear it")));
    }
  }

  private static final class Tally {
    private final Map<String, Integer> reasons = new LinkedHashMap<>();
    int total;
    int kept;

    void add(Optional<String> whyNotKept) {
      total++;
      whyNotKept.ifPresentOrElse(why -> reasons.merge(why, 1, Integer::sum), () -> kept++);
    }

    String commonestReason(String purpose) {
      return reasons.entrySet().stream()
          .max(Map.Entry.comparingByValue())
          .map(
              reason ->
                  " The commonest reason %s (%s): %s."
                      .formatted(
                          purpose,
                          Texts.count(reason.getValue(), "time"),
                          Texts.oneLine(reason.getKey())))
          .orElse("");
    }
  }
}
