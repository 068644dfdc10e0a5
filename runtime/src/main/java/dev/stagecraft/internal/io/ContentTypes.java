package dev.stagecraft.internal.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Maps file extensions to content types and back, the same way on every platform. */
public final class ContentTypes {
  private static final String UNKNOWN = "application/octet-stream";

  /** Where two extensions share a type, the first is the one to write. */
  private static final List<Map.Entry<String, String>> TYPES =
      List.of(
          Map.entry("txt", "text/plain"),
          Map.entry("log", "text/plain"),
          Map.entry("md", "text/markdown"),
          Map.entry("csv", "text/csv"),
          Map.entry("html", "text/html"),
          Map.entry("css", "text/css"),
          Map.entry("js", "text/javascript"),
          Map.entry("yml", "text/yaml"),
          Map.entry("yaml", "text/yaml"),
          Map.entry("json", "application/json"),
          Map.entry("har", "application/json"),
          Map.entry("xml", "application/xml"),
          Map.entry("pdf", "application/pdf"),
          Map.entry("zip", "application/zip"),
          Map.entry("png", "image/png"),
          Map.entry("jpg", "image/jpeg"),
          Map.entry("jpeg", "image/jpeg"),
          Map.entry("gif", "image/gif"),
          Map.entry("webp", "image/webp"),
          Map.entry("svg", "image/svg+xml"),
          Map.entry("webm", "video/webm"),
          Map.entry("mp4", "video/mp4"),
          Map.entry("ttf", "font/ttf"),
          Map.entry("woff2", "font/woff2"));

  private ContentTypes() {}

  public static String of(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return TYPES.stream()
        .filter(type -> name.endsWith("." + type.getKey()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(UNKNOWN);
  }

  /** Returns an extension without its dot. */
  public static String extensionFor(String contentType) {
    String bare = contentType.replaceFirst(";.*", "").strip();
    return TYPES.stream()
        .filter(type -> type.getValue().equalsIgnoreCase(bare))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse("dat");
  }
}
