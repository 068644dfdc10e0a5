package dev.stagecraft.internal.config;

import static dev.stagecraft.internal.config.Setting.Reach.RUN_OR_PROJECT;

import java.time.Duration;

/** The settings of assertions and snapshots. */
public final class ExpectSettings {
  public static final Setting<Duration> TIMEOUT =
      Setting.duration("expect.timeout", RUN_OR_PROJECT).orElse(Duration.ofSeconds(5));

  private ExpectSettings() {}
}
