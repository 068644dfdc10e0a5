package dev.stagecraft.maven;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModuleResultsTest {
  /** Each execution is a module and its result. The build has the modules a, b, c and d. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          b:NO_TESTS                            | 1
          b:NO_TESTS d:NO_TESTS                 | 2
          d:NO_TESTS b:NO_TESTS                 | 2
          a:NO_TESTS c:SATISFIED                | 0
          c:SATISFIED a:NO_TESTS                | 0
          a:NO_RUNTIME b:NO_TESTS c:NO_RUNTIME  | 3
          a:NO_RUNTIME b:NO_RUNTIME             | 2
          a:NO_RUNTIME b:NOT_SEARCHED           | 0
          a:NO_TESTS b:NOT_SEARCHED             | 2
          a:NOT_SEARCHED b:NOT_SEARCHED         | 0
          a:SATISFIED a:NO_TESTS                | 2
          a:NO_TESTS a:SATISFIED                | 1
          a:NO_TESTS b:NOT_SEARCHED b:SATISFIED | 0
          """)
  void theBuildFailsOnceNoOtherModuleCanFindTests(String executions, int failsAt) {
    List<String[]> steps = Stream.of(executions.split(" ")).map(step -> step.split(":")).toList();
    ModuleResults results =
        new ModuleResults(
            new ArrayList<>(),
            List.of("a", "b", "c", "d"),
            module ->
                IntStream.range(0, steps.size())
                    .filter(i -> steps.get(i)[0].equals(module))
                    .mapToObj(String::valueOf)
                    .collect(toSet()));

    int failed =
        IntStream.range(0, steps.size())
            .filter(
                i ->
                    results.addAndCheck(
                        steps.get(i)[0],
                        String.valueOf(i),
                        ModuleResults.ExecutionResult.valueOf(steps.get(i)[1])))
            .findFirst()
            .orElse(-1);

    assertThat(failed + 1).isEqualTo(failsAt);
  }
}
