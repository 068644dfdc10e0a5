package dev.stagecraft.internal.jupiter;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Closed with its store by JUnit 5.12, which knows only the old interface, and by later ones. */
@SuppressWarnings({"deprecation", "try"})
record StoredResource(AutoCloseable value)
    implements AutoCloseable, ExtensionContext.Store.CloseableResource {
  static final ExtensionContext.Namespace NAMESPACE =
      ExtensionContext.Namespace.create(StoredResource.class);

  /** Returns the value in the store or its ancestors, which {@code factory} makes on first use. */
  static <T extends AutoCloseable> T in(
      ExtensionContext.Store store, Class<T> type, Supplier<T> factory) {
    StoredResource stored =
        store.getOrComputeIfAbsent(
            type, unused -> new StoredResource(factory.get()), StoredResource.class);
    return type.cast(requireNonNull(stored).value);
  }

  static <T> Optional<T> find(ExtensionContext.Store store, Class<T> type) {
    return Optional.ofNullable(store.get(type, StoredResource.class))
        .map(stored -> type.cast(stored.value));
  }

  @Override
  public void close() throws Exception {
    value.close();
  }
}
