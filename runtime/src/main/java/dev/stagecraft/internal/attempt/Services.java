package dev.stagecraft.internal.attempt;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Lazily made objects that live as long as their owner: an attempt, a worker or the run. */
public final class Services {
  private final Map<Class<?>, Object> services = new LinkedHashMap<>();

  /** Returns the service of this type, which {@code factory} makes on first use. */
  public synchronized <T> T get(Class<T> type, Supplier<? extends T> factory) {
    if (!services.containsKey(type)) {
      services.put(type, factory.get());
    }
    return type.cast(services.get(type));
  }

  public synchronized <T> Optional<T> find(Class<T> type) {
    return Optional.ofNullable(type.cast(services.get(type)));
  }

  /** Returns the services that implement {@code role}, oldest first. */
  public synchronized <T> List<T> all(Class<T> role) {
    return services.values().stream().filter(role::isInstance).map(role::cast).toList();
  }
}
