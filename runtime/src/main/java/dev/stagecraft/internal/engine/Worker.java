package dev.stagecraft.internal.engine;

import dev.stagecraft.WorkerInfo;
import dev.stagecraft.internal.attempt.Services;
import java.util.concurrent.CompletableFuture;

/** A holder of worker-scoped fixtures. It is leased, so it belongs to no thread. */
final class Worker {
  final int index;
  final int seat;
  final Store store = new Store();
  final Services services = new Services();

  /** The project of the latest attempt. */
  volatile String project = "";

  /** Done once nothing is being built ahead of the tests. */
  volatile CompletableFuture<?> prepared = CompletableFuture.completedFuture(true);

  Worker(int index, int seat) {
    this.index = index;
    this.seat = seat;
  }

  /** Describes this worker, and tells {@code onProject} when the project is asked for. */
  WorkerInfo info(WorkerInfo.Shard shard, Runnable onProject) {
    return new WorkerInfo() {
      @Override
      public int workerIndex() {
        return index;
      }

      @Override
      public int parallelIndex() {
        return seat;
      }

      @Override
      public String project() {
        onProject.run();
        return project;
      }

      @Override
      public Shard shard() {
        return shard;
      }
    };
  }
}
