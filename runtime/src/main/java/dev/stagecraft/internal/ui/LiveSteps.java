package dev.stagecraft.internal.ui;

import dev.stagecraft.internal.attempt.StepListener;
import dev.stagecraft.internal.attempt.StepNode;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.results.StepRecords;
import dev.stagecraft.report.TestStep;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The steps of a running attempt, which another thread may read. */
final class LiveSteps implements StepListener {
  /** How many of the latest steps are kept. The result has the rest. */
  private static final int LIMIT = 200;

  /** A step without those within it, which follow it with a greater depth. */
  record Line(TestStep step, int depth, boolean running) {}

  private final Map<StepNode, Line> lines = new LinkedHashMap<>();
  private final StepRecords records;
  private final Runnable onChange;
  private int depth;

  LiveSteps(Settings project, Runnable onChange) {
    this.records = new StepRecords(project);
    this.onChange = onChange;
  }

  @Override
  public void stepBegan(StepNode step) {
    synchronized (this) {
      lines.put(step, new Line(records.alone(step), depth++, true));
      if (lines.size() > LIMIT) {
        lines.remove(lines.keySet().iterator().next());
      }
    }
    onChange.run();
  }

  @Override
  public void stepEnded(StepNode step) {
    synchronized (this) {
      depth--;
      lines.replace(step, new Line(records.alone(step), depth, false));
    }
    onChange.run();
  }

  synchronized List<Line> lines() {
    return List.copyOf(lines.values());
  }
}
