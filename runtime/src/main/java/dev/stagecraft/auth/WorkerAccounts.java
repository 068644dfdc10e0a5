package dev.stagecraft.auth;

import dev.stagecraft.WorkerInfo;
import java.util.List;

/** Gives each worker an account of its own, for tests that change what their user sees. */
public final class WorkerAccounts {
  private WorkerAccounts() {}

  /**
   * Returns a number from 0 that no other running worker has, in this shard or any other, even
   * where shards have different numbers of workers. A worker that replaces another gets its number.
   */
  public static int index(WorkerInfo worker) {
    return worker.parallelIndex() * worker.shard().total() + worker.shard().index() - 1;
  }

  /**
   * Returns the worker's account from a list that has one for each worker of each shard.
   *
   * @throws IllegalStateException if the list is too short
   */
  public static <T> T pick(WorkerInfo worker, List<T> accounts) {
    int index = index(worker);
    if (index >= accounts.size()) {
      throw new IllegalStateException(
          ("Worker %s of shard %s needs account number %s, but the list has %s. Give it one account for each"
                  + " worker of each shard, or run fewer workers.")
              .formatted(worker.parallelIndex() + 1, worker.shard(), index + 1, accounts.size()));
    }
    return accounts.get(index);
  }
}
