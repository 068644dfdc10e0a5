package shop;

import dev.stagecraft.CurrentTest;
import dev.stagecraft.Fixtures;
import dev.stagecraft.WorkerInfo;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

@Fixtures
@TestMethodOrder(MethodOrderer.MethodName.class)
class ShardTest {
  @Test
  void first(CurrentTest test, WorkerInfo worker) {
    test.attach("shard", worker.shard().toString());
  }

  @Test
  void second(CurrentTest test, WorkerInfo worker) {
    test.attach("shard", worker.shard().toString());
  }
}
