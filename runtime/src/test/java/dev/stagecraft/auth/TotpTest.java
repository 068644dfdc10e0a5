package dev.stagecraft.auth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TotpTest {
  /** The RFC's secrets are the digits 1234567890 over and over: 20, 32 and 64 of them. */
  private static final String TEN_DIGITS = "GEZDGNBVGY3TQOJQ";

  @ParameterizedTest
  @CsvSource({
    "59, 94287082, 46119246, 90693936",
    "1111111109, 07081804, 68084774, 25091201",
    "1111111111, 14050471, 67062674, 99943326",
    "1234567890, 89005924, 91819424, 93441116",
    "2000000000, 69279037, 90698825, 38618901",
    "20000000000, 65353130, 77737706, 47863826"
  })
  void matchesTheVectorsOfRfc6238(long seconds, String sha1, String sha256, String sha512) {
    Instant time = Instant.ofEpochSecond(seconds);
    assertThat(Totp.of(TEN_DIGITS.repeat(2)).digits(8).at(time)).isEqualTo(sha1);
    assertThat(Totp.of(TEN_DIGITS.repeat(3) + "GEZA====").digits(8).algorithm("SHA-256").at(time))
        .isEqualTo(sha256);
    assertThat(Totp.of(TEN_DIGITS.repeat(6) + "GEZDGNA=").digits(8).algorithm("sha512").at(time))
        .isEqualTo(sha512);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        " gezd gnbv gy3t qojq\u00a0gezd-gnbv gy3t qojq\n",
        "otpauth://totp/Shop:ada?issuer=Shop&secret=" + TEN_DIGITS + TEN_DIGITS
      })
  void takesASecretAsSitesShowIt(String secret) {
    assertThat(Totp.of(secret).at(Instant.ofEpochSecond(59))).isEqualTo("287082");
  }

  @Test
  void takesItsSettingsFromTheUrl() {
    Totp totp =
        Totp.of(
            "otpauth://totp/a?digits=8&period=60&algorithm=SHA256&secret="
                + TEN_DIGITS.repeat(3)
                + "GEZA");
    assertThat(totp.at(Instant.ofEpochSecond(119))).isEqualTo("46119246");
  }

  @ParameterizedTest
  @CsvSource({
    "HUNTER01, character 7",
    "'', empty",
    "otpauth://hotp/a?secret=HUNTER, otpauth://totp/",
    "otpauth://totp/a?secret=HUNTER&digits=3, 6 to 10"
  })
  void refusesABadSecretWithoutShowingIt(String secret, String reason) {
    assertThatThrownBy(() -> Totp.of(secret))
        .hasMessageContaining(reason)
        .hasMessageNotContaining("HUNTER");
  }
}
