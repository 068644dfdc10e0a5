package dev.stagecraft.internal.schedule;

import dev.stagecraft.internal.testcase.TestId;

/** One go through a project's tests, for one repeat: the first, or a retry of those that failed. */
public record Pass(String project, int repeatIndex, int retry) {
  public Pass next() {
    return new Pass(project, repeatIndex, retry + 1);
  }

  public String resultId(TestId id) {
    return id.resultId(project, repeatIndex);
  }
}
