package dev.stagecraft.processor;

import org.jspecify.annotations.Nullable;

/** What a parameter can be bound to besides a fixture; each is a constant of {@code Declarer}. */
enum Supplied {
  CURRENT_TEST("CurrentTest"),
  WORKER_INFO("WorkerInfo"),
  TEARDOWN("Teardown"),
  EXTERNAL("External");

  private final String binding;
  private final String typeName;

  Supplied(String simpleName) {
    this.binding = "@" + simpleName;
    this.typeName = "dev.stagecraft." + simpleName;
  }

  /** Returns what stands in the place of a fixture's name. */
  String binding() {
    return binding;
  }

  static @Nullable Supplied ofBinding(String binding) {
    for (Supplied supplied : values()) {
      if (supplied.binding.equals(binding)) {
        return supplied;
      }
    }
    return null;
  }

  static @Nullable Supplied ofType(String erasedName) {
    for (Supplied supplied : values()) {
      if (supplied.typeName.equals(erasedName)) {
        return supplied;
      }
    }
    return null;
  }
}
