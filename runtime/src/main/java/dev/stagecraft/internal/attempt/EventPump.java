package dev.stagecraft.internal.attempt;

import java.time.Duration;

/**
 * A worker's service that waits while dispatching Playwright's events and routes, as sleeping would
 * not.
 */
public interface EventPump {
  /** Waits for up to {@code time}; returns false, maybe early, if there is nothing to wait on. */
  boolean pump(Duration time);
}
