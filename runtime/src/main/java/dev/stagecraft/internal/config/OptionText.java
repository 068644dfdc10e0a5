package dev.stagecraft.internal.config;

import com.google.gson.reflect.TypeToken;
import com.microsoft.playwright.options.Geolocation;
import com.microsoft.playwright.options.HttpCredentials;
import com.microsoft.playwright.options.ScreenSize;
import com.microsoft.playwright.options.ViewportSize;
import dev.stagecraft.StorageState;
import dev.stagecraft.internal.reflect.Classes;
import dev.stagecraft.internal.text.Durations;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads an option's value from text, by the rules that {@code Use} documents. */
public final class OptionText {
  private static final List<String> FACTORIES = List.of("valueOf", "of", "parse", "fromString");
  private static final Pattern SIZE = Pattern.compile("(\\d+) *x *(\\d+)");

  private OptionText() {}

  /**
   * Returns the value of the given type.
   *
   * @throws IllegalArgumentException with the reason, if the text is not such a value
   */
  public static @Nullable Object parse(Type type, String text) {
    Class<?> raw = TypeToken.get(type).getRawType();
    if (raw == String.class) {
      return text;
    }
    String trimmed = text.strip();
    if (trimmed.equals("null") && !raw.isPrimitive()) {
      return null;
    }
    Class<?> boxed = Classes.boxed(raw);
    Optional<Object> simple = simple(boxed, trimmed);
    if (simple.isPresent()) {
      return simple.get();
    }
    if ((raw == List.class || raw == Set.class) && !trimmed.startsWith("[")) {
      Type element =
          type instanceof ParameterizedType generic
              ? generic.getActualTypeArguments()[0]
              : String.class;
      List<@Nullable Object> items = new ArrayList<>();
      TextValues.toList(trimmed).forEach(item -> items.add(parse(element, item)));
      return raw == Set.class
          ? Collections.unmodifiableSet(new LinkedHashSet<>(items))
          : Collections.unmodifiableList(items);
    }
    Optional<Object> shorthand =
        trimmed.startsWith("{") ? Optional.empty() : shorthand(raw, trimmed);
    if (shorthand.isPresent()) {
      return shorthand.get();
    }
    Optional<Method> factory = factoryOf(raw);
    return factory.isPresent() ? call(factory.get(), text) : LazyJson.READER.parse(type, trimmed);
  }

  private static Optional<Object> simple(Class<?> type, String text) {
    if (type.isEnum()) {
      return Optional.of(TextValues.toEnum(type, text));
    }
    return Optional.ofNullable(
        switch (type.getName()) {
          case "java.lang.Boolean" -> TextValues.toBoolean(text);
          case "java.lang.Byte" -> TextValues.<Object>toNumber(text, Byte::valueOf, "a byte");
          case "java.lang.Short" -> TextValues.<Object>toNumber(text, Short::valueOf, "a short");
          case "java.lang.Integer" ->
              TextValues.<Object>toNumber(text, Integer::valueOf, "a whole number");
          case "java.lang.Long" ->
              TextValues.<Object>toNumber(text, Long::valueOf, "a whole number");
          case "java.lang.Float" -> TextValues.<Object>toNumber(text, Float::valueOf, "a number");
          case "java.lang.Double" -> TextValues.<Object>toNumber(text, Double::valueOf, "a number");
          case "java.math.BigDecimal" ->
              TextValues.<Object>toNumber(text, BigDecimal::new, "a number");
          case "java.math.BigInteger" ->
              TextValues.<Object>toNumber(text, BigInteger::new, "a whole number");
          case "java.lang.Character" -> character(text);
          case "java.time.Duration" -> Durations.parse(text);
          case "java.nio.file.Path" -> Path.of(text);
          default -> null;
        });
  }

  private static char character(String text) {
    if (text.length() != 1) {
      throw new IllegalArgumentException("\"" + text + "\" is not one character");
    }
    return text.charAt(0);
  }

  private static Optional<Object> shorthand(Class<?> type, String text) {
    if (type == ViewportSize.class || type == ScreenSize.class) {
      Matcher size = SIZE.matcher(text);
      if (!size.matches()) {
        throw new IllegalArgumentException("\"" + text + "\" is not a size such as 1280x720");
      }
      int width = TextValues.toInt(size.group(1));
      int height = TextValues.toInt(size.group(2));
      return Optional.of(
          type == ViewportSize.class
              ? new ViewportSize(width, height)
              : new ScreenSize(width, height));
    }
    if (type == Geolocation.class) {
      String[] parts = pair(text, ",", "latitude,longitude");
      return Optional.of(
          new Geolocation(TextValues.toDouble(parts[0]), TextValues.toDouble(parts[1])));
    }
    if (type == HttpCredentials.class) {
      String[] parts = pair(text, ":", "user:password");
      return Optional.of(new HttpCredentials(parts[0], parts[1]));
    }
    if (type == com.microsoft.playwright.options.Proxy.class) {
      return Optional.of(new com.microsoft.playwright.options.Proxy(text));
    }
    if (type == StorageState.class) {
      return Optional.of(
          text.equals("empty") ? StorageState.empty() : StorageState.fromFile(Path.of(text)));
    }
    return Optional.empty();
  }

  /** The message leaves the text out, as it may be a password. */
  private static String[] pair(String text, String separator, String form) {
    String[] parts = text.split(separator, 2);
    if (parts.length != 2) {
      throw new IllegalArgumentException("it must have the form " + form);
    }
    return parts;
  }

  private static Optional<Method> factoryOf(Class<?> type) {
    return FACTORIES.stream()
        .flatMap(
            name ->
                Arrays.stream(type.getMethods()).filter(method -> method.getName().equals(name)))
        .filter(
            method ->
                Modifier.isStatic(method.getModifiers())
                    && type.isAssignableFrom(method.getReturnType()))
        .filter(method -> method.getParameterCount() == 1)
        .filter(
            method ->
                List.<Class<?>>of(String.class, CharSequence.class)
                    .contains(method.getParameterTypes()[0]))
        .findFirst();
  }

  private static @Nullable Object call(Method factory, String text) {
    try {
      factory.trySetAccessible();
      return factory.invoke(null, text);
    } catch (ReflectiveOperationException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw new IllegalArgumentException(
          "%s.%s refused it: %s"
              .formatted(
                  factory.getDeclaringClass().getSimpleName(),
                  factory.getName(),
                  cause.getMessage()),
          cause);
    }
  }

  /** Holds Gson, which is slow to load, until an option needs it. */
  private static final class LazyJson {
    static final OptionJson READER = new OptionJson(OptionText::parse);
  }
}
