package dev.stagecraft.internal.attempt;

/** Implemented by a run's services to learn of each attempt. It is called on that one's thread. */
public interface AttemptStartListener {
  void attemptStarted(Attempt attempt);
}
