package dev.stagecraft.processor.graph;

import dev.stagecraft.processor.diagnostic.ErrorTag;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a parameter resolves to.
 *
 * @param binding a name in the graph or a {@link SuppliedValue} binding; after a fault, the name
 *     asked for
 * @param message worked out only when it is shown, since other extensions supply most unmatched
 *     parameters
 */
public record ParameterMatch(String binding, @Nullable ErrorTag fault, Supplier<String> message) {
  static final ParameterMatch EXTERNAL = of(SuppliedValue.EXTERNAL.binding());

  static ParameterMatch of(String binding) {
    return new ParameterMatch(binding, null, () -> "");
  }
}
