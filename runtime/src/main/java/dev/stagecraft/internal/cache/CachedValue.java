package dev.stagecraft.internal.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.stagecraft.cache.CacheKey;
import dev.stagecraft.internal.json.Json;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.UUID;

/**
 * One computed value.
 *
 * @param id tells this computation from any other, even one with the same result
 * @param signature what the key was like; a key that has changed does not use the value
 * @param json the value
 */
record CachedValue(String id, String signature, Instant computedAt, String json) {
  private static final String FORMAT_VERSION = "1";

  static CachedValue of(CacheKey<?> key, Instant now, String json) {
    return new CachedValue(UUID.randomUUID().toString(), signatureOf(key), now, json);
  }

  /**
   * Reads the stored form, or throws {@link IllegalArgumentException} with a reason that shows no
   * value.
   */
  static CachedValue decode(String name, byte[] content) {
    JsonElement stored =
        Json.tryParse(new String(content, UTF_8))
            .orElseThrow(() -> new IllegalArgumentException("it is not JSON"));
    if (!member(stored, "formatVersion").equals(FORMAT_VERSION)) {
      throw new IllegalArgumentException("another version of Stagecraft wrote it");
    }
    JsonElement value = stored.getAsJsonObject().get("value");
    if (value == null || !member(stored, "key").equals(name)) {
      throw new IllegalArgumentException("it holds no value of this key");
    }
    try {
      return new CachedValue(
          member(stored, "id"),
          member(stored, "signature"),
          Instant.parse(member(stored, "computedAt")),
          value.toString());
    } catch (DateTimeParseException e) {
      throw new IllegalArgumentException("its time is damaged", e);
    }
  }

  byte[] encode(String name) {
    JsonObject stored = new JsonObject();
    stored.addProperty("formatVersion", Integer.valueOf(FORMAT_VERSION));
    stored.addProperty("key", name);
    stored.addProperty("id", id);
    stored.addProperty("signature", signature);
    stored.addProperty("computedAt", computedAt.toString());
    stored.add("value", JsonParser.parseString(json));
    return (stored + "\n").getBytes(UTF_8);
  }

  boolean wasMadeFor(CacheKey<?> key) {
    return signature.equals(signatureOf(key));
  }

  boolean isOlderThan(Duration ttl, Instant now) {
    return Duration.between(computedAt, now).compareTo(ttl) > 0;
  }

  private static String signatureOf(CacheKey<?> key) {
    return "type=%s; fields=%s; ttl=%s; version=%s"
        .formatted(
            key.type().getTypeName(),
            TypeShape.fingerprint(key.type()),
            key.ttl().map(Duration::toString).orElse("none"),
            key.version());
  }

  private static String member(JsonElement stored, String name) {
    return Json.text(stored, name)
        .orElseThrow(() -> new IllegalArgumentException("it has no \"" + name + "\""));
  }
}
