package dev.stagecraft.internal.jupiter;

import dev.stagecraft.internal.allure.AllureBridge;
import dev.stagecraft.internal.attempt.Debugging;
import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.lifecycle.PassEnvironment;
import dev.stagecraft.internal.selection.Shuffle;
import dev.stagecraft.internal.testcase.SelectedTest;
import dev.stagecraft.internal.testcase.TestCase;
import dev.stagecraft.internal.testcase.TestId;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestTag;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Discovers and runs Jupiter tests through JUnit's launcher. */
public final class JupiterLauncher implements AutoCloseable {
  private static final String PARALLEL = "junit.jupiter.execution.parallel.";

  private final LauncherSession session = LauncherFactory.openSession();

  /** Lists the test methods of these classes in the order in which Jupiter would run them. */
  public List<TestCase> discover(List<Class<?>> classes) {
    List<TestCase> tests = new ArrayList<>();
    // A filter, as the plan has no methods beneath a parameterized class.
    PostDiscoveryFilter collector =
        descriptor -> {
          if (descriptor.getSource().orElse(null) instanceof MethodSource source) {
            tests.add(testCase(descriptor, source.getJavaMethod()));
          }
          return FilterResult.included(null);
        };
    session
        .getLauncher()
        .discover(
            jupiter()
                .selectors(classes.stream().map(DiscoverySelectors::selectClass).toList())
                .filters(collector)
                .build());
    return tests;
  }

  /**
   * Runs these tests on up to {@code workers} threads, and reports them to {@code pass}.
   *
   * @param besideOthers whether another execution may be running
   */
  public void execute(
      List<SelectedTest> tests, int workers, boolean besideOthers, PassEnvironment pass) {
    // A launcher's listeners expect one plan at a time. Those of the session have been told.
    Launcher launcher =
        besideOthers
            ? LauncherFactory.create(
                LauncherConfig.builder()
                    .enableLauncherSessionListenerAutoRegistration(false)
                    .build())
            : session.getLauncher();
    PassEnvironment outer = JupiterContexts.PASS.get();
    JupiterContexts.PASS.set(pass);
    try {
      AllureBridge.inPass(
          pass.project().project(),
          pass.plan(tests.get(0).test()).repeatIndex(),
          () -> launcher.execute(request(pass, tests, workers), new JupiterListener(pass)));
    } finally {
      JupiterContexts.PASS.set(outer);
    }
  }

  @Override
  public void close() {
    session.close();
  }

  private static LauncherDiscoveryRequest request(
      PassEnvironment pass, List<SelectedTest> tests, int workers) {
    Settings project = pass.project();
    LauncherDiscoveryRequestBuilder request = jupiter();
    boolean quarkus = tests.stream().anyMatch(each -> each.test().needsSerialRun());
    if (quarkus) {
      QuarkusTests.shareRuntime(project);
      request.filters((PostDiscoveryFilter) descriptor -> checkShared(descriptor, pass));
    }
    SelectedTest.byClass(tests).values().forEach(ofClass -> request.selectors(selectors(ofClass)));
    Set<TestId> methods = tests.stream().map(each -> each.test().id()).collect(Collectors.toSet());
    request
        .filters(
            (PostDiscoveryFilter)
                descriptor ->
                    FilterResult.includedIf(
                        methods.contains(idOf(descriptor).withoutInvocations())))
        .configurationParameter(PARALLEL + "enabled", String.valueOf(workers > 1 && !quarkus))
        .configurationParameter(
            PARALLEL + "mode.default",
            project.get(RunSettings.FULLY_PARALLEL) ? "concurrent" : "same_thread")
        .configurationParameter(PARALLEL + "mode.classes.default", "concurrent")
        .configurationParameter(PARALLEL + "config.strategy", "fixed")
        .configurationParameter(PARALLEL + "config.fixed.parallelism", String.valueOf(workers))
        .configurationParameter(
            PARALLEL + "config.fixed.max-pool-size", String.valueOf(workers + 256))
        // From JUnit 6.1 on. Unlike the fork-join pool, it starts classes in their order.
        .configurationParameter(PARALLEL + "config.executor-service", "worker_thread_pool");
    // Otherwise a class's tests run in order, and may rely on that.
    Shuffle.of(project)
        .filter(unused -> project.get(RunSettings.FULLY_PARALLEL))
        .ifPresent(
            shuffle ->
                request
                    .configurationParameter(
                        MethodOrderer.DEFAULT_ORDER_PROPERTY_NAME, ShuffledOrder.class.getName())
                    .configurationParameter(ShuffledOrder.SEED, shuffle.seed()));
    if (Debugging.suspendsTimeouts(project)) {
      request.configurationParameter("junit.jupiter.execution.timeout.mode", "disabled");
    }
    return request.build();
  }

  private static FilterResult checkShared(TestDescriptor descriptor, PassEnvironment pass) {
    Optional<Throwable> fault =
        descriptor.getSource().orElse(null) instanceof MethodSource source
            ? QuarkusTests.checkShared(source.getJavaClass())
            : Optional.empty();
    fault.ifPresent(pass::failed);
    return FilterResult.includedIf(fault.isEmpty());
  }

  /** Selecting a class is much the faster way, but takes every invocation along. */
  private static List<? extends DiscoverySelector> selectors(List<SelectedTest> ofClass) {
    Predicate<SelectedTest> needsEveryRow = each -> each.isWhole() || each.test().rowsMayVary();
    if (ofClass.stream().allMatch(needsEveryRow)) {
      Class<?> type = ((JupiterTestCase) ofClass.get(0).test()).classes().get(0);
      // Quarkus loads a class that is selected by name.
      return List.of(
          ofClass.get(0).test().needsSerialRun()
              ? DiscoverySelectors.selectClass(type.getName())
              : DiscoverySelectors.selectClass(type));
    }
    return ofClass.stream()
        .flatMap(
            each -> needsEveryRow.test(each) ? Stream.of(each.test().id()) : each.ids().stream())
        .map(id -> DiscoverySelectors.selectUniqueId(id.text()))
        .toList();
  }

  private static LauncherDiscoveryRequestBuilder jupiter() {
    return LauncherDiscoveryRequestBuilder.request()
        .filters(EngineFilter.includeEngines("junit-jupiter"));
  }

  private static TestCase testCase(TestDescriptor descriptor, Method method) {
    Deque<Class<?>> classes = new ArrayDeque<>();
    Deque<TestDescriptor> nodes = new ArrayDeque<>(List.of(descriptor));
    for (TestDescriptor at = descriptor; at != null; at = at.getParent().orElse(null)) {
      if (at.getSource().orElse(null) instanceof ClassSource source
          && !source.getJavaClass().equals(classes.peek())) {
        classes.push(source.getJavaClass());
        nodes.push(at);
      }
    }
    return new JupiterTestCase(
        idOf(descriptor),
        List.copyOf(classes),
        method,
        descriptor.getDisplayName(),
        descriptor.getTags().stream().map(TestTag::getName).collect(Collectors.toUnmodifiableSet()),
        List.copyOf(nodes));
  }

  private static TestId idOf(TestDescriptor descriptor) {
    return new TestId(descriptor.getUniqueId().toString());
  }
}
