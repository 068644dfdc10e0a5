package dev.stagecraft.processor;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a parameter resolves to.
 *
 * @param binding a name in the graph or a {@link Supplied} binding; after a fault, the name asked
 *     for
 * @param message worked out only when it is shown, since other extensions excuse most faults
 */
record Match(String binding, @Nullable Tag fault, Supplier<String> message) {
  static final Match EXTERNAL = of(Supplied.EXTERNAL.binding());

  static Match of(String binding) {
    return new Match(binding, null, () -> "");
  }
}
