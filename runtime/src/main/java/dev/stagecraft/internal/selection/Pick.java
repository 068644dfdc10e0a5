package dev.stagecraft.internal.selection;

import dev.stagecraft.internal.attempt.TestIdentity;
import java.util.List;

/**
 * A test that a project is to run.
 *
 * @param test a test method; a parameterized one stands for all its invocations
 * @param ids what to select: the test's unique id, or those of single invocations
 */
public record Pick(TestIdentity test, List<String> ids) {
  public static Pick whole(TestIdentity test) {
    return new Pick(test, List.of(test.uniqueId()));
  }
}
