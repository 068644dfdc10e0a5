package dev.stagecraft.internal.runner;

import dev.stagecraft.internal.attempt.Services;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.snapshot.SnapshotLedger;

/** The services that must see a run's end even if no test has asked for them. */
final class RunServices {
  private RunServices() {}

  static void register(Services services, Settings run) {
    SnapshotLedger.of(services);
  }
}
