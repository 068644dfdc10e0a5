package dev.stagecraft.internal.attempt;

import static java.util.Objects.requireNonNull;

import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.io.AtomicFiles;
import dev.stagecraft.internal.io.ContentTypes;
import dev.stagecraft.internal.io.Folders;
import dev.stagecraft.internal.io.IoFailures;
import dev.stagecraft.internal.text.FileNames;
import dev.stagecraft.report.TestAttachment;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An attempt's output folder and the files attached from it. */
public final class Outputs {
  private final Supplier<AttemptPlan> plan;
  private final List<TestAttachment> attachments = new ArrayList<>();
  private @Nullable Path folder;

  Outputs(Supplier<AttemptPlan> plan) {
    this.plan = plan;
  }

  /** The folder that holds every attempt's output folder. */
  public static Path root(Settings settings) {
    return settings.reportDir().resolve("artifacts");
  }

  /** Returns a path in the output folder, having created the folders above it. */
  public synchronized Path path(String... segments) {
    if (folder == null) {
      folder = root(plan.get().settings()).resolve(plan.get().folderName());
      // An earlier run's files, which only the goal clears beforehand.
      // A class's hooks share a folder, and so leave it alone.
      if (!plan.get().test().isHook()) {
        Folders.delete(folder);
      }
    }
    Path path = folder;
    for (String segment : segments) {
      path = path.resolve(segment).normalize();
    }
    if (!path.startsWith(folder)) {
      throw new IllegalArgumentException(
          "The output path "
              + String.join("/", segments)
              + " leaves the test's folder "
              + folder
              + "; use a relative path without \"..\".");
    }
    Folders.create(path.equals(folder) ? folder : requireNonNull(path.getParent()));
    return path;
  }

  /** Attaches a file that is in the output folder already. */
  public synchronized void attachInPlace(String name, Path file) {
    add(name, ContentTypes.of(file), file);
  }

  /** Makes the attachment of this name the only one offered for a baseline; with null, none is. */
  public synchronized void offerAsBaseline(@Nullable String name, String baseline) {
    attachments.replaceAll(
        each ->
            each.name().equals(name) || baseline.equals(each.baseline())
                ? new TestAttachment(
                    each.name(),
                    each.contentType(),
                    each.path(),
                    each.name().equals(name) ? baseline : null)
                : each);
  }

  synchronized void attachCopy(String name, Path file) {
    Path source = plan.get().settings().resolve(file);
    String fileName = String.valueOf(source.getFileName());
    int dot = fileName.lastIndexOf('.');
    Path copy =
        attachmentPath(
            name,
            dot < 0
                ? "dat"
                : FileNames.shorten(FileNames.sanitize(fileName.substring(dot + 1)), 20));
    try {
      Files.copy(source, copy, StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot attach %s: %s.".formatted(source, IoFailures.describe(e)), e);
    }
    attachInPlace(name, copy);
  }

  synchronized void attachContent(String name, byte[] content, String contentType) {
    Path file = attachmentPath(name, ContentTypes.extensionFor(contentType));
    AtomicFiles.write(file, content);
    add(name, contentType, file);
  }

  public synchronized List<TestAttachment> attachments() {
    return List.copyOf(attachments);
  }

  /** Removes the output folder and forgets the attachments. */
  public synchronized void discard() {
    attachments.clear();
    if (folder != null) {
      Folders.delete(folder);
    }
  }

  private Path attachmentPath(String name, String extension) {
    String base = FileNames.shorten(FileNames.sanitize(name), 100);
    return IntStream.iterate(1, n -> n + 1)
        .mapToObj(n -> path("attachments", n + "-" + base + "." + extension))
        .filter(Files::notExists)
        .findFirst()
        .orElseThrow();
  }

  private void add(String name, String contentType, Path file) {
    String relative = FileNames.slashed(plan.get().settings().reportDir().relativize(file));
    attachments.add(new TestAttachment(name, contentType, relative));
  }
}
