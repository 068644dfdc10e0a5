package dev.stagecraft.internal.runner;

import dev.stagecraft.internal.selection.UniqueIds;

/** Names one launcher execution: a project's first pass or one of its retries, for one repeat. */
record RoundKey(String project, int repeatIndex, int retry) {
  String resultId(String uniqueId) {
    return UniqueIds.resultId(uniqueId, project, repeatIndex);
  }

  RoundKey next() {
    return new RoundKey(project, repeatIndex, retry + 1);
  }
}
