package dev.stagecraft.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.stagecraft.internal.attempt.Work;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The instances of one scope, in the order of their set-up. */
final class Store {
  /** What makes two uses of a definition the same instance. */
  record Key(Declared declared, Class<?> receiver, List<Object> inputs) {
    static Key of(Definition definition, List<Instance> inputs) {
      List<Object> identities = new ArrayList<>(inputs.size());
      inputs.forEach(input -> identities.add(input.identity()));
      // A static method gives the same value through every subclass.
      Declared declared = definition.declared();
      return new Key(
          declared, declared.onInstance ? definition.receiver() : declared.owner, identities);
    }
  }

  private final Map<Key, Instance> built = new ConcurrentHashMap<>();
  private final Map<Key, Lock> building = new ConcurrentHashMap<>();
  private final Deque<Instance> order = new ConcurrentLinkedDeque<>();
  private final Map<Class<?>, Object> receivers = new HashMap<>();

  @Nullable Instance find(Key key) {
    return built.get(key);
  }

  /** Builds an instance unless another thread has, in which case this one waits for it. */
  Instance buildOnce(Key key, Work<Instance> build) throws Throwable {
    Lock lock = building.computeIfAbsent(key, unused -> new ReentrantLock());
    lock.lockInterruptibly();
    try {
      Instance instance = built.get(key);
      if (instance == null) {
        instance = build.run();
        built.put(key, instance);
        order.add(instance);
      }
      return instance;
    } finally {
      lock.unlock();
    }
  }

  /** Keeps an instance whose set-up failed, only to tear it down in its turn. */
  void keepFailed(Instance instance) {
    if (!order.contains(instance)) {
      order.add(instance);
    }
  }

  /** The object that this scope calls a fixture class's instance methods on. */
  synchronized Object receiver(Class<?> type) throws Throwable {
    if (!receivers.containsKey(type)) {
      receivers.put(
          type,
          Companion.of(type).orElseThrow(() -> Companion.missing(type)).declarations.newInstance());
    }
    return requireNonNull(receivers.get(type));
  }

  /** Takes out the instances that match or depend on a match, and returns them newest first. */
  List<Instance> remove(Predicate<Instance> match) {
    Map<Instance, Boolean> doomed = new HashMap<>();
    List<Instance> removed = new ArrayList<>();
    order
        .descendingIterator()
        .forEachRemaining(
            instance -> {
              if (reaches(instance, match, doomed)) {
                removed.add(instance);
              }
            });
    order.removeIf(instance -> doomed.getOrDefault(instance, false));
    built.values().removeIf(instance -> doomed.getOrDefault(instance, false));
    building.keySet().retainAll(built.keySet());
    return removed;
  }

  private static boolean reaches(
      Instance instance, Predicate<Instance> match, Map<Instance, Boolean> known) {
    Boolean answer = known.get(instance);
    if (answer == null) {
      answer =
          match.test(instance)
              || instance.inputs.stream().anyMatch(input -> reaches(input, match, known));
      known.put(instance, answer);
    }
    return answer;
  }
}
