package dev.stagecraft.internal.config;

import static dev.stagecraft.internal.config.Setting.Reach.RUN;

/** The settings of the global cache. */
public final class CacheSettings {
  public static final Setting<Boolean> DISABLED = Setting.flag("cache.disabled", RUN);

  private CacheSettings() {}
}
