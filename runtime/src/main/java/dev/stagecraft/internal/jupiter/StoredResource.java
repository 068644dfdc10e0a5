package dev.stagecraft.internal.jupiter;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Closed with its store by JUnit 5.12, which knows only the old interface, and by later ones. */
@SuppressWarnings("deprecation")
interface StoredResource extends AutoCloseable, ExtensionContext.Store.CloseableResource {
  ExtensionContext.Namespace NAMESPACE = ExtensionContext.Namespace.create(StoredResource.class);

  @Override
  void close();

  /** Returns the value in the store or its ancestors, which {@code factory} makes on first use. */
  static <T extends StoredResource> T in(
      ExtensionContext.Store store, Class<T> type, Supplier<T> factory) {
    return requireNonNull(store.getOrComputeIfAbsent(type, unused -> factory.get(), type));
  }
}
