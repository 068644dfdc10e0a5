package shop;

import dev.stagecraft.Fixture;
import dev.stagecraft.Fixtures;
import dev.stagecraft.WorkerInfo;
import java.util.concurrent.CyclicBarrier;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;

@SpringBootTest(
    webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
    properties = "server.address=127.0.0.1")
@Fixtures
abstract class ShopTestBase {
  /** Lets each class go on only once the other is running too, and so on another worker. */
  private static final CyclicBarrier BOTH_RUNNING = new CyclicBarrier(2);

  @LocalServerPort int port;

  @Fixture
  String baseURL() {
    return "http://127.0.0.1:" + port;
  }

  @BeforeEach
  void meetTheOtherClass(WorkerInfo worker) throws Exception {
    BOTH_RUNNING.await();
    System.out.println("worker " + worker.workerIndex() + " uses port " + port);
  }
}
