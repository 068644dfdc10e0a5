package dev.stagecraft.internal.results;

import dev.stagecraft.internal.schedule.Pass;
import dev.stagecraft.internal.testcase.TestId;
import org.jspecify.annotations.Nullable;

/**
 * A class, test or invocation within a pass.
 *
 * @param arguments those of an invocation whose rows may vary
 */
public record TestNode(Pass pass, TestId id, String title, @Nullable RowArguments arguments) {
  public String resultId() {
    return pass.resultId(id);
  }
}
