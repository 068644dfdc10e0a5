package shop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.Fixtures;
import org.junit.jupiter.api.Test;

@Fixtures(Words.class)
class WordTest {
  @Test
  void getsTheCurrentDefinition(String word) {
    assertThat(word).isEqualTo(System.getProperty("expected"));
  }
}
