package dev.stagecraft.internal.fork;

import dev.stagecraft.Fixture;
import dev.stagecraft.Option;
import dev.stagecraft.internal.catalogue.Catalogue;
import dev.stagecraft.internal.io.AtomicFiles;
import dev.stagecraft.internal.reflect.ClassFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The JVM of {@code playwright:fixtures}. Its arguments are the file to write and the main classes'
 * folder.
 */
public final class FixturesMain {
  private FixturesMain() {}

  public static void main(String[] args) {
    Fork.main(args, FixturesMain::run);
  }

  private static int run(Fork fork) {
    Path file = Path.of(fork.arguments().get(0));
    List<Class<?>> fixtureClasses =
        Stream.concat(Stream.of(Path.of(fork.arguments().get(1))), fork.testRoots().stream())
            .flatMap(
                root ->
                    Stream.of(Fixture.class, Option.class)
                        .flatMap(
                            mark ->
                                ClassFiles.mentioning(
                                    root, mark.descriptorString(), Fork.class.getClassLoader())
                                    .stream()))
            .distinct()
            .toList();
    Catalogue catalogue = new Catalogue(fork.testClassModels(), fixtureClasses);
    fork.console().print(catalogue.toText());
    AtomicFiles.write(file, catalogue.toMarkdown());
    fork.console().println("\nThe catalogue is in " + file);
    return 0;
  }
}
