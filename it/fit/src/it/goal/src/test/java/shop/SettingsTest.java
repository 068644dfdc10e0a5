package shop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.stagecraft.BuiltinOptions;
import dev.stagecraft.Config;
import dev.stagecraft.Configure;
import dev.stagecraft.Fixtures;
import org.junit.jupiter.api.Test;

@Fixtures
class SettingsTest {
  @Configure
  public static void configure(Config config) {
    config
        .retries(5)
        .use(BuiltinOptions.TIMEZONE_ID, "Asia/Tokyo")
        .use(BuiltinOptions.BASE_URL, "http://localhost:1")
        .project("first", project -> {});
  }

  @Test
  void seesTheStrongestSettings(String baseURL, String timezoneId, String locale) {
    assertEquals(
        "http://localhost:1 Europe/Berlin fr-FR", baseURL + " " + timezoneId + " " + locale);
    assertEquals("two words", System.getProperty("from.argLine"));
  }
}
