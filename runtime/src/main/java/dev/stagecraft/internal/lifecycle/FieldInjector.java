package dev.stagecraft.internal.lifecycle;

import dev.stagecraft.Scope;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.FixtureLookUp;
import dev.stagecraft.internal.fixtures.DefinitionView;
import dev.stagecraft.internal.fixtures.FixtureGraph;
import dev.stagecraft.internal.fixtures.FixtureSession;
import dev.stagecraft.internal.fixtures.InjectedField;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Sets the {@code @Injected} fields for one attempt. */
public final class FieldInjector {
  private final ClassLifecycle testClass;
  private final FixtureSession session;
  private final FixtureGraph graph;
  private final Attempt attempt;

  FieldInjector(ClassLifecycle testClass, FixtureSession session) {
    this.testClass = testClass;
    this.session = session;
    this.graph = session.graph();
    this.attempt = session.attempt();
  }

  /**
   * Sets the {@code Supplier} fields that are static or of these instances. It needs no attempt.
   */
  public static void setSuppliers(FixtureGraph graph, List<Object> instances) {
    for (InjectedField field : graph.fields()) {
      if (field.isLazy()) {
        String binding = field.binding();
        Supplier<@Nullable Object> supplier =
            () -> FixtureLookUp.current().forField(field.field(), binding);
        targetOf(field, instances).ifPresent(target -> field.set(target, supplier));
      }
    }
  }

  /** Whether a field's value is built for a class's hook too, as it outlives a test. */
  public static boolean isSetForHooks(FixtureGraph graph, InjectedField field) {
    FixtureGraph.Usage usage = graph.usageOf(List.of(field.binding()));
    return !field.isLazy()
        && !FixtureGraph.isSupplied(field.binding())
        && !usage.scopes().contains(Scope.TEST);
  }

  /** Refuses the fields that would need another value for each of the tests that share them. */
  void checkShared(List<Object> shared) {
    for (InjectedField field : graph.fields()) {
      boolean runScoped =
          DefinitionView.find(graph, field.binding())
              .flatMap(DefinitionView::scope)
              .equals(Optional.of(Scope.RUN));
      if (!field.isLazy()
          && !runScoped
          && !field.isStatic()
          && targetOf(field, shared).isPresent()) {
        throw FieldClaims.conflict(field);
      }
    }
  }

  /** Builds the fixtures of the other fields, and sets them. */
  void setValues(List<Object> instances) {
    boolean forHook = attempt.test().isHook();
    for (InjectedField field : graph.fields()) {
      Optional<Object> target = targetOf(field, instances);
      if (target.isEmpty() || field.isLazy() || (forHook && !isSetForHooks(graph, field))) {
        continue;
      }
      if (forHook && graph.usageOf(List.of(field.binding())).staysOnWorker()) {
        testClass.holdWorkerFixtures();
      }
      Object value = session.get(field.binding());
      claims().claim(attempt, field, target.get(), value);
      field.set(target.get(), value);
    }
  }

  /** Lets other attempts put other values in the fields. */
  void release() {
    if (!graph.fields().isEmpty()) {
      claims().release(attempt);
    }
  }

  private FieldClaims claims() {
    return attempt.runServices().get(FieldClaims.class, FieldClaims::new);
  }

  /** The instance that has the field; for a static one, its class. */
  private static Optional<Object> targetOf(InjectedField field, List<Object> instances) {
    if (field.isStatic()) {
      return Optional.of(field.field().getDeclaringClass());
    }
    // A nested class may extend the class around it, so the closest match counts.
    return instances.stream()
        .filter(field.holder()::isInstance)
        .min(Comparator.comparing(instance -> instance.getClass() != field.holder()));
  }
}
