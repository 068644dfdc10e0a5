package dev.stagecraft.internal.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.internal.testcase.TestLock;
import dev.stagecraft.testing.MadeUpTest;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.BeforeTry;
import org.junit.jupiter.api.Test;

/** Runs random suites through the schedule, the locks and the slots, on a simulated clock. */
class ScheduleTest {
  /** A class with one test, in one pass. */
  private static final class Job {
    final Schedule.Turn turn;
    final MadeUpTest test;
    final Set<TestLock> locks;
    final int duration;
    final WorkerSlots.Request request;
    boolean locked;
    long end = -1;

    Job(Schedule.Turn turn, MadeUpTest test, int duration, int limit) {
      this.turn = turn;
      this.test = test;
      this.locks = ClassLocks.of(List.of(test), false, true).locks();
      this.duration = duration;
      String project = turn.pass().project();
      this.request = new WorkerSlots.Request(project, project.hashCode() % 2, limit, duration);
    }
  }

  private final Map<String, Schedule.ScheduledProject> projects = new LinkedHashMap<>();
  private final Map<String, Integer> limits = new HashMap<>();
  private final List<Job> jobs = new ArrayList<>();
  private final Map<Pass, List<MadeUpTest>> failures = new HashMap<>();
  private final Set<String> ended = new HashSet<>();
  private final Set<String> failed = new HashSet<>();
  private final List<String> accounted = new ArrayList<>();
  private final LockTable table = new LockTable();
  private Random random;
  private WorkerSlots slots;
  private StopRules stop;
  private long now;

  @BeforeTry
  void reset() {
    List.of(projects, limits, failures).forEach(Map::clear);
    List.of(jobs, ended, failed, accounted).forEach(Collection::clear);
  }

  @Property(seed = "15", tries = 500)
  void keepsEveryRuleAndAccountsForEveryTest(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 5) int workers,
      @ForAll @IntRange(max = 3) int maxFailures,
      @ForAll boolean sideBySide,
      @ForAll boolean isolated) {
    random = new Random(seed);
    slots = new WorkerSlots(workers, sideBySide);
    stop = new StopRules(maxFailures, reason -> {});
    List<MadeUpTest> tests =
        IntStream.range(0, 1 + random.nextInt(6)).mapToObj(this::randomTest).toList();
    IntStream.range(0, 1 + random.nextInt(5)).forEach(index -> addProject("p" + index, workers));
    Schedule schedule =
        new Schedule(
            List.copyOf(projects.values()), sideBySide, isolated, stop, pass -> false, Set.of());

    while (!schedule.isDone()) {
      for (Schedule.Turn turn : schedule.start()) {
        begin(turn, failures.getOrDefault(turn.pass(), tests));
      }
      admit();
      checkRunning(workers, sideBySide, isolated);
      Job next =
          jobs.stream()
              .filter(job -> job.end >= 0)
              .min(Comparator.comparingLong(job -> job.end))
              .orElseThrow(() -> new AssertionError("Deadlock: nothing is running"));
      finish(next, schedule);
    }

    assertThat(accounted)
        .containsExactlyInAnyOrderElementsOf(
            projects.values().stream()
                .flatMap(
                    project ->
                        IntStream.range(0, project.repeats())
                            .mapToObj(repeat -> new Pass(project.name(), repeat, 0)))
                .flatMap(pass -> tests.stream().map(test -> pass.resultId(test.id())))
                .toList());
  }

  @Test
  void aFreeSlotGoesToTheLongestClassThatCanUseItsBrowser() {
    WorkerSlots one = new WorkerSlots(1, true);
    one.ask(new WorkerSlots.Request("desktop", "chromium", 1, 1));
    List<WorkerSlots.Request> waiting =
        List.of(
            new WorkerSlots.Request("firefox", "firefox", 1, 9),
            new WorkerSlots.Request("desktop", "chromium", 1, 2),
            new WorkerSlots.Request("phone", "chromium", 1, 5));
    waiting.forEach(one::ask);

    for (int index : List.of(2, 1, 0)) {
      assertThat(waiting.get(index).slot()).isEmpty();
      one.release(0);
      assertThat(waiting.get(index).slot()).hasValue(0);
    }
  }

  @Test
  void shortClassesLeaveASlotForAnAnnouncedLongOne() {
    WorkerSlots two = new WorkerSlots(2, true);
    two.announce("b", 6);
    List<WorkerSlots.Request> requests =
        List.of(
            new WorkerSlots.Request("a", "", 2, 1),
            new WorkerSlots.Request("a", "", 2, 1),
            new WorkerSlots.Request("b", "", 2, 6));

    requests.forEach(two::ask);

    assertThat(requests)
        .map(request -> request.slot().isPresent())
        .containsExactly(true, false, true);
  }

  private MadeUpTest randomTest(int index) {
    Set<TestLock> locks = new HashSet<>();
    for (String key : List.of("mailbox", "stock")) {
      if (random.nextInt(3) == 0) {
        locks.add(new TestLock(key, random.nextBoolean()));
      }
    }
    Set<TestLock> alone =
        random.nextInt(8) == 0 ? Set.of(new TestLock(TestLock.EVERYTHING, false)) : Set.of();
    return new MadeUpTest("C" + index, "test", false, random.nextBoolean(), alone, locks);
  }

  private void addProject(String name, int workers) {
    Set<String> earlier =
        projects.keySet().stream()
            .filter(other -> random.nextInt(3) == 0)
            .collect(Collectors.toSet());
    boolean teardown = random.nextInt(4) == 0;
    projects.put(
        name,
        new Schedule.ScheduledProject(
            name,
            1 + random.nextInt(2),
            earlier,
            teardown ? Set.of() : earlier,
            teardown ? earlier : Set.of()));
    limits.put(name, 1 + random.nextInt(workers));
  }

  private void begin(Schedule.Turn turn, List<MadeUpTest> tests) {
    Schedule.ScheduledProject project = projects.get(turn.pass().project());
    assertThat(ended).containsAll(project.awaited());
    assertThat(turn.failedDependency().isEmpty())
        .isEqualTo(Collections.disjoint(failed, project.dependencies()));
    slots.announce(project.name(), random.nextInt(12));
    int limit = turn.oneAtATime() ? 1 : limits.get(project.name());
    tests.forEach(test -> jobs.add(new Job(turn, test, 1 + random.nextInt(9), limit)));
  }

  /** In any order, as threads would. */
  private void admit() {
    Collections.shuffle(jobs, random);
    for (Job job : jobs) {
      if (!job.locked && table.tryAcquire(job.locks)) {
        job.locked = true;
        slots.ask(job.request);
      }
    }
    jobs.stream()
        .filter(job -> job.end < 0 && job.request.slot().isPresent())
        .forEach(job -> job.end = now + job.duration);
  }

  private void checkRunning(int workers, boolean sideBySide, boolean isolated) {
    List<Job> running = jobs.stream().filter(job -> job.end >= 0).toList();
    assertThat(running)
        .map(job -> job.request.slot().getAsInt())
        .doesNotHaveDuplicates()
        .allMatch(slot -> slot < workers);
    for (Job job : running) {
      String project = job.turn.pass().project();
      assertThat(running)
          .filteredOn(other -> other.turn.pass().project().equals(project))
          .hasSizeLessThanOrEqualTo(limits.get(project));
      for (Job other : running.stream().filter(each -> each != job).toList()) {
        assertThat(sideBySide || other.turn.equals(job.turn)).as("one project at a time").isTrue();
        assertThat(isolated && job.turn.pass().retry() > 0)
            .as("an isolated retry has company")
            .isFalse();
        assertThat(job.test.classLocks()).as("an isolated class has company").isEmpty();
        assertThat(job.test.sharesClassState() && job.test.equals(other.test))
            .as("beside itself")
            .isFalse();
        assertThat(job.test.locks())
            .noneMatch(
                lock ->
                    !lock.readOnly()
                        && other.test.locks().stream()
                            .anyMatch(held -> held.key().equals(lock.key())));
      }
    }
  }

  private void finish(Job job, Schedule schedule) {
    now = job.end;
    jobs.remove(job);
    slots.release(job.request.slot().getAsInt());
    table.release(job.locks);
    Pass pass = job.turn.pass();
    boolean runs =
        job.turn.failedDependency().isEmpty() && stop.reason(job.turn.cleansUp()).isEmpty();
    boolean fails = runs && random.nextInt(4) == 0;
    if (fails && pass.retry() < 2) {
      failures.computeIfAbsent(pass.next(), unused -> new ArrayList<>()).add(job.test);
    } else {
      accounted.add(pass.resultId(job.test.id()));
    }
    if (fails && pass.retry() == 2) {
      failed.add(pass.project());
      stop.testFailed(pass.resultId(job.test.id()));
    }
    if (jobs.stream().noneMatch(other -> other.turn.equals(job.turn))
        && schedule.finish(pass, failures.containsKey(pass.next()))) {
      ended.add(pass.project());
      schedule.endProject(pass.project(), failed.contains(pass.project()));
    }
  }
}
