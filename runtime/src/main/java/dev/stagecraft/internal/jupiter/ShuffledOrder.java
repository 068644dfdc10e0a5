package dev.stagecraft.internal.jupiter;

import dev.stagecraft.internal.selection.Shuffle;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.MethodDescriptor;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.MethodOrdererContext;
import org.junit.jupiter.api.parallel.ExecutionMode;

/**
 * Shuffles the tests of a class that declares no order. Unlike JUnit's own, it keeps them parallel.
 */
public final class ShuffledOrder implements MethodOrderer {
  static final String SEED = "stagecraft.shuffleSeed";

  @Override
  public void orderMethods(MethodOrdererContext context) {
    Shuffle shuffle = new Shuffle(context.getConfigurationParameter(SEED).orElseThrow());
    List<? extends MethodDescriptor> methods = context.getMethodDescriptors();
    List<? extends MethodDescriptor> order =
        shuffle.order(methods, each -> each.getMethod().toString());
    methods.sort(Comparator.comparingInt(order::indexOf));
  }

  @Override
  public Optional<ExecutionMode> getDefaultExecutionMode() {
    return Optional.empty();
  }
}
