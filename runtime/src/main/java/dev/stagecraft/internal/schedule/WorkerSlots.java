package dev.stagecraft.internal.schedule;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Hands out the run's worker slots. A free slot goes to a request whose browser it has, and among
 * those to the longest class.
 */
public final class WorkerSlots {
  /** A class or a test that wants a worker. */
  public static final class Request {
    private final String project;
    private final Object browser;
    private final int limit;
    private final long length;
    private volatile int slot = -1;

    /**
     * Makes a request.
     *
     * @param browser equal for projects that can use the same browser
     * @param limit how many slots its project may have
     * @param length how long it is expected to keep the slot, in any unit
     */
    public Request(String project, Object browser, int limit, long length) {
      this.project = project;
      this.browser = browser;
      this.limit = limit;
      this.length = length;
    }

    /** Empty while it has to wait. */
    public OptionalInt slot() {
      return slot < 0 ? OptionalInt.empty() : OptionalInt.of(slot);
    }
  }

  private final int size;
  private final boolean sideBySide;
  private final List<Request> waiting = new ArrayList<>();
  private final Map<Integer, Request> latest = new HashMap<>();
  private final BitSet taken = new BitSet();
  private final Map<String, Long> announced = new HashMap<>();

  /** Unless projects run side by side, a project with fewer workers uses only the first slots. */
  public WorkerSlots(int size, boolean sideBySide) {
    this.size = size;
    this.sideBySide = sideBySide;
  }

  /**
   * Keeps a slot for a project's longest class, whose request is still to come. That ends when any
   * slot is released, so a request that never comes blocks nothing for good.
   */
  public synchronized void announce(String project, long length) {
    announced.put(project, length);
  }

  /** Queues a request, which has its slot at once if it may. */
  public synchronized void ask(Request request) {
    announced.remove(request.project, request.length);
    waiting.add(request);
    grant();
  }

  /** Queues a request and waits for its slot. */
  public synchronized int take(Request request) throws InterruptedException {
    ask(request);
    try {
      while (request.slot < 0) {
        wait();
      }
      return request.slot;
    } catch (InterruptedException e) {
      waiting.remove(request);
      request.slot().ifPresent(this::release);
      throw e;
    }
  }

  /** Takes one particular slot if it is free, to clean up in it. */
  public synchronized boolean takeIfFree(int slot) {
    boolean free = !taken.get(slot);
    taken.set(slot);
    return free;
  }

  public synchronized void release(int slot) {
    taken.clear(slot);
    announced.clear();
    grant();
  }

  private void grant() {
    Comparator<Request> precedence =
        Comparator.<Request, Boolean>comparing(
                request -> freeFor(request).anyMatch(slot -> fit(slot, request) > 0))
            .thenComparingLong(request -> request.length);
    while (waiting.stream().anyMatch(this::mayHaveSlot)) {
      Request request = waiting.stream().filter(this::mayHaveSlot).max(precedence).orElseThrow();
      request.slot =
          freeFor(request)
              .boxed()
              .max(Comparator.comparingInt(slot -> fit(slot, request)))
              .orElseThrow();
      waiting.remove(request);
      taken.set(request.slot);
      latest.put(request.slot, request);
      notifyAll();
    }
  }

  private boolean mayHaveSlot(Request request) {
    long ofProject =
        latest.entrySet().stream()
            .filter(
                use -> taken.get(use.getKey()) && use.getValue().project.equals(request.project))
            .count();
    long kept =
        taken.isEmpty()
            ? 0
            : announced.values().stream().filter(length -> length > request.length).count();
    return ofProject < request.limit && freeFor(request).count() > kept;
  }

  private IntStream freeFor(Request request) {
    return IntStream.range(0, sideBySide ? Math.max(size, request.limit) : request.limit)
        .filter(slot -> !taken.get(slot));
  }

  /** Highest for the project's own slot, then one with its browser, then an unused one. */
  private int fit(int slot, Request request) {
    Request before = latest.get(slot);
    if (before == null) {
      return 1;
    }
    return before.project.equals(request.project)
        ? 3
        : before.browser.equals(request.browser) ? 2 : 0;
  }
}
