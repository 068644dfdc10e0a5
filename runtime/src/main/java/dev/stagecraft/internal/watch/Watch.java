package dev.stagecraft.internal.watch;

import static java.util.stream.Collectors.joining;

import dev.stagecraft.internal.config.ConfigException;
import dev.stagecraft.internal.impact.AffectedTests;
import dev.stagecraft.internal.runner.Runner;
import dev.stagecraft.internal.selection.TestFilter;
import dev.stagecraft.internal.system.Daemons;
import dev.stagecraft.internal.text.Texts;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The edit loop: waits for a save or a command, compiles, and runs what is affected. */
public final class Watch {
  /** What the user may ask for. */
  public enum Command {
    AGAIN,
    ALL,
    FAILED,
    /** Drops the tests that wait, and only compiles. */
    IDLE,
    QUIT
  }

  static final String PROMPT =
      "Waiting for changes. Enter runs these again; a, f or q and Enter runs all, runs the failed, or quits.";

  private static final int WARM_UPS = 3;

  /** Saved files, a command or a request for tests. */
  private record Event(Set<Path> files, @Nullable Command command, @Nullable TestFilter request) {}

  private final WatchedProject project;
  private final FilePoller sources;
  private final FilePoller resources;
  private final Map<String, String> properties;
  private final PrintStream console;
  private final Consumer<Runner> onRunner;
  private final WatchFrontEnd frontEnd;
  private final BlockingQueue<Event> events = new LinkedBlockingQueue<>();

  /** The tests that saves have affected and that have not run to their end since. */
  private final List<TestFilter> due = new ArrayList<>();

  private TestFilter latest = TestFilter.ALL;

  private @Nullable Runner running;
  private boolean cutShort;
  private boolean listed;

  public Watch(
      WatchedProject project,
      Map<String, String> properties,
      PrintStream console,
      Consumer<Runner> onRunner,
      WatchFrontEnd frontEnd) {
    this.project = project;
    this.sources = new FilePoller(project.roots(SourceSet::sources));
    this.resources = new FilePoller(project.roots(SourceSet::resources));
    this.properties = properties;
    this.console = console;
    this.onRunner = onRunner;
    this.frontEnd = frontEnd;
  }

  /** Ends the running tests in favour of {@code command}. Call from any thread. */
  public void command(Command command) {
    post(
        new Event(Set.of(), command, null),
        switch (command) {
          case QUIT -> "The watch is ending";
          case IDLE -> "The run was stopped";
          case AGAIN, ALL, FAILED -> "Another run was asked for";
        });
  }

  /** Runs these tests after those that are running. Call from any thread. */
  public void request(TestFilter tests) {
    events.add(new Event(Set.of(), null, tests));
  }

  /** Watches until {@link Command#QUIT}. Commands given beforehand run first. */
  public void run() throws IOException, InterruptedException {

    try (Workspace workspace = new Workspace(project, sources.files());
        WarmRuns runs =
            new WarmRuns(
                workspace.classFolders(),
                () -> frontEnd.properties(properties),
                console,
                this::began)) {
      if (events.isEmpty()) {
        console.println(PROMPT);
      }
      Thread polling = Daemons.start("watch", this::poll);
      try {
        for (int warmUps = 0; handle(nextEvents(), workspace, runs); ) {
          for (; warmUps < WARM_UPS && events.isEmpty(); warmUps++) {
            workspace.warmUp();
          }
        }
      } finally {
        polling.interrupt();
      }
    }
  }

  private void poll() {
    try {
      while (true) {
        post(sources.poll().stream().filter(project::isSource).collect(Collectors.toSet()));
        synchronized (this) {
          // A test that writes a resource would otherwise start its own rerun, again and again.
          post(running == null ? resources.poll() : Set.of());
        }
        Thread.sleep(Math.max(sources.pause().toMillis(), resources.pause().toMillis()));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void post(Set<Path> files) {
    if (!files.isEmpty()) {
      post(new Event(files, null, null), "A source has changed");
    }
  }

  private synchronized void post(Event event, String why) {
    events.add(event);
    if (interrupts(event)) {
      stopRun(why);
    }
  }

  private boolean interrupts(Event event) {
    return event.command() != null || (!event.files().isEmpty() && frontEnd.savesInterrupt());
  }

  private synchronized void began(Runner runner) {
    onRunner.accept(runner);
    frontEnd.running(runner);
    running = runner;
    if (events.stream().anyMatch(this::interrupts)) {
      stopRun("A newer save or command is waiting");
    }
  }

  private synchronized void stopRun(String why) {
    if (running != null) {
      cutShort = true;
      running.interrupt(why);
    }
  }

  private List<Event> nextEvents() throws InterruptedException {
    List<Event> waiting = new ArrayList<>(List.of(events.take()));
    events.drainTo(waiting);
    return waiting;
  }

  /** Returns whether to go on. */
  private boolean handle(List<Event> batch, Workspace workspace, WarmRuns runs) throws IOException {
    List<Command> commands = batch.stream().map(Event::command).filter(Objects::nonNull).toList();
    if (commands.contains(Command.QUIT)) {
      return false;
    }
    frontEnd.working();
    Set<Path> files = new TreeSet<>();
    batch.forEach(event -> files.addAll(event.files()));
    listed &= files.isEmpty();
    if (compile(files, workspace, runs)) {
      explainingFailure(() -> listAndRun(batch, runs));
      for (Path file : endRun()) {
        workspace.copyResource(file);
      }
    }
    if (events.isEmpty()) {
      frontEnd.idle();
      console.println(PROMPT);
    }
    return true;
  }

  private void listAndRun(List<Event> batch, WarmRuns runs) {
    if (!listed) {
      frontEnd.classesChanged(runs::list);
      listed = true;
    }
    List<TestFilter> asked = new ArrayList<>();
    for (Event event : batch) {
      if (event.command() == Command.IDLE) {
        asked.clear();
        due.clear();
      } else if (event.command() != null) {
        asked.add(testsFor(event.command(), runs));
      } else if (event.request() != null) {
        asked.add(event.request());
      }
    }
    if (!asked.isEmpty() || !due.isEmpty()) {
      runTests(
          TestFilter.anyOf(Stream.concat(due.stream(), asked.stream()).toList()),
          runs,
          asked.isEmpty());
    }
  }

  private boolean compile(Set<Path> files, Workspace workspace, WarmRuns runs) throws IOException {
    if (!files.isEmpty()) {
      String names =
          files.stream()
              .limit(5)
              .map(file -> String.valueOf(file.getFileName()))
              .collect(joining(", "));
      console.println();
      console.println(
          "Changed: "
              + Texts.oneLine(names)
              + (files.size() > 5 ? " and " + (files.size() - 5) + " more" : ""));
    }
    Workspace.Update update = workspace.update(files);
    if (!update.errors().isEmpty()) {
      update
          .errors()
          .forEach(error -> console.println(System.lineSeparator() + Texts.printable(error)));
      console.println(System.lineSeparator() + "The sources do not compile, so no test ran.");
      frontEnd.cannotRun(update.errors());
      return false;
    }
    boolean reconfigured = update.impact().reachesConfiguration();
    if (reconfigured || update.touchesMain()) {
      runs.stopServers();
    }
    due.add(
        frontEnd.toRerun(
            reconfigured || update.untraceable()
                ? TestFilter.ALL
                : AffectedTests.of(update.impact())));
    return true;
  }

  private TestFilter testsFor(Command command, WarmRuns runs) {

    return switch (command) {
      case AGAIN -> latest;
      case FAILED -> runs.failing();
      case ALL, IDLE, QUIT -> TestFilter.ALL;
    };
  }

  private void runTests(TestFilter wanted, WarmRuns runs, boolean bySave) {
    if (runs.run(wanted) == Runner.Ending.NO_TESTS) {
      console.println(bySave ? "No selected test is affected." : "There is no such test to run.");
    } else {
      latest = wanted;
    }
    synchronized (this) {
      if (!cutShort) {
        due.clear();
      }
    }
  }

  private void explainingFailure(Runnable work) {
    try {
      work.run();
    } catch (ConfigException | UncheckedIOException e) {
      console.println(e.getMessage());
      frontEnd.cannotRun(List.of(String.valueOf(e.getMessage())));
    } catch (RuntimeException | LinkageError e) {
      // The user's configuration, or a class that no longer fits. The next save may fix it.
      e.printStackTrace(console);
      frontEnd.cannotRun(List.of(e.toString()));
    }
  }

  /** Returns the resources that changed during the run. */
  private synchronized Set<Path> endRun() {
    running = null;
    cutShort = false;
    return resources.drain();
  }
}
