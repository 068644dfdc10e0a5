package dev.stagecraft.internal.protocol;

/** Follows the calls that go to a driver. It is told on the calling thread. */
public interface ConnectionListener {
  /** Throws if the calling thread must not use the connection. Asked before each use. */
  default void checkCaller() {}

  /** A call is about to be sent. The listener may make calls of its own first. */
  void sending(ProtocolCall call);

  /** The connection is about to be closed from this side. */
  default void closing(DriverConnection connection) {}
}
