package dev.stagecraft.internal.runner;

import dev.stagecraft.internal.selection.Pick;
import dev.stagecraft.internal.selection.Projects;
import dev.stagecraft.internal.selection.Selection;
import dev.stagecraft.internal.text.Log;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Runs the selected projects one after another, each with its repeats and retries. */
final class ProjectSequence {
  private final Run run;
  private final Projects projects;
  private final Plan plan;
  private final Set<String> begun = new HashSet<>();
  private final Set<String> failed = new HashSet<>();

  ProjectSequence(Run run, Projects projects, Plan plan) {
    this.run = run;
    this.projects = projects;
    this.plan = plan;
  }

  void run() {
    for (Selection.Part part : plan.selection().parts()) {
      String name = part.project().project();
      run.brake().yieldToCleanup(projects.cleanedUpBy(name).stream().anyMatch(begun::contains));
      Optional<String> blocker =
          projects.prerequisitesOf(name).stream().filter(failed::contains).findFirst();
      blocker.ifPresent(
          dependency ->
              Log.info(
                  "The project \""
                      + name
                      + "\" does not run, as \""
                      + dependency
                      + "\" has failed."));
      if (blocker.isEmpty() && run.brake().reason().isEmpty()) {
        begun.add(name);
      }
      int errorsBefore = run.broadcast().errors().size();
      for (int repeat = 0; repeat < part.repeats(); repeat++) {
        RoundKey key = new RoundKey(name, repeat, 0);
        if (blocker.isPresent()) {
          new Round(run, key, part.project(), part.picks()).leaveOut();
        } else {
          runWithRetries(key, part);
        }
      }
      run.runScope().endProject();
      if (run.broadcast().errors().size() > errorsBefore || run.ledger().hasFailedTest(name)) {
        failed.add(name);
      }
    }
  }

  private void runWithRetries(RoundKey first, Selection.Part part) {
    RoundKey key = first;
    for (List<Pick> picks = part.picks(); !picks.isEmpty(); key = key.next()) {
      picks = new Round(run, key, part.project(), picks).run();
    }
  }
}
