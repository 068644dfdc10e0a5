package dev.stagecraft.internal.config;

import static java.util.stream.Collectors.joining;

import dev.stagecraft.WorkerInfo;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the {@code shard} setting: {@code 1/4}, or {@code auto} for what the CI system says. */
final class ShardText {
  private static final Pattern FORM = Pattern.compile("(\\d{1,9}|auto)(?: */ *(\\d{1,9}))?");

  /** How a CI system numbers its parallel jobs. */
  private record CiVariables(String indexVariable, int firstIndex, String totalVariable) {}

  private static final List<CiVariables> CI_SYSTEMS =
      List.of(
          // Kubernetes tells a pod its index only, so the Job's manifest adds the total.
          new CiVariables("JOB_COMPLETION_INDEX", 0, "JOB_COMPLETIONS"),
          new CiVariables("CI_NODE_INDEX", 1, "CI_NODE_TOTAL"),
          new CiVariables("CIRCLE_NODE_INDEX", 0, "CIRCLE_NODE_TOTAL"));

  private ShardText() {}

  static WorkerInfo.Shard parse(String text, Map<String, String> environment) {
    Matcher form = FORM.matcher(text.strip());
    boolean matches = form.matches();
    if (matches && form.group(1).equals("auto")) {
      return fromEnvironment(form.group(2), environment);
    }
    if (!matches || form.group(2) == null) {
      throw new IllegalArgumentException(
          "\"" + text + "\" is not a shard; write index/total, such as 1/4, or auto");
    }
    return shard(TextValues.toInt(form.group(1)), TextValues.toInt(form.group(2)));
  }

  private static WorkerInfo.Shard fromEnvironment(
      @Nullable String givenTotal, Map<String, String> environment) {
    for (CiVariables system : CI_SYSTEMS) {
      String index = environment.get(system.indexVariable());
      if (index != null) {
        String total = givenTotal != null ? givenTotal : environment.get(system.totalVariable());
        if (total == null) {
          throw new IllegalArgumentException(
              "%s is set but the number of shards is unknown; write auto/<total>, or set %s"
                  .formatted(system.indexVariable(), system.totalVariable()));
        }
        return shard(TextValues.toInt(index) - system.firstIndex() + 1, TextValues.toInt(total));
      }
    }
    throw new IllegalArgumentException(
        "auto needs one of the variables "
            + CI_SYSTEMS.stream().map(CiVariables::indexVariable).collect(joining(", "))
            + "; elsewhere write index/total");
  }

  private static WorkerInfo.Shard shard(int index, int total) {
    if (index < 1 || index > total) {
      throw new IllegalArgumentException(
          "there is no shard " + index + " of " + total + "; shards count from 1 to their total");
    }
    return new WorkerInfo.Shard(index, total);
  }
}
