package dev.stagecraft.auth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stagecraft.WorkerInfo;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class WorkerAccountsTest {
  private record Worker(int workerIndex, int parallelIndex, String project, WorkerInfo.Shard shard)
      implements WorkerInfo {
    Worker(int seat, int shard, int shards) {
      this(0, seat, "", new WorkerInfo.Shard(shard, shards));
    }
  }

  @Property(seed = "5")
  void noTwoWorkersShareAnAccountHoweverManyEachShardHas(
      @ForAll @Size(min = 1, max = 8) List<@IntRange(min = 1, max = 8) Integer> workersByShard) {
    List<Integer> indexes = new ArrayList<>();
    for (int shard = 1; shard <= workersByShard.size(); shard++) {
      for (int seat = 0; seat < workersByShard.get(shard - 1); seat++) {
        indexes.add(WorkerAccounts.index(new Worker(seat, shard, workersByShard.size())));
      }
    }
    int enough = workersByShard.size() * Collections.max(workersByShard);
    assertThat(indexes).doesNotHaveDuplicates().allMatch(index -> index >= 0 && index < enough);
  }

  @Test
  void aListThatIsTooShortIsRefusedWithoutShowingIt() {
    List<String> accounts = List.of("ada:hunter2", "grace:hunter2");
    assertThat(WorkerAccounts.pick(new Worker(0, 2, 2), accounts)).startsWith("grace");
    assertThatThrownBy(() -> WorkerAccounts.pick(new Worker(1, 1, 2), accounts))
        .hasMessageContaining("account number 3, but the list has 2")
        .hasMessageNotContaining("hunter2");
  }
}
