package dev.stagecraft.internal.attempt;

import dev.stagecraft.CurrentTest;

public final class Attempt {
  public static CurrentTest require() {
    throw new IllegalStateException("No test is running");
  }
}
