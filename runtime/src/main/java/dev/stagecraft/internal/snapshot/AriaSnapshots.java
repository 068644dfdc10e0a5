package dev.stagecraft.internal.snapshot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PageAssertions;
import dev.stagecraft.Config.UpdateSnapshots;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.config.ExpectSettings;
import dev.stagecraft.internal.config.TextValues;
import dev.stagecraft.internal.expect.AssertionOptions;
import dev.stagecraft.internal.expect.PollSchedule;
import dev.stagecraft.internal.expect.Subject;
import dev.stagecraft.internal.expect.WebFirst;
import dev.stagecraft.internal.protocol.AriaTree;
import dev.stagecraft.internal.source.StringArgument;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** {@code toMatchAriaSnapshot}. Playwright does the matching; this keeps the files. */
public final class AriaSnapshots {
  private static final Pattern OWN_CHILDREN_RULE =
      Pattern.compile("^- /children:", Pattern.MULTILINE);

  /** How long one look at the tree may take. Playwright spends it all, as the look is a failure. */
  private static final double GLANCE_MILLIS = 100;

  private final Subject<?> subject;
  private final AssertionOptions assertionOptions;

  private AriaSnapshots(Subject<?> subject) {
    this.subject = subject;
    this.assertionOptions = subject.assertionOptions();
  }

  public static void matchInline(Subject<?> subject, String template) {
    if (!Baseline.areIgnored()) {
      subject.judge(SnapshotKind.ARIA.matcher, () -> new AriaSnapshots(subject).inline(template));
    }
  }

  public static void matchFile(Subject<?> subject, @Nullable SnapshotName name) {
    SnapshotName whole =
        name != null && name.extension().isEmpty()
            ? new SnapshotName(name.stem(), SnapshotKind.ARIA_EXTENSION)
            : name;
    if (!Baseline.areIgnored()) {
      subject.judge(
          SnapshotKind.ARIA.matcher,
          () ->
              new AriaSnapshots(subject)
                  .file(
                      new Baseline(
                          subject, SnapshotKind.ARIA, whole, SnapshotKind.ARIA_EXTENSION)));
    }
  }

  private void inline(String given) {
    Optional<InlineTemplates.Place> place =
        Attempt.current()
            .filter(this::updates)
            .flatMap(attempt -> InlineTemplates.of(attempt.runServices()).find(attempt, given));
    if (place.isPresent()) {
      update(place.get(), tidy(given));
    } else {
      compareInline(tidy(given));
    }
  }

  private boolean updates(Attempt attempt) {
    UpdateSnapshots mode = attempt.settings().get(ExpectSettings.UPDATE_SNAPSHOTS);
    return !assertionOptions.negated()
        && (mode == UpdateSnapshots.CHANGED || mode == UpdateSnapshots.ALL);
  }

  private void update(InlineTemplates.Place place, String template) {
    boolean stays =
        !template.isEmpty()
            && Attempt.require().settings().get(ExpectSettings.UPDATE_SNAPSHOTS)
                == UpdateSnapshots.CHANGED
            && check(template, PollSchedule.millis(assertionOptions.timeLimit())).isEmpty();
    String needed = stays ? template : settledTree().template();
    Optional<String> other = place.need(needed.equals(template) ? null : needed);
    if (other.isPresent()) {
      throw new AssertionFailedError(
          describe(
              "The template was not updated, because "
                  + other.get()
                  + " needs another one in the same place. Write one that fits both, or give each its own."
                  + "\n\nThis test needs:\n"
                  + needed));
    }
  }

  private void compareInline(String template) {
    if (template.isEmpty()) {
      throw new AssertionFailedError(
          describe(
              "The template is empty."
                  + (assertionOptions.negated() ? "" : toPaste(settledTree()))));
    }
    Optional<AssertionFailedError> failure =
        check(template, PollSchedule.millis(assertionOptions.timeLimit()));
    if (failure.isPresent()) {
      AriaTree tree = treeIn(failure.get());
      String reason =
          assertionOptions.negated()
              ? "The tree matches, but should not:\n" + tree.exact()
              : difference(template, tree) + toPaste(tree);
      throw new AssertionFailedError(describe(reason), template, tree.exact());
    }
  }

  private void file(Baseline baseline) {
    Optional<byte[]> stored = baseline.read();
    if (baseline.mode() == UpdateSnapshots.ALL && stored.isPresent()) {
      byte[] content = contentOf(settledTree());
      if (!Arrays.equals(stored.get(), content)) {
        baseline.replace(content);
      }
      return;
    }
    String template = stored.map(baseline::asText).map(AriaSnapshots::tidy).orElse("");
    if (!template.isEmpty()) {
      compare(baseline, template);
    } else if (baseline.mode() == UpdateSnapshots.NONE) {
      throw baseline.missing();
    } else {
      baseline.create(contentOf(settledTree()));
    }
  }

  private void compare(Baseline baseline, String template) {
    Optional<AssertionFailedError> failure =
        check(template, PollSchedule.millis(assertionOptions.timeLimit()));
    if (failure.isEmpty()) {
      return;
    }
    // Without a tree, the element is missing or the file is no template.
    AriaTree tree =
        AriaTree.in(failure.get())
            .orElseThrow(
                () -> baseline.failure(String.valueOf(failure.get().getMessage()).strip()));
    if (assertionOptions.negated()) {
      throw baseline.unchanged();
    }
    if (baseline.mode() == UpdateSnapshots.CHANGED) {
      baseline.replace(contentOf(settledTree()));
      return;
    }
    baseline.keep("expected", (template + "\n").getBytes(UTF_8));
    baseline.offer("actual", (tree.exact() + "\n").getBytes(UTF_8));
    if (!tree.template().equals(tree.exact())) {
      // What an update would write, with patterns in place of numbers.
      baseline.offer("template", contentOf(tree));
    }
    throw baseline.mismatch(difference(template, tree), template, tree.exact());
  }

  /** Reads the tree until two looks in a row agree. */
  private AriaTree settledTree() {
    PollSchedule schedule =
        new PollSchedule(assertionOptions.timeLimit(), PollSchedule.BRISK, subject.page());
    Optional<AriaTree> previous = Optional.empty();
    AssertionFailedError look;
    double glance = GLANCE_MILLIS;
    do {
      look = check(AriaTree.UNMATCHABLE, glance).orElseThrow();
      Optional<AriaTree> tree = AriaTree.in(look);
      if (tree.isPresent()
          && tree.map(AriaTree::template).equals(previous.map(AriaTree::template))) {
        return tree.get();
      }
      previous = tree.isPresent() ? tree : previous;
      // A large page on a busy machine needs longer to answer at all.
      glance = tree.isPresent() ? glance : Math.min(2 * glance, 10 * GLANCE_MILLIS);
    } while (schedule.again());
    throw new AssertionFailedError(
        describe(
            (previous.isEmpty()
                    ? "No element was found to take a snapshot of."
                    : "The page did not hold still: no two ARIA snapshots in a row matched.")
                + "\n"
                + schedule.ending()),
        look);
  }

  private Optional<AssertionFailedError> check(String template, double timeout) {
    String rule =
        AssertionOptions.configured(ExpectSettings.ARIA_CHILDREN)
            .filter(children -> !OWN_CHILDREN_RULE.matcher(template).find())
            .map(children -> "- /children: " + TextValues.spelling(children.name()) + "\n")
            .orElse("");
    try {
      if (subject.value() instanceof Locator locator) {
        WebFirst.assertionsOn(locator, assertionOptions)
            .matchesAriaSnapshot(
                rule + template,
                new LocatorAssertions.MatchesAriaSnapshotOptions().setTimeout(timeout));
      } else {
        WebFirst.assertionsOn(subject.page(), assertionOptions)
            .matchesAriaSnapshot(
                rule + template,
                new PageAssertions.MatchesAriaSnapshotOptions().setTimeout(timeout));
      }
      return Optional.empty();
    } catch (AssertionFailedError e) {
      return Optional.of(e);
    }
  }

  private AriaTree treeIn(AssertionFailedError failure) {
    return AriaTree.in(failure)
        .orElseThrow(
            () -> new AssertionFailedError(describe(String.valueOf(failure.getMessage()))));
  }

  private String difference(String template, AriaTree tree) {
    return "The tree does not match the template.\n"
        + PollSchedule.describe(assertionOptions.timeLimit())
        + (template.equals(tree.exact()) ? "" : "\n\n" + TextDiff.between(template, tree.exact()));
  }

  private String describe(String body) {
    return subject.describe(SnapshotKind.ARIA.matcher, body);
  }

  private static String toPaste(AriaTree tree) {
    String escaped = StringArgument.escape(tree.template());
    return "\n\nTo accept the page as it is, use this template:\n\"\"\"\n" + escaped + "\n\"\"\"";
  }

  private static byte[] contentOf(AriaTree tree) {
    return (tree.template() + "\n").getBytes(UTF_8);
  }

  private static String tidy(String template) {
    return template.lines().filter(line -> !line.isBlank()).collect(joining("\n")).stripIndent();
  }
}
