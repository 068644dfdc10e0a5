package dev.stagecraft.internal.engine;

import dev.stagecraft.Scope;
import dev.stagecraft.Teardown;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.Budget;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A built fixture or a computed option, with what undoes it. */
final class Instance implements Teardown {
  final Definition definition;
  final Scope scope;
  final List<Instance> inputs;
  final Undo undo = new Undo();
  @Nullable Object value;

  /** Set-up and teardown share it; null for a fixture that spends the test's time. */
  @Nullable Budget budget;

  /** Where a wide fixture was built. Its teardown sees the same options. */
  FixtureSession.@Nullable Origin origin;

  volatile boolean projectBound;

  Instance(Definition definition, Scope scope, List<Instance> inputs) {
    this.definition = definition;
    this.scope = scope;
    this.inputs = inputs;
  }

  @Override
  public void add(Action action) {
    undo.add(action);
  }

  /** What tells this apart as another fixture's input. Equal values of an option are one. */
  Object identity() {
    return definition.isFixture() ? this : Optional.ofNullable(value);
  }

  /** Runs the teardown as a step of the attempt, which keeps its errors. */
  void tearDown(Attempt attempt) {
    undo.run(attempt, definition.traits().title(), definition.traits().box(), budget);
  }
}
