package dev.stagecraft.internal.json;

import com.google.gson.GsonBuilder;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Base64;
import java.util.Date;
import java.util.function.Function;

/** Writes as text the JDK's value types that Gson cannot open or would round. */
final class JdkAdapters {
  private JdkAdapters() {}

  @SuppressWarnings("JavaUtilDate") // Users' classes have such fields.
  static GsonBuilder addTo(GsonBuilder gson) {
    return gson.registerTypeAdapter(Instant.class, asText(Instant::parse))
        .registerTypeAdapter(Duration.class, asText(Duration::parse))
        .registerTypeAdapter(Period.class, asText(Period::parse))
        .registerTypeAdapter(LocalDate.class, asText(LocalDate::parse))
        .registerTypeAdapter(LocalTime.class, asText(LocalTime::parse))
        .registerTypeAdapter(LocalDateTime.class, asText(LocalDateTime::parse))
        .registerTypeAdapter(OffsetDateTime.class, asText(OffsetDateTime::parse))
        .registerTypeAdapter(ZonedDateTime.class, asText(ZonedDateTime::parse))
        .registerTypeAdapter(YearMonth.class, asText(YearMonth::parse))
        .registerTypeHierarchyAdapter(ZoneId.class, asText(ZoneId::of))
        .registerTypeHierarchyAdapter(Path.class, asText(Path::of))
        .registerTypeAdapter(
            Date.class,
            JdkAdapters.<Date>asText(
                text -> Date.from(Instant.parse(text)), date -> date.toInstant().toString()))
        .registerTypeAdapter(
            byte[].class,
            JdkAdapters.<byte[]>asText(
                Base64.getDecoder()::decode, Base64.getEncoder()::encodeToString));
  }

  private static <T> TypeAdapter<T> asText(Function<String, T> parser) {
    return asText(parser, String::valueOf);
  }

  private static <T> TypeAdapter<T> asText(
      Function<String, T> parser, Function<T, String> printer) {
    return new TypeAdapter<T>() {
      @Override
      public void write(JsonWriter out, T value) throws IOException {
        out.value(printer.apply(value));
      }

      @Override
      public T read(JsonReader in) throws IOException {
        return parser.apply(in.nextString());
      }
    }.nullSafe();
  }
}
