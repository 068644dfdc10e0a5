package dev.stagecraft;

import dev.stagecraft.internal.config.ExpectSettings;
import dev.stagecraft.internal.config.Layer;
import java.time.Duration;

/** The defaults of assertions. An assertion's own options beat them. */
public final class ExpectConfig {
  private final Layer layer;

  ExpectConfig(Layer layer) {
    this.layer = layer;
  }

  /** Sets how long retrying assertions wait; 5 seconds by default. */
  public ExpectConfig timeout(Duration timeout) {
    layer.set(ExpectSettings.TIMEOUT, timeout);
    return this;
  }
}
