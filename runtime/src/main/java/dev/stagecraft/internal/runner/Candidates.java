package dev.stagecraft.internal.runner;

import dev.stagecraft.internal.config.Configuration;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.jupiter.OptionCheck;
import dev.stagecraft.internal.selection.Projects;
import dev.stagecraft.internal.selection.RunFilter;
import dev.stagecraft.internal.selection.Wanted;
import java.util.List;

/** The classes that may hold selected tests, before JUnit has looked at them. */
record Candidates(Projects projects, RunFilter filter, List<Class<?>> classes) {
  /** Checks the configuration and finds the classes, starting nothing. */
  static Candidates of(Configuration configuration, TestSource source, Wanted wanted) {
    Projects projects = new Projects(configuration);
    RunFilter filter = new RunFilter(configuration.run(), wanted);
    OptionCheck.check(projects.all(), () -> source.classes(name -> true));
    boolean needsAll =
        !projects.supportOf(projects.selected().stream().map(Settings::project).toList()).isEmpty();
    return new Candidates(
        projects, filter, source.classes(name -> needsAll || filter.mayAccept(name)));
  }
}
