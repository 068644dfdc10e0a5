package dev.stagecraft;

import dev.stagecraft.internal.config.Layer;
import dev.stagecraft.internal.config.OptionValue;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The settings that {@link Config} gives all projects and a {@link ProjectConfig} gives one.
 *
 * @param <S> the type that the methods return, for chaining
 */
public abstract sealed class CommonConfig<S extends CommonConfig<S>> permits Config, ProjectConfig {
  final Layer layer;

  CommonConfig(Layer layer) {
    this.layer = layer;
  }

  /** Sets an option. The value replaces an earlier one whole. */
  public <T> S use(OptionKey<T> option, @Nullable T value) {
    layer.use(option.name(), new OptionValue.Typed(value));
    return self();
  }

  /**
   * Sets how many tests run at once, each worker with its own browser. The default is half the CPU
   * cores, or 2 on a machine with 2 or 3. A project can only lower the run's number.
   */
  public S workers(int workers) {
    return set("workers", workers);
  }

  /** Whether the tests of one class may run at once too, and not only classes. Off by default. */
  public S fullyParallel(boolean fullyParallel) {
    return set("fullyParallel", fullyParallel);
  }

  /** Sets how often a failed test runs again; 0 by default. One that then passes is flaky. */
  public S retries(int retries) {
    return set("retries", retries);
  }

  /** Runs each test this many times, each copy with its own retries; 1 by default. */
  public S repeatEach(int times) {
    return set("repeatEach", times);
  }

  /**
   * Limits a test with its fixtures and {@code @BeforeEach} hooks; 30 seconds by default, zero for
   * no limit. JUnit's {@code @Timeout} on a test or class takes its place.
   */
  public S timeout(Duration timeout) {
    return set("timeout", timeout);
  }

  /** Runs only the classes that match one of these patterns, written as for {@code -Dtest}. */
  public S testMatch(String... patterns) {
    return set("testMatch", List.of(patterns));
  }

  /** Leaves out the classes that match one of these patterns, written as for {@code -Dtest}. */
  public S testIgnore(String... patterns) {
    return set("testIgnore", List.of(patterns));
  }

  /** Runs only the tests that match one of these JUnit tag expressions. */
  public S tags(String... expressions) {
    return set("tags", List.of(expressions));
  }

  /** Leaves out the tests that match one of these JUnit tag expressions. */
  public S excludedTags(String... expressions) {
    return set("excludedTags", List.of(expressions));
  }

  /** Sets the defaults of assertions. A project's block replaces the run's whole. */
  public S expect(Consumer<ExpectConfig> defaults) {
    layer.replaceBlock("expect");
    defaults.accept(new ExpectConfig(layer));
    return self();
  }

  /** Sets the folder of baselines; {@code src/test/snapshots} by default. */
  public S snapshotDir(Path folder) {
    return set("snapshotDir", folder);
  }

  /**
   * Sets where baselines go, relative to the Maven project. The default is <code>
   * {snapshotDir}/{testFileDir}/{testClass}/{arg}{-projectName}{-platform}{ext}</code>.
   */
  public S snapshotPathTemplate(String template) {
    layer.setText("snapshotPathTemplate", template);
    return self();
  }

  /** Whether every snapshot assertion passes without looking. Off by default. */
  public S ignoreSnapshots(boolean ignore) {
    return set("ignoreSnapshots", ignore);
  }

  S set(String setting, Object value) {
    layer.set(setting, value);
    return self();
  }

  abstract S self();
}
