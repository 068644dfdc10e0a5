package dev.stagecraft.internal.engine;

import static java.util.stream.Collectors.joining;

import dev.stagecraft.OptionKey;
import dev.stagecraft.Scope;
import dev.stagecraft.WorkerInfo;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.AttemptObserver;
import dev.stagecraft.internal.attempt.AttemptPlan;
import dev.stagecraft.internal.attempt.Budget;
import dev.stagecraft.internal.attempt.Seat;
import dev.stagecraft.internal.attempt.Services;
import dev.stagecraft.internal.attempt.TestIdentity;
import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.spi.Declarer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One attempt's view of the fixtures: it hands them out, and tears down those of test scope. */
public final class FixtureSession implements Seat {
  /** The graph and the attempt that something was built for. */
  record Origin(FixtureGraph graph, AttemptPlan plan) {}

  private final FixtureGraph graph;
  private final Worker worker;
  private final WorkerInfo workerInfo;
  private final Attempt attempt;
  private final Resolver resolver;
  private final Undo ownTeardown = new Undo();

  FixtureSession(Lease lease, Worker worker, Origin origin, Budget budget) {
    this.graph = origin.graph();
    this.worker = worker;
    this.workerInfo = worker.info(lease.stage.shard, () -> {});
    this.attempt = new Attempt(origin.plan(), this, budget);
    this.resolver = new Resolver(lease, worker, origin, attempt);
  }

  /** A session for tearing down what outlived the test that built it. */
  static FixtureSession afterTests(Stage stage, Worker worker, Origin origin) {
    AttemptPlan plan = origin.plan();
    TestIdentity test =
        new TestIdentity(
            "worker " + worker.index, plan.test().classes(), null, "Teardown", Set.of());
    FixtureSession session =
        new FixtureSession(
            new Lease(stage, worker.seat),
            worker,
            new Origin(
                origin.graph(), new AttemptPlan(test, plan.settings(), 0, 0, plan.runServices())),
            new Budget("Teardown", plan.settings().get(RunSettings.TIMEOUT)));
    session.attempt.beginCleanup();
    return session;
  }

  public Attempt attempt() {
    return attempt;
  }

  public FixtureGraph graph() {
    return graph;
  }

  /** Tells the worker's services that the attempt has begun. */
  public void start() {
    notifyObservers(observer -> observer.attemptStarted(attempt));
  }

  /** Supplies the test's instance and those that enclose it, for fixtures that they declare. */
  public void useTestInstances(List<Object> instances) {
    resolver.testInstances = instances;
  }

  /**
   * Builds the automatic fixtures: for a class's hook, of test scope only those that ask for it.
   */
  public void buildAutos(boolean forClassHook) {
    for (Definition auto : graph.autos()) {
      boolean wanted =
          !forClassHook || auto.traits().scope() != Scope.TEST || auto.traits().autoForAllHooks();
      // Those that need the test's instance wait until its constructor has run.
      if (wanted
          && (!resolver.testInstances.isEmpty()
              || !graph.usageOf(List.of(auto.name())).needsTestInstance())) {
        resolver.resolve(auto);
      }
    }
  }

  /** Returns the value for a parameter of a test or hook, building what it needs. */
  public @Nullable Object get(String binding) {
    return switch (binding) {
      case Declarer.CURRENT_TEST -> attempt;
      case Declarer.WORKER_INFO -> workerInfo;
      case Declarer.TEARDOWN -> ownTeardown;
      default -> resolver.resolve(graph.get(binding)).value;
    };
  }

  /** Ends the part of the attempt that precedes {@code @AfterEach} hooks, once. */
  public void endBody() {
    if (attempt.beginCleanup()) {
      notifyObservers(observer -> observer.bodyFinished(attempt));
    }
  }

  /** Tears down the test's fixtures. Errors are added to the attempt. */
  public void finish() {
    endBody();
    ownTeardown.run(attempt, attempt.title(), false, null);
    resolver.testStore.remove(instance -> true).forEach(instance -> instance.tearDown(attempt));
    notifyObservers(observer -> observer.attemptFinished(attempt));
  }

  /**
   * A line for each fixture that the attempt has got, also from earlier attempts: its scope, its
   * class and its inputs.
   */
  public List<String> describeFixtures() {
    return resolver.fixturesInUse().map(this::describe).toList();
  }

  /** Whether a worker-scoped fixture could not be set up. */
  public boolean workerFixtureFailed() {
    return resolver.workerFixtureFailed;
  }

  @Override
  public WorkerInfo worker() {
    return workerInfo;
  }

  @Override
  public Services workerServices() {
    return worker.services;
  }

  @Override
  @SuppressWarnings("unchecked") // The key was generated from the option's type.
  public <T> Optional<T> knownOption(OptionKey<T> option) {
    return Optional.ofNullable((T) resolver.peek(graph.get(option.name())).value);
  }

  @Override
  public boolean isSet(OptionKey<?> option) {
    return attempt.settings().options().containsKey(option.name())
        || !graph.isBuiltIn(resolver.knownDefinition(graph.get(option.name())));
  }

  private String describe(Instance fixture) {
    Definition definition = fixture.definition;
    String inputs =
        fixture.inputs.stream()
            .map(input -> input.definition)
            .filter(Definition::isFixture)
            .map(Definition::name)
            .collect(joining(", "));
    return "%s (%s scope, %s)%s"
        .formatted(
            definition.name(),
            fixture.scope.name().toLowerCase(Locale.ROOT),
            graph.isBuiltIn(definition) ? "built in" : definition.declared().owner.getName(),
            inputs.isEmpty() ? "" : " <- " + inputs);
  }

  private void notifyObservers(Consumer<AttemptObserver> event) {
    for (AttemptObserver observer : attempt.observers()) {
      try {
        event.accept(observer);
      } catch (RuntimeException | AssertionError failure) {
        attempt.addError(failure);
      }
    }
  }
}
