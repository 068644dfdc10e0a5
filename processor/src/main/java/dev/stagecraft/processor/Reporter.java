package dev.stagecraft.processor;

import java.util.HashSet;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.lang.model.element.QualifiedNameable;
import javax.tools.Diagnostic;

/** Prints errors, each once however many classes or rounds run into it. */
final class Reporter {
  private final Messager messager;
  private final Set<String> reported = new HashSet<>();

  Reporter(Messager messager) {
    this.messager = messager;
  }

  void error(Tag tag, Element element, String message) {
    error(tag, Place.of(element), message);
  }

  void error(Tag tag, Place place, String message) {
    if (reported.add(tag + path(place.element()) + message)) {
      messager.printMessage(
          Diagnostic.Kind.ERROR,
          tag + " " + message,
          place.element(),
          place.annotation(),
          place.value());
    }
  }

  /** Identifies an element by text, because elements do not outlive their round. */
  private static String path(Element element) {
    return element instanceof QualifiedNameable || element.getEnclosingElement() == null
        ? element.toString()
        : path(element.getEnclosingElement()) + "/" + element;
  }
}
