package shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;

import dev.stagecraft.Fixtures;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Fixtures
class JvmTest {
  @Test
  void hasWhatSurefireWouldGiveIt(String baseURL) {
    assertThat(System.getProperty("base.url")).isEqualTo(baseURL);
    assertThat(baseURL).endsWith(":" + System.getProperty("port.in.argLine"));
    assertThat(baseURL).endsWith(":" + System.getenv("SHOP_PORT"));
    assertThat(System.getProperty("from.options")).isEqualTo("yes");
    assertThat(System.getProperty("from.file")).isEqualTo("yes");
    assertThat(Path.of(System.getProperty("repository"), "dev", "stagecraft")).isDirectory();
    assertThat(Path.of("").toAbsolutePath()).endsWith(Path.of("target", "work"));
    assertThat(getClass().getResource("/shop.properties")).isNotNull();
    assertThat(Unchecked.class.desiredAssertionStatus()).isFalse();
  }

  @Test
  void hasTheBuildsSettings(String baseURL, String locale) {
    assertThat(baseURL).matches("http://localhost:\\d+");
    assertThat(locale).isEqualTo("fr-FR");
    assertThat(System.getProperty("winner")).isEqualTo("the goal");
    assertThat(System.getenv("JAVA_HOME")).endsWith("linked-jdk");
    assertThat(getClass().desiredAssertionStatus()).isTrue();
  }

  @Test
  @Tag("broken")
  void isLeftOut() {
    fail();
  }
}
