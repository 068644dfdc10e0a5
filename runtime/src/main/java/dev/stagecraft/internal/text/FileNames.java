package dev.stagecraft.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Turns users' text into parts of file names, by the same rules as Playwright's Node runner. */
public final class FileNames {
  private static final Pattern UNSAFE = Pattern.compile("[\\p{ASCII}&&[^A-Za-z0-9-]]+");

  private FileNames() {}

  /** Replaces each run of ASCII other than letters, digits and hyphens by one hyphen. */
  public static String sanitize(String text) {
    return UNSAFE.matcher(text).replaceAll("-");
  }

  /**
   * Writes a path with forward slashes, as stored files and templates have it on every platform.
   */
  public static String slashed(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }

  /**
   * Cuts the middle out of a text of more than {@code maxBytes} in UTF-8, leaving a hash in its
   * place.
   */
  public static String shorten(String text, int maxBytes) {
    if (byteLength(text) <= maxBytes) {
      return text;
    }
    String middle = "-" + hash(text, 5) + "-";
    int headBytes = (maxBytes - middle.length()) / 2;
    String reversedTail = head(reverse(text), maxBytes - middle.length() - headBytes);
    return head(text, headBytes) + middle + reverse(reversedTail);
  }

  /** Returns the first {@code digits} hexadecimal digits of the text's SHA-1. */
  public static String hash(String text, int digits) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-1").digest(text.getBytes(UTF_8)))
          .substring(0, digits);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-1", e);
    }
  }

  private static String head(String text, int maxBytes) {
    int end = text.length();
    while (byteLength(text.substring(0, end)) > maxBytes) {
      end = text.offsetByCodePoints(Math.min(end, maxBytes + 2), -1);
    }
    return text.substring(0, end);
  }

  private static String reverse(String text) {
    return new StringBuilder(text).reverse().toString();
  }

  private static int byteLength(String text) {
    return text.getBytes(UTF_8).length;
  }
}
