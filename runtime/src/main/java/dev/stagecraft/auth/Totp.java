package dev.stagecraft.auth;

import dev.stagecraft.internal.text.Urls;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * The one-time codes that an authenticator app shows (RFC 6238). By default they have 6 digits,
 * change every 30 seconds and use SHA-1. Immutable; no message shows the secret.
 */
public final class Totp {
  private static final String BASE32 = "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567";

  private final byte[] secret;
  private final int digits;
  private final long periodSeconds;
  private final String algorithm;

  private Totp(byte[] secret, int digits, long periodSeconds, String algorithm) {
    this.secret = secret;
    this.digits = digits;
    this.periodSeconds = periodSeconds;
    this.algorithm = algorithm;
  }

  /**
   * Takes a Base32 secret as sites show it, in any case and with spaces, hyphens or padding; or the
   * {@code otpauth://totp/} URL in their QR code, with the settings that it names.
   */
  public static Totp of(String secret) {
    String text = secret.strip();
    return text.regionMatches(true, 0, "otpauth:", 0, 8)
        ? fromUrl(text)
        : new Totp(decode(text), 6, 30, "SHA1");
  }

  /** Returns a copy whose codes have this many digits, from 6 to 10. */
  public Totp digits(int digits) {
    if (digits < 6 || digits > 10) {
      throw new IllegalArgumentException("A TOTP code has 6 to 10 digits, not " + digits + ".");
    }
    return new Totp(secret, digits, periodSeconds, algorithm);
  }

  /** Returns a copy whose code changes this often, in whole seconds. */
  public Totp period(Duration period) {
    if (period.toSeconds() < 1 || period.toNanosPart() != 0) {
      throw new IllegalArgumentException(
          "A TOTP period is one or more whole seconds, not " + period + ".");
    }
    return new Totp(secret, digits, period.toSeconds(), algorithm);
  }

  /** Returns a copy that hashes with {@code SHA1}, {@code SHA256} or {@code SHA512}. */
  public Totp algorithm(String algorithm) {
    String name = algorithm.toUpperCase(Locale.ROOT).replace("-", "");
    if (!List.of("SHA1", "SHA256", "SHA512").contains(name)) {
      throw new IllegalArgumentException(
          "A TOTP algorithm is SHA1, SHA256 or SHA512, not " + algorithm + ".");
    }
    return new Totp(secret, digits, periodSeconds, name);
  }

  /** Returns the present code. */
  public String now() {
    return at(Instant.now());
  }

  /** Returns the code at a given time, with its leading zeros. */
  public String at(Instant time) {
    long step = Math.floorDiv(time.getEpochSecond(), periodSeconds);
    byte[] hash = sign(ByteBuffer.allocate(Long.BYTES).putLong(step).array());
    int number = ByteBuffer.wrap(hash).getInt(hash[hash.length - 1] & 0xF) & Integer.MAX_VALUE;
    String padded = "0".repeat(digits) + number;
    return padded.substring(padded.length() - digits);
  }

  private byte[] sign(byte[] message) {
    try {
      Mac mac = Mac.getInstance("Hmac" + algorithm);
      mac.init(new SecretKeySpec(secret, mac.getAlgorithm()));
      return mac.doFinal(message);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("This JDK cannot compute Hmac" + algorithm + ".", e);
    }
  }

  private static Totp fromUrl(String url) {
    Map<String, String> query = Urls.query(url);
    if (!url.regionMatches(true, 0, "otpauth://totp/", 0, 15) || !query.containsKey("secret")) {
      throw new IllegalArgumentException(
          "A TOTP URL has the form otpauth://totp/<account>?secret=<Base32>.");
    }
    return new Totp(decode(query.get("secret")), 6, 30, "SHA1")
        .digits(number(query, "digits", 6))
        .period(Duration.ofSeconds(number(query, "period", 30)))
        .algorithm(query.getOrDefault("algorithm", "SHA1"));
  }

  private static int number(Map<String, String> query, String name, int otherwise) {
    String text = query.getOrDefault(name, Integer.toString(otherwise));
    if (!text.matches("\\d{1,9}")) {
      throw new IllegalArgumentException("The TOTP URL's \"" + name + "\" must be a number.");
    }
    return Integer.parseInt(text);
  }

  private static byte[] decode(String base32) {
    String letters = base32.replaceAll("[\\h\\v-]|=+$", "").toUpperCase(Locale.ROOT);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int buffer = 0;
    int bits = 0;
    for (int i = 0; i < letters.length(); i++) {
      int value = BASE32.indexOf(letters.charAt(i));
      if (value < 0) {
        throw new IllegalArgumentException(
            "The TOTP secret is not Base32: its character %s is none of A to Z and 2 to 7."
                .formatted(i + 1));
      }
      buffer = (buffer << 5) | value;
      bits += 5;
      if (bits >= Byte.SIZE) {
        bits -= Byte.SIZE;
        bytes.write(buffer >> bits);
      }
    }
    if (bytes.size() == 0) {
      throw new IllegalArgumentException("The TOTP secret is empty.");
    }
    return bytes.toByteArray();
  }
}
