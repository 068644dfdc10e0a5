package dev.stagecraft.processor.graph;

import org.jspecify.annotations.Nullable;

/** What a parameter can be bound to besides a fixture; each is a constant of {@code Declarer}. */
public enum SuppliedValue {
  CURRENT_TEST("CurrentTest"),
  WORKER_INFO("WorkerInfo"),
  TEARDOWN("Teardown"),
  EXTERNAL("External");

  private final String binding;
  private final String typeName;

  SuppliedValue(String simpleName) {
    this.binding = "@" + simpleName;
    this.typeName = "dev.stagecraft." + simpleName;
  }

  /** Returns what stands in the place of a fixture's name. */
  String binding() {
    return binding;
  }

  public static @Nullable SuppliedValue ofBinding(String binding) {
    for (SuppliedValue supplied : values()) {
      if (supplied.binding.equals(binding)) {
        return supplied;
      }
    }
    return null;
  }

  static @Nullable SuppliedValue ofType(String erasedName) {
    for (SuppliedValue supplied : values()) {
      if (supplied.typeName.equals(erasedName)) {
        return supplied;
      }
    }
    return null;
  }
}
