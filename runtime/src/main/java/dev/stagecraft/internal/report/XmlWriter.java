package dev.stagecraft.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stagecraft.internal.text.Texts;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Writes a document whose text survives parsing. The JDK's stream writer lets illegal characters
 * through, and loses line ends in attributes.
 */
final class XmlWriter {
  /** How our documents begin, which tells them from other tools'. */
  static final String PROLOGUE =
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!-- Written by Stagecraft. -->\n";

  private final Writer out;
  private final Deque<String> open = new ArrayDeque<>();

  XmlWriter(OutputStream stream) throws IOException {
    out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    out.write(PROLOGUE);
  }

  /** Begins an element, which {@link StartTag#open} or {@link StartTag#text} goes on with. */
  StartTag start(String name) throws IOException {
    out.append("  ".repeat(open.size())).append('<').append(name);
    return new StartTag(name);
  }

  /** Ends the element that was opened last. */
  void close() throws IOException {
    String name = open.pop();
    out.append("  ".repeat(open.size())).append("</").append(name).append(">\n");
    if (open.isEmpty()) {
      out.flush();
    }
  }

  private static String escape(String text) {
    return Texts.printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  /** A start tag that is being written. */
  final class StartTag {
    private final String name;

    private StartTag(String name) {
      this.name = name;
    }

    StartTag with(String attribute, Object value) throws IOException {
      String text =
          escape(value.toString())
              .replace("\"", "&quot;")
              .replace("\n", "&#10;")
              .replace("\t", "&#9;");
      out.append(' ').append(attribute).append("=\"").append(text).append('"');
      return this;
    }

    /** Leaves the element open for others within it. */
    void open() throws IOException {
      out.write(">\n");
      open.push(name);
    }

    /** Ends the element with this content. */
    void text(String text) throws IOException {
      out.append('>').append(escape(text)).append("</").append(name).append(">\n");
    }
  }
}
