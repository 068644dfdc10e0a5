package dev.stagecraft;

import dev.stagecraft.internal.config.CacheSettings;
import dev.stagecraft.internal.config.Layer;

/** The global cache's settings. */
public final class CacheConfig {
  private final Layer layer;

  CacheConfig(Layer layer) {
    this.layer = layer;
  }

  /** Whether every call computes its value and nothing is stored. Off by default. */
  public CacheConfig disabled(boolean disabled) {
    layer.set(CacheSettings.DISABLED, disabled);
    return this;
  }
}
