package dev.stagecraft.maven.init;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An XML element that prints as it was read, to the last space and comment. The JDK's parsers and
 * Maven's own POM writer all normalise the text.
 */
final class XmlElement {
  private static final Pattern MARKUP =
      Pattern.compile(
          "<!--.*?-->|<!\\[CDATA\\[.*?]]>|<\\?.*?\\?>|<![^>]*>|<(/?)([^\\s/>]+)(?:[^>\"']++|\"[^\"]*\"|'[^']*')*+>",
          Pattern.DOTALL);

  private final @Nullable XmlElement parent;
  private final String name;

  /** Child elements, and as strings whatever stands between them. */
  private final List<Object> content = new ArrayList<>();

  private String startTag;
  private String endTag = "";

  private XmlElement(@Nullable XmlElement parent, String name, String startTag) {
    this.parent = parent;
    this.name = name;
    this.startTag = startTag;
  }

  /** Returns a nameless element around a well-formed document. */
  static XmlElement parse(String text) {
    XmlElement document = new XmlElement(null, "", "");
    document.content.addAll(document.read(text));
    return document;
  }

  private List<Object> read(String text) {
    List<Object> topLevel = new ArrayList<>();
    Deque<XmlElement> open = new ArrayDeque<>();
    Matcher markup = MARKUP.matcher(text);
    int end = 0;
    while (markup.find()) {
      if (markup.group(2) == null) {
        continue;
      }
      List<Object> siblings = open.isEmpty() ? topLevel : open.element().content;
      siblings.add(text.substring(end, markup.start()));
      end = markup.end();
      if (!markup.group(1).isEmpty()) {
        open.pop().endTag = markup.group();
        continue;
      }
      XmlElement child =
          new XmlElement(open.isEmpty() ? this : open.element(), markup.group(2), markup.group());
      siblings.add(child);
      if (!markup.group().endsWith("/>")) {
        open.push(child);
      }
    }
    topLevel.add(text.substring(end));
    return topLevel;
  }

  String name() {
    return name;
  }

  Stream<XmlElement> children() {
    return content.stream().filter(XmlElement.class::isInstance).map(XmlElement.class::cast);
  }

  /** Follows the first child of each name. */
  Optional<XmlElement> find(String... path) {
    Optional<XmlElement> found = Optional.of(this);
    for (String step : path) {
      found =
          found.flatMap(
              element -> element.children().filter(child -> child.name.equals(step)).findFirst());
    }
    return found;
  }

  /**
   * Returns the child in which {@code key} has the given text, such as a plugin by its artifactId.
   */
  Optional<XmlElement> childWith(String key, String text) {
    return children().filter(child -> child.textOf(key).equals(text)).findFirst();
  }

  String text() {
    return inner().replaceAll("(?s)<!--.*?-->", "").strip();
  }

  /** The text of a child; empty if there is none. */
  String textOf(String childName) {
    return find(childName).map(XmlElement::text).orElse("");
  }

  Stream<XmlElement> descendants() {
    return children().flatMap(child -> Stream.concat(Stream.of(child), child.descendants()));
  }

  /** Removes this element, with the space before it. */
  void remove() {
    List<Object> siblings = requireNonNull(parent).content;
    int index = siblings.indexOf(this);
    siblings.set(
        index - 1, ((String) siblings.get(index - 1)).stripTrailing() + siblings.get(index + 1));
    siblings.subList(index, index + 2).clear();
  }

  /** Writes any text in ASCII, as the document's encoding is not known. */
  static String escape(String text) {
    return text.codePoints()
        .mapToObj(c -> c == '&' || c == '<' || c > 126 ? "&#" + c + ";" : Character.toString(c))
        .collect(joining());
  }

  void setText(String text) {
    expand();
    content.clear();
    content.add(text);
  }

  /**
   * Returns a child, which if missing is added before the first of {@code followers}, else last.
   */
  XmlElement child(String childName, String... followers) {
    return find(childName)
        .orElseGet(() -> add("<%s></%s>".formatted(childName, childName), followers));
  }

  /** Adds an element, written with two spaces for each level, in the document's own layout. */
  XmlElement add(String xml, String... followers) {
    expand();
    String document = root().toString();
    String newline = document.contains("\r\n") ? "\r\n" : "\n";
    String step = indentStep();
    String indent = children().findFirst().flatMap(XmlElement::ownIndent).orElse(indent() + step);
    String laidOut =
        xml.lines()
            .map(
                line ->
                    step.repeat((line.length() - line.stripLeading().length()) / 2) + line.strip())
            .collect(joining(newline + indent));
    XmlElement added = (XmlElement) read(laidOut).get(1);
    boolean spacedSection = name.equals("project") && document.contains(newline + newline);
    String gap = (spacedSection ? newline : "") + newline + indent;
    int index = indexOfTextBefore(List.of(followers));
    String between = (String) content.get(index);
    // A comment on the line of the previous element stays with it; later ones belong to the next.
    int cut =
        index == content.size() - 1 ? between.stripTrailing().length() : endOfFirstLine(between);
    String rest = between.substring(cut);
    boolean closesOnSameLine = index == content.size() - 1 && !rest.contains("\n");
    content.set(index, between.substring(0, cut) + gap);
    content.addAll(index + 1, List.of(added, closesOnSameLine ? newline + indent() : rest));
    return added;
  }

  private static int endOfFirstLine(String between) {
    String line = between.lines().findFirst().orElse("");
    return line.isBlank() || line.stripTrailing().endsWith("-->") ? line.length() : 0;
  }

  private int indexOfTextBefore(List<String> followers) {
    return children()
        .filter(child -> followers.contains(child.name))
        .findFirst()
        .map(follower -> content.indexOf(follower) - 1)
        .orElse(content.size() - 1);
  }

  /** Turns {@code <a/>} into {@code <a></a>}. */
  private void expand() {
    if (startTag.endsWith("/>")) {
      startTag = startTag.substring(0, startTag.length() - 2).stripTrailing() + ">";
      endTag = "</" + name + ">";
      content.add("");
    }
  }

  private XmlElement root() {
    return parent == null ? this : parent.root();
  }

  private String indentStep() {
    return root()
        .children()
        .flatMap(XmlElement::children)
        .findFirst()
        .flatMap(XmlElement::ownIndent)
        .orElse("  ");
  }

  private String indent() {
    return ownIndent()
        .orElseGet(
            () -> parent == null || parent.parent == null ? "" : parent.indent() + indentStep());
  }

  /** Returns the space before this element, if it starts a line. */
  private Optional<String> ownIndent() {
    String before =
        parent == null ? "" : (String) parent.content.get(parent.content.indexOf(this) - 1);
    String lastLine = before.substring(before.lastIndexOf('\n') + 1);
    return before.contains("\n") && lastLine.isBlank() ? Optional.of(lastLine) : Optional.empty();
  }

  private String inner() {
    return content.stream().map(Object::toString).collect(joining());
  }

  @Override
  public String toString() {
    return startTag + inner() + endTag;
  }
}
