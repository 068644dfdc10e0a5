package dev.stagecraft.processor.generation;

import static java.util.stream.Collectors.joining;

import dev.stagecraft.processor.model.UserMethod;
import java.util.regex.Pattern;
import javax.lang.model.util.Elements;

/** Reads the Javadoc of definitions, for use away from where it stands. */
public final class JavadocReader {
  private static final Pattern BLOCK_TAG =
      Pattern.compile("\\s*@(param|return|throws|exception|see|since|deprecated)\\b");
  private static final Pattern LINK = Pattern.compile("\\{@link(?:plain)?\\s+#?");

  private final Elements elements;

  public JavadocReader(Elements elements) {
    this.elements = elements;
  }

  /** Leaves out block tags and turns links into code. Empty if there is no Javadoc. */
  String of(UserMethod definition) {
    String comment = elements.getDocComment(definition.element);
    if (comment == null) {
      return "";
    }
    String description =
        comment
            .lines()
            .map(line -> line.startsWith(" ") ? line.substring(1) : line)
            .takeWhile(line -> !BLOCK_TAG.matcher(line).lookingAt())
            .collect(joining("\n"));
    return LINK.matcher(description).replaceAll("{@code ").strip();
  }
}
