package dev.stagecraft.internal.report.serve;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Answers with a file, or with the range of it that a video player or the trace viewer asks for.
 */
final class FileResponse {
  private static final Pattern RANGE =
      Pattern.compile("bytes=(?:(\\d{1,18})-(\\d{1,18})?|-(\\d{1,18}))");

  private FileResponse() {}

  static void send(HttpExchange exchange, Path file, String type) throws IOException {
    Headers headers = exchange.getResponseHeaders();
    // Browsers download these rather than show them.
    boolean plain = Set.of("text/markdown", "text/yaml", "text/csv").contains(type);
    headers.set(
        "Content-Type",
        (plain ? "text/plain" : type) + (type.startsWith("text/") ? "; charset=utf-8" : ""));
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Cache-Control", "no-store");
    headers.set("Accept-Ranges", "bytes");
    try (FileChannel content = FileChannel.open(file)) {
      long size = content.size();
      long start = 0;
      long end = size;
      Matcher range = RANGE.matcher(String.valueOf(exchange.getRequestHeaders().getFirst("Range")));
      boolean partial = range.matches();
      if (partial) {
        start =
            range.group(1) == null
                ? Math.max(0, size - Long.parseLong(range.group(3)))
                : Long.parseLong(range.group(1));
        end = range.group(2) == null ? size : Math.min(size, Long.parseLong(range.group(2)) + 1);
        if (start >= end) {
          headers.set("Content-Range", "bytes */" + size);
          exchange.sendResponseHeaders(416, -1);
          return;
        }
        headers.set("Content-Range", "bytes " + start + "-" + (end - 1) + "/" + size);
      }
      boolean bodiless = start == end || exchange.getRequestMethod().equals("HEAD");
      headers.set("Content-Length", Long.toString(end - start));
      exchange.sendResponseHeaders(partial ? 206 : 200, bodiless ? -1 : end - start);
      if (!bodiless) {
        copy(content, start, end, Channels.newChannel(exchange.getResponseBody()));
      }
    }
  }

  private static void copy(FileChannel content, long start, long end, WritableByteChannel body)
      throws IOException {
    for (long at = start; at < end; ) {
      long sent = content.transferTo(at, end - at, body);
      if (sent == 0) {
        throw new EOFException("The file shrank while it was being sent");
      }
      at += sent;
    }
  }
}
