package dev.stagecraft.internal.jupiter;

import dev.stagecraft.internal.fixtures.Companion;
import java.lang.reflect.Executable;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;

/** Reads the arguments of a parameterized test or class, which JUnit shows from 5.13 on. */
@SuppressWarnings("removal") // The successor of ParameterInfo came only with JUnit 5.14.
final class JupiterRows {
  private JupiterRows() {}

  /** Whether the running row has a value for this parameter. */
  static boolean hasArgumentFor(ParameterContext parameter, ExtensionContext context) {
    Executable executable = parameter.getDeclaringExecutable();
    int index = parameter.getIndex() - Companion.firstDeclaredParameter(executable);
    try {
      // A constructor's context is that of a test, which may have a row of its own.
      return JupiterContexts.positionOf(context).hasInvocation()
          && JupiterContexts.lineage(context)
              .flatMap(
                  at -> Stream.ofNullable(org.junit.jupiter.params.support.ParameterInfo.get(at)))
              .filter(row -> row.getDeclarations().getSourceElement().equals(executable))
              .anyMatch(
                  row ->
                      index < row.getArguments().size()
                          && row.getDeclarations().get(index).isPresent());
    } catch (NoClassDefFoundError beforeJunit513) {
      return false;
    }
  }
}
