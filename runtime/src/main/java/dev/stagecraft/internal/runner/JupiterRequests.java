package dev.stagecraft.internal.runner;

import dev.stagecraft.internal.attempt.Debugging;
import dev.stagecraft.internal.attempt.TestIdentity;
import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.selection.Pick;
import dev.stagecraft.internal.selection.UniqueIds;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestTag;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;

/** Phrases what the runner wants as requests to JUnit's launcher. */
final class JupiterRequests {
  private static final String PARALLEL = "junit.jupiter.execution.parallel.";

  private JupiterRequests() {}

  /** Lists the test methods of these classes in the order in which Jupiter would run them. */
  static List<TestIdentity> discover(Launcher launcher, List<Class<?>> classes) {
    List<TestIdentity> tests = new ArrayList<>();
    // A filter, as the plan has no methods beneath a parameterized class.
    PostDiscoveryFilter collector =
        descriptor -> {
          if (descriptor.getSource().orElse(null) instanceof MethodSource source) {
            Set<String> tags =
                descriptor.getTags().stream()
                    .map(TestTag::getName)
                    .collect(Collectors.toUnmodifiableSet());
            tests.add(
                new TestIdentity(
                    descriptor.getUniqueId().toString(),
                    classesOf(descriptor),
                    source.getJavaMethod(),
                    descriptor.getDisplayName(),
                    tags));
          }
          return FilterResult.included(null);
        };
    launcher.discover(
        jupiter()
            .selectors(classes.stream().map(DiscoverySelectors::selectClass).toList())
            .filters(collector)
            .build());
    return tests;
  }

  /** Asks for exactly these tests, on up to {@code workers} threads. */
  static LauncherDiscoveryRequest execution(Settings project, List<Pick> picks, int workers) {
    LauncherDiscoveryRequestBuilder request = jupiter();
    Set<String> methods =
        picks.stream().map(pick -> pick.test().uniqueId()).collect(Collectors.toSet());
    Map<Class<?>, List<Pick>> byClass =
        picks.stream()
            .collect(
                Collectors.groupingBy(
                    pick -> pick.test().classes().get(0), LinkedHashMap::new, Collectors.toList()));
    // Selecting a class is much the faster way, but takes every invocation along.
    byClass.forEach(
        (type, ofClass) -> {
          if (ofClass.stream().allMatch(pick -> pick.ids().contains(pick.test().uniqueId()))) {
            request.selectors(DiscoverySelectors.selectClass(type));
          } else {
            ofClass.forEach(
                pick ->
                    pick.ids()
                        .forEach(id -> request.selectors(DiscoverySelectors.selectUniqueId(id))));
          }
        });
    request.filters(
        (PostDiscoveryFilter)
            descriptor ->
                FilterResult.includedIf(
                    methods.contains(UniqueIds.methodOf(descriptor.getUniqueId().toString()))));
    request
        .configurationParameter(PARALLEL + "enabled", String.valueOf(workers > 1))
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
    if (Debugging.suspendsTimeouts(project)) {
      request.configurationParameter("junit.jupiter.execution.timeout.mode", "disabled");
    }
    return request.build();
  }

  private static LauncherDiscoveryRequestBuilder jupiter() {
    return LauncherDiscoveryRequestBuilder.request()
        .filters(EngineFilter.includeEngines("junit-jupiter"));
  }

  private static List<Class<?>> classesOf(TestDescriptor descriptor) {
    Deque<Class<?>> classes = new ArrayDeque<>();
    for (TestDescriptor at = descriptor; at != null; at = at.getParent().orElse(null)) {
      if (at.getSource().orElse(null) instanceof ClassSource source
          && !source.getJavaClass().equals(classes.peek())) {
        classes.push(source.getJavaClass());
      }
    }
    return List.copyOf(classes);
  }
}
