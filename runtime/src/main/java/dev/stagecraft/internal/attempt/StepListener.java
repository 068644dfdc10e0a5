package dev.stagecraft.internal.attempt;

/** Follows an attempt's steps while they happen. It is called on the step's thread. */
public interface StepListener {
  void stepBegan(StepNode step);

  /** The step now has its duration, its error and the steps within it. */
  void stepEnded(StepNode step);
}
