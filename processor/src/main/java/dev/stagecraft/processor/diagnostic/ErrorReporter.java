package dev.stagecraft.processor.diagnostic;

import dev.stagecraft.processor.model.SourcePosition;
import dev.stagecraft.processor.model.UserClass;
import dev.stagecraft.processor.model.UserMethod;
import java.util.HashSet;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.QualifiedNameable;
import javax.tools.Diagnostic;

/** Prints errors, each once however many classes or rounds run into it. */
public final class ErrorReporter {
  private final ProcessingEnvironment environment;
  private final Set<String> reported = new HashSet<>();
  private int errorCount;

  public ErrorReporter(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  public void error(ErrorTag tag, Element element, String message) {
    error(tag, SourcePosition.of(element), message);
  }

  public void error(ErrorTag tag, SourcePosition place, String message) {
    print(tag, place, message, "");
  }

  /**
   * Reports a fault in a member that shows when {@code checked}, which may inherit it, is checked.
   */
  public void errorFor(
      UserClass checked, UserMethod member, ErrorTag tag, SourcePosition place, String message) {
    if (member.owner.isInSource()) {
      errorFor(checked, member.owner, tag, place, message);
    } else {
      error(tag, checked.element, "In " + member + ": " + message);
    }
  }

  /** Reports a fault in {@code owner} that shows when {@code checked} is checked. */
  public void errorFor(
      UserClass checked, UserClass owner, ErrorTag tag, SourcePosition place, String message) {
    if (owner.isInSource()) {
      print(tag, place, message, owner.equals(checked) ? "" : " (Seen from " + checked + ".)");
    } else {
      error(tag, checked.element, "In " + owner + ": " + message);
    }
  }

  /** Counts every error that was run into, printed or not. */
  public int errorCount() {
    return errorCount;
  }

  private void print(ErrorTag tag, SourcePosition place, String message, String context) {
    errorCount++;
    String text = tag + " " + message + context;
    if (reported.add(tag + path(place.element()) + message)
        && !RepeatedAnnotations.printError(environment, place, text)) {
      environment
          .getMessager()
          .printMessage(
              Diagnostic.Kind.ERROR, text, place.element(), place.annotation(), place.value());
    }
  }

  /** Identifies an element by text, because elements do not outlive their round. */
  private static String path(Element element) {
    return element instanceof QualifiedNameable || element.getEnclosingElement() == null
        ? element.toString()
        : path(element.getEnclosingElement()) + "/" + element;
  }
}
