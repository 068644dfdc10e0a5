package dev.stagecraft.testing;

import dev.stagecraft.Teardown;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** What samples did, in order. Runs of samples follow one another, so one list serves all. */
public final class Events {
  private static final List<String> EVENTS = Collections.synchronizedList(new ArrayList<>());

  private Events() {}

  public static void add(String event) {
    EVENTS.add(event);
  }

  /** Notes {@code +name} now and {@code -name} at teardown, and returns the name. */
  public static String track(String name, Teardown teardown) {
    add("+" + name);
    teardown.add(() -> add("-" + name));
    return name;
  }

  /** Returns the events since the last call, separated by spaces. */
  public static String take() {
    return String.join(" ", takeList());
  }

  public static List<String> takeList() {
    synchronized (EVENTS) {
      List<String> events = List.copyOf(EVENTS);
      EVENTS.clear();
      return events;
    }
  }
}
