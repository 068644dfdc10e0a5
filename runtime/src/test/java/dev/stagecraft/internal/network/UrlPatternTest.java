package dev.stagecraft.internal.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UrlPatternTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "/api/items|https://shop.example/api/items?page=2|true",
        "/api/items|https://other.example/api/items|false",
        "/api/items|https://shop.example/api/items/1|false",
        "items|https://shop.example/app/items|true",
        "../items|https://shop.example/items|true",
        "/api/*|https://shop.example/api/a?next=/b/c|true",
        "/api/*|https://shop.example/api/a/b|false",
        "/api/**|https://shop.example/api/a/b|true",
        "/api/**/b|https://shop.example/api/b|true",
        "**/api/items|http://localhost:8080/v1/api/items|true",
        "**/api/items|https://shop.example/login?next=/api/items|false",
        "**/*.{png,jpg}|https://cdn.example/a/b.jpg?w=1|true",
        "**/*.{png,jpg}|https://cdn.example/a/bxjpg|false",
        "/search?q=*|https://shop.example/search?q=a/b|true",
        "/search?q=mug|https://shop.example/search?q=lamp|false",
        "/go?to=https://a.example|https://shop.example/go?to=https://a.example|true",
        "/café au lait|https://shop.example/caf%C3%A9%20au%20lait|true",
        "/odata/Items(1)/$value|https://shop.example/odata/Items(1)/$value|true",
        "HTTPS://Pay.example:443|https://pay.example/|true",
        "https://*.ads.example/**|https://eu.ads.example/a/b.js|true",
        "https://**|https://any.example/a|true",
        "**|https://any.example/a?b|true"
      })
  void matchesLikeAGlobAgainstTheBaseUrl(String glob, String url, boolean matches) {
    assertThat(UrlPattern.of(glob, "https://shop.example/app/").matches(url)).isEqualTo(matches);
  }

  @Test
  void withoutABaseUrlAPathMatchesOnAnyHost() {
    assertThat(UrlPattern.of("/api", null).matches("http://localhost:1/api")).isTrue();
    assertThat(UrlPattern.of("/api", null).matches("http://localhost:1/v1/api")).isFalse();
    assertThatThrownBy(() -> UrlPattern.of("api", null)).hasMessageContaining("baseURL is not set");
    assertThatThrownBy(() -> UrlPattern.of("/{a,b", null)).hasMessageContaining("braces");
  }

  @Property(seed = "5")
  void anEscapedPathMatchesItselfAndNothingLonger(@ForAll("paths") String path) {
    UrlPattern pattern = UrlPattern.of("/" + path.replaceAll("[*{}\\\\]", "\\\\$0"), null);
    assertThat(pattern.matches("http://host/" + path)).isTrue();
    assertThat(pattern.matches("http://host/" + path + "x")).isFalse();
  }

  @Provide
  Arbitrary<String> paths() {
    return Arbitraries.strings().withChars("a/.*{},\\^$|+()[] é%").ofMaxLength(12);
  }
}
