package dev.stagecraft.internal.fork;

import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.install.BrowserInstaller;
import dev.stagecraft.internal.selection.Projects;
import dev.stagecraft.internal.supervisor.Conclusion;
import java.util.List;
import java.util.Set;

/** The JVM of {@code playwright:install}. Its argument says whether this is a dry run. */
public final class InstallMain {
  private InstallMain() {}

  public static void main(String[] args) {
    Fork.main(args, InstallMain::run);
  }

  private static int run(Fork fork) {
    Projects projects = new Projects(fork.configuration());
    List<Settings> selected = projects.selected();
    Set<String> support = projects.supportOf(selected.stream().map(Settings::project).toList());
    BrowserInstaller installer = new BrowserInstaller(System.getenv(), fork.console()::println);
    installer.plan(
        projects.all().stream()
            .filter(project -> selected.contains(project) || support.contains(project.project()))
            .toList(),
        fork.testClassModels());
    try {
      installer.install(Boolean.parseBoolean(fork.arguments().get(0)));
      return 0;
    } catch (IllegalStateException e) {
      fork.conclude(Conclusion.EndState.ERROR, String.valueOf(e.getMessage()));
      return 1;
    }
  }
}
