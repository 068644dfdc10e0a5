package dev.stagecraft;

/** The worker that runs a test. Ask for it as a parameter, in any scope but {@link Scope#RUN}. */
public interface WorkerInfo {
  /** Counts the run's workers from 0. A worker that replaces another gets a new number. */
  int workerIndex();

  /**
   * The worker's slot, from 0 to one less than the number of workers; never taken twice at once.
   */
  int parallelIndex();

  /**
   * The running project's name, empty if none is configured. Workers serve one project after
   * another, so a fixture that calls this is torn down when the project ends.
   */
  String project();

  /** This run's part of the suite; 1 of 1 without sharding. */
  Shard shard();

  /**
   * One part of a suite that is split over machines.
   *
   * @param index which part, from 1
   * @param total how many parts there are
   */
  record Shard(int index, int total) {
    /** Returns the form that the command line takes, such as {@code 1/4}. */
    @Override
    public String toString() {
      return index + "/" + total;
    }
  }
}
