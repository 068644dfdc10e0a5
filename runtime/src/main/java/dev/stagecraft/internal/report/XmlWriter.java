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
  private final Writer out;
  private final Deque<String> open = new ArrayDeque<>();

  XmlWriter(OutputStream stream) throws IOException {
    out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
  }

  /** Starts an element that holds others. Each attribute is a name followed by its value. */
  void open(String name, Object... attributes) throws IOException {
    startTag(name, attributes);
    out.write('\n');
    open.push(name);
  }

  void close() throws IOException {
    String name = open.pop();
    out.append("  ".repeat(open.size())).append("</").append(name).append(">\n");
    if (open.isEmpty()) {
      out.flush();
    }
  }

  void element(String name, String text, Object... attributes) throws IOException {
    startTag(name, attributes);
    out.append(escape(text)).append("</").append(name).append(">\n");
  }

  private void startTag(String name, Object... attributes) throws IOException {
    out.append("  ".repeat(open.size())).append('<').append(name);
    for (int i = 0; i < attributes.length; i += 2) {
      String value =
          escape(attributes[i + 1].toString())
              .replace("\"", "&quot;")
              .replace("\n", "&#10;")
              .replace("\t", "&#9;");
      out.append(' ').append(attributes[i].toString()).append("=\"").append(value).append('"');
    }
    out.write('>');
  }

  private static String escape(String text) {
    return Texts.printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
