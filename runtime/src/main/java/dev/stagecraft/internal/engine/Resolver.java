package dev.stagecraft.internal.engine;

import static java.util.stream.Collectors.joining;

import dev.stagecraft.Scope;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.Budget;
import dev.stagecraft.internal.attempt.Work;
import dev.stagecraft.internal.config.OptionValue;
import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.system.Throwables;
import dev.stagecraft.report.TestStep;
import dev.stagecraft.spi.Declarer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;

/** Finds or builds instances for one attempt, dependencies first. */
final class Resolver {
  final Store testStore = new Store();
  List<Object> testInstances = List.of();
  boolean workerFixtureFailed;

  private final Lease lease;
  private final Worker worker;
  private final FixtureSession.Origin origin;
  private final FixtureGraph graph;
  private final Attempt attempt;
  private final Map<Definition, Instance> resolved = new LinkedHashMap<>();
  private final Map<Definition, Throwable> failed = new HashMap<>();
  private final Set<Definition> resolving = new LinkedHashSet<>();

  Resolver(Lease lease, Worker worker, FixtureSession.Origin origin, Attempt attempt) {
    this.lease = lease;
    this.worker = worker;
    this.origin = origin;
    this.graph = origin.graph();
    this.attempt = attempt;
  }

  /** Returns a definition's instance. One that failed throws the same error each time. */
  Instance resolve(Definition definition) {
    Instance instance = resolved.get(definition);
    if (instance != null) {
      return instance;
    }
    if (failed.containsKey(definition)) {
      throw Throwables.sneak(failed.get(definition));
    }
    if (!resolving.add(definition)) {
      throw new IllegalStateException(
          "Fixtures depend on each other: "
              + resolving.stream()
                  .dropWhile(other -> !other.equals(definition))
                  .map(Definition::name)
                  .collect(joining(" -> "))
              + " -> "
              + definition.name()
              + ". Rebuild the project to have the compiler show where.");
    }
    try {
      instance = instanceOf(definition, this::resolve);
      resolved.put(definition, instance);
      return instance;
    } catch (Throwable failure) {
      failed.put(definition, failure);
      throw Throwables.sneak(failure);
    } finally {
      resolving.remove(definition);
    }
  }

  /** The fixtures that the attempt has got so far, each after those that it was built from. */
  Stream<Instance> fixturesInUse() {
    return resolved.values().stream().filter(instance -> instance.definition.isFixture());
  }

  /** Returns an option's value as far as it is known without building a fixture. */
  Instance peek(Definition option) {
    Definition known = knownDefinition(option);
    Instance built = findBuilt(known);
    return built != null ? built : instanceOf(known, this::peek);
  }

  /** Returns the newest definition of an option whose value is there for the taking. */
  Definition knownDefinition(Definition option) {
    Definition previous = option.previous();
    boolean pending =
        option.isFixture()
            ? findBuilt(option) == null
            : option.needsTestInstance() && testInstances.isEmpty();
    return pending && previous != null ? knownDefinition(previous) : option;
  }

  private @Nullable Instance findBuilt(Definition definition) {
    Instance instance = resolved.get(definition);
    if (instance != null || !definition.isFixture() || definition.traits().scope() == Scope.TEST) {
      return instance;
    }
    List<Instance> inputs = new ArrayList<>();
    for (Definition input : inputsOf(definition)) {
      inputs.add(input.isFixture() ? findBuilt(input) : peek(input));
    }
    return inputs.contains(null)
        ? null
        : store(definition.traits().scope()).find(Store.Key.of(definition, inputs));
  }

  private Instance instanceOf(Definition definition, Function<Definition, Instance> inputSource) {
    OptionValue given = definition.givenIn(attempt.settings());
    if (given != null) {
      Instance constant = new Instance(definition, Scope.RUN, List.of());
      constant.value = lease.stage.valueOf(definition, given);
      return constant;
    }
    List<Instance> inputs = new ArrayList<>();
    inputsOf(definition).forEach(input -> inputs.add(inputSource.apply(input)));
    Scope scope = scopeOf(definition, inputs);
    Store.Key key = Store.Key.of(definition, inputs);
    Instance existing = store(scope).find(key);
    if (existing != null) {
      return existing;
    }
    Instance instance = new Instance(definition, scope, inputs);
    return definition.isFixture() ? setUp(instance, key) : attempt.run(() -> build(instance, key));
  }

  private Instance setUp(Instance instance, Store.Key key) {
    Definition definition = instance.definition;
    Definition.Traits traits = definition.traits();
    if (graph.isSingleton(definition)) {
      lease.evict(
          worker,
          other -> other.definition.declared().equals(definition.declared()),
          lease.stage.errors);
    }
    boolean wide = instance.scope != Scope.TEST;
    Budget budget =
        wide || traits.timeout() != null
            ? new Budget(
                "Fixture",
                Objects.requireNonNullElse(
                    traits.timeout(), attempt.settings().get(RunSettings.TIMEOUT)))
            : null;
    instance.budget = budget;
    instance.origin = wide ? origin : null;
    Work<Instance> build = () -> build(instance, key);
    try {
      return attempt
          .steps()
          .run(
              traits.title(),
              TestStep.Kind.SETUP,
              traits.box(),
              () -> budget == null ? attempt.run(build) : attempt.run(budget, build));
    } catch (Throwable failure) {
      abandon(instance, key, failure);
      throw Throwables.sneak(failure);
    }
  }

  /** Sees to the teardown that a failed set-up had registered. */
  private void abandon(Instance instance, Store.Key key, Throwable failure) {
    boolean skipped = failure instanceof TestAbortedException;
    workerFixtureFailed |= instance.scope == Scope.WORKER && !skipped;
    if (instance.scope == Scope.RUN && instance.definition.traits().auto() && !skipped) {
      lease.stage.failedSetUps.putIfAbsent(key, failure);
    }
    if (instance.scope == Scope.TEST) {
      testStore.keepFailed(instance);
    } else if (!instance.equals(store(instance.scope).find(key))) {
      // At once: the next attempt to build it may need the same port or file.
      attempt.verdict().add(failure);
      lease.stage.tearDown(worker, List.of(instance), (error, during) -> attempt.addError(error));
    }
  }

  private Instance build(Instance instance, Store.Key key) throws Throwable {
    Store store = store(instance.scope);
    return store.buildOnce(
        key,
        () -> {
          Throwable earlier = lease.stage.failedSetUps.get(key);
          if (earlier != null) {
            throw new IllegalStateException(
                "The global set-up `" + instance.definition.name() + "` has failed: " + earlier,
                earlier);
          }
          Declared declared = instance.definition.declared();
          instance.value =
              declared.declarations.create(
                  declared.name, receiverOf(instance.definition, store), argumentsOf(instance));
          return instance;
        });
  }

  private @Nullable Object[] argumentsOf(Instance instance) {
    List<String> needs = instance.definition.needs();
    Iterator<Instance> inputs = instance.inputs.iterator();
    @Nullable Object[] arguments = new Object[needs.size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] =
          switch (needs.get(i)) {
            case Declarer.CURRENT_TEST -> attempt;
            case Declarer.TEARDOWN -> instance;
            case Declarer.WORKER_INFO ->
                worker.info(lease.stage.shard, () -> instance.projectBound = true);
            default -> inputs.next().value;
          };
    }
    return arguments;
  }

  private @Nullable Object receiverOf(Definition definition, Store store) throws Throwable {
    if (!definition.needsTestInstance()) {
      return definition.declared().onInstance ? store.receiver(definition.receiver()) : null;
    }
    return testInstances.stream()
        .filter(definition.receiver()::isInstance)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "`%s` is an instance method of %s, which does not exist yet. Make it static, or ask for it in a test or a @BeforeEach method."
                        .formatted(definition.name(), definition.receiver().getName())));
  }

  private List<Definition> inputsOf(Definition definition) {
    List<Definition> inputs = new ArrayList<>();
    for (String name : definition.needs()) {
      if (!FixtureGraph.isSupplied(name)) {
        inputs.add(graph.input(definition, name));
      }
    }
    return inputs;
  }

  /** An option has no scope of its own: its value lasts as long as its inputs do. */
  private static Scope scopeOf(Definition definition, List<Instance> inputs) {
    if (definition.isFixture()) {
      return definition.traits().scope();
    }
    return definition.needsTestInstance()
        ? Scope.TEST
        : inputs.stream()
            .map(input -> input.scope)
            .min(Comparator.naturalOrder())
            .orElse(Scope.RUN);
  }

  private Store store(Scope scope) {
    return switch (scope) {
      case TEST -> testStore;
      case CLASS -> lease.classStore;
      case WORKER -> worker.store;
      case RUN -> lease.stage.store;
    };
  }
}
