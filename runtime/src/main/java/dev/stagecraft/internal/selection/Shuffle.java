package dev.stagecraft.internal.selection;

import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.testcase.SelectedTest;
import dev.stagecraft.internal.text.FileNames;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The order that a seed gives. Two tests keep their order whichever others are selected. */
public record Shuffle(String seed) {
  /** Empty unless the run is shuffled. */
  public static Optional<Shuffle> of(Settings settings) {
    return settings.find(RunSettings.SHUFFLE).filter(seed -> !seed.isEmpty()).map(Shuffle::new);
  }

  /** Orders things by a hash of their names and the seed. */
  public <T> List<T> order(Collection<T> things, Function<T, String> name) {
    return things.stream()
        .map(thing -> Map.entry(FileNames.hash(seed + "\n" + name.apply(thing), 16), thing))
        .sorted(Map.Entry.comparingByKey())
        .map(Map.Entry::getValue)
        .toList();
  }

  List<SelectedTest> classesOf(List<SelectedTest> tests) {
    return order(SelectedTest.byClass(tests).entrySet(), each -> each.getKey().text()).stream()
        .flatMap(each -> each.getValue().stream())
        .toList();
  }
}
