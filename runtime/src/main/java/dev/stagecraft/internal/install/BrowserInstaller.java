package dev.stagecraft.internal.install;

import com.microsoft.playwright.BrowserType;
import dev.stagecraft.BuiltinOptions;
import dev.stagecraft.OptionKey;
import dev.stagecraft.RecordingMode;
import dev.stagecraft.internal.builtin.BuiltinGraph;
import dev.stagecraft.internal.builtin.BuiltinValues;
import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.config.TextValues;
import dev.stagecraft.internal.driver.BrowserDownloads;
import dev.stagecraft.internal.driver.BrowserFinder;
import dev.stagecraft.internal.fixtures.DefinitionView;
import dev.stagecraft.internal.fixtures.FixtureGraph;
import dev.stagecraft.internal.jupiter.TestClassModel;
import dev.stagecraft.internal.reflect.LookUpScanner;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;

/** Downloads the browsers that projects and tests use, and no others. */
public final class BrowserInstaller {
  private static final String FFMPEG = "ffmpeg";

  private final BrowserDownloads downloads;
  private final Consumer<String> out;
  private final Set<String> builds = new TreeSet<>();
  private final Set<String> notes = new TreeSet<>();

  public BrowserInstaller(Map<String, String> environment, Consumer<String> out) {
    this.downloads = new BrowserDownloads(environment);
    this.out = out;
  }

  /** Notes what each project needs as configured, and where tests or their sets say otherwise. */
  public void plan(List<Settings> projects, List<TestClassModel> suites) {
    Set<FixtureGraph> graphs = new LinkedHashSet<>();
    LookUpScanner lookUps = new LookUpScanner();
    for (TestClassModel suite : suites) {
      suite.tests().stream()
          .filter(
              test ->
                  suite.usageOf(test).names().contains(BuiltinGraph.DRIVER)
                      || lookUps.mayLookUp(suite.classes()))
          .forEach(test -> graphs.add(suite.graph().forMethod(test)));
    }
    if (graphs.isEmpty()) {
      graphs.add(BuiltinGraph.with(List.of()));
    }
    projects.forEach(project -> graphs.forEach(graph -> plan(project, graph)));
  }

  private void plan(Settings project, FixtureGraph graph) {
    Function<OptionKey<?>, Optional<Object>> option =
        key -> DefinitionView.find(graph, key.name()).map(view -> view.valueIn(project));
    String browser = option.apply(BuiltinOptions.BROWSER_NAME).map(String::valueOf).orElse("");
    BuiltinValues.check(BuiltinOptions.BROWSER_NAME.name(), browser);
    BrowserType.LaunchOptions launch =
        (BrowserType.LaunchOptions)
            option.apply(BuiltinOptions.LAUNCH_OPTIONS).orElseGet(BrowserType.LaunchOptions::new);
    Optional<String> channel =
        option
            .apply(BuiltinOptions.CHANNEL)
            .or(() -> Optional.ofNullable(launch.channel))
            .map(name -> TextValues.spelling(name.toString()));
    boolean headed =
        option.apply(BuiltinOptions.HEADLESS).equals(Optional.of(false))
            || Boolean.FALSE.equals(launch.headless)
            || project.get(RunSettings.HEADED);
    if (option.apply(BuiltinOptions.WS_ENDPOINT).isPresent()) {
      notes.add(browser + " at wsEndpoint: runs on another machine");
      return;
    } else if (option.apply(BuiltinOptions.EXECUTABLE_PATH).isPresent()
        || launch.executablePath != null) {
      notes.add(browser + " at executablePath: yours to install");
    } else if (channel.isPresent() && !channel.get().equals("chromium")) {
      // Playwright would install it for the whole system, over the one that is there.
      notes.add(channel.get() + ": a system browser, yours to install");
    } else {
      builds.add(BrowserFinder.buildOf(browser, !headed && channel.isEmpty()));
    }
    if (!option.apply(BuiltinOptions.VIDEO).equals(Optional.of(RecordingMode.OFF))) {
      builds.add(FFMPEG);
    }
  }

  /**
   * Downloads what is missing, or with {@code dryRun} only names it.
   *
   * @throws IllegalStateException with the cause, if a download fails
   */
  public void install(boolean dryRun) {
    notes.forEach(out);
    for (String build : builds) {
      if (downloads.has(build)) {
        out.accept(build + ": already installed");
      } else if (dryRun) {
        out.accept(build + ": would be downloaded");
      } else {
        download(build);
        out.accept(build + ": installed");
      }
    }
  }

  private void download(String build) {
    try {
      downloads.download(build);
    } catch (IllegalStateException e) {
      throw new IllegalStateException(
          e.getMessage()
              + "\nBehind a proxy, set HTTPS_PROXY; if it signs with its own certificate, name that in NODE_EXTRA_CA_CERTS; for a mirror, set PLAYWRIGHT_DOWNLOAD_HOST.",
          e);
    }
  }
}
