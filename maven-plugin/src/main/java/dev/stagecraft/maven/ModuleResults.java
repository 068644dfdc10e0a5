package dev.stagecraft.maven;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Decides when a build has found no tests. A module may have none if another has some, so the
 * failure comes as soon as no other module can find any.
 *
 * @param shared the results so far; plain text, as each module may load the plugin anew
 * @param modules the ids of the build's modules
 * @param planned gives the ids of the executions of the test goals that the build has for a module
 */
record ModuleResults(
    List<List<String>> shared, List<String> modules, Function<String, Set<String>> planned) {
  /** What one execution of the goal came to. */
  enum ExecutionResult {
    /** It ran tests, or the user has allowed it to run none. */
    SATISFIED,
    NO_TESTS,
    /** The module does not depend on Stagecraft. */
    NO_RUNTIME,
    /** It neither fails the build nor excuses another module. */
    NOT_SEARCHED
  }

  /** Adds a result, and returns whether the build must now fail for lack of tests. */
  boolean addAndCheck(String module, String execution, ExecutionResult result) {
    synchronized (shared) {
      shared.add(List.of(module, execution, result.name()));
      if (modulesWith(ExecutionResult.NO_RUNTIME).size() == shared.size()) {
        return haveFinished(modules);
      }
      for (String empty : modulesWith(ExecutionResult.NO_TESTS)) {
        List<String> others = new ArrayList<>(modules);
        others.remove(empty);
        if (modulesWith(ExecutionResult.SATISFIED).stream().noneMatch(others::contains)
            && haveFinished(others)) {
          return true;
        }
      }
      return false;
    }
  }

  private List<String> modulesWith(ExecutionResult result) {
    return shared.stream()
        .filter(row -> row.get(2).equals(result.name()))
        .map(row -> row.get(0))
        .toList();
  }

  /** Asks from the last module backwards, as planning a module takes time. */
  private boolean haveFinished(List<String> some) {
    for (int i = some.size() - 1; i >= 0; i--) {
      String module = some.get(i);
      List<String> done =
          shared.stream().filter(row -> row.get(0).equals(module)).map(row -> row.get(1)).toList();
      if (!done.containsAll(planned.apply(module))) {
        return false;
      }
    }
    return true;
  }
}
