package dev.stagecraft.network;

import java.time.Duration;

/**
 * A connection for {@link Network#throttle}.
 *
 * @param latency what each request waits before its answer starts
 * @param downloadKbps kilobits a second towards the browser; 0 is no limit
 * @param uploadKbps kilobits a second from it; 0 is no limit
 */
public record NetworkSpeed(Duration latency, int downloadKbps, int uploadKbps) {
  /** Two seconds of latency, and 400 kbit/s each way. */
  public static final NetworkSpeed SLOW_3G = new NetworkSpeed(Duration.ofSeconds(2), 400, 400);

  /** 563 ms of latency, 1,440 kbit/s down and 675 up. */
  public static final NetworkSpeed FAST_3G = new NetworkSpeed(Duration.ofMillis(563), 1_440, 675);

  /** The connection as it is. */
  public static final NetworkSpeed UNLIMITED = new NetworkSpeed(Duration.ZERO, 0, 0);

  /** Refuses negative figures. */
  public NetworkSpeed {
    if (latency.isNegative() || downloadKbps < 0 || uploadKbps < 0) {
      throw new IllegalArgumentException("A network's latency and speeds cannot be negative.");
    }
  }
}
