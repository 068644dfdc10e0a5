package dev.stagecraft.internal.results;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.internal.report.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opentest4j.AssertionFailedError;

class RedactorTest {
  @TempDir Path project;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      '    - Authorization: Basic YTpi'            | '    - Authorization: ***'
      '  - set-cookie: sid=1; Path=/'              | '  - set-cookie: ***'
      '  - x-api-key: 123'                         | '  - x-api-key: ***'
      GET https://ann:pw@shop.test/a               | GET https://ann:***@shop.test/a
      /a?page=2&access_token=abc&size=3            | /a?page=2&access_token=***&size=3
      sent Bearer eyJhbGciOiJIUzI1NiJ9.e30.x twice | sent Bearer *** twice
      fill("hunter22") on http://localhost:8080/a  | fill("***") on http://localhost:8080/a
      the pin 1234 and the cookie: jar             | the pin 1234 and the cookie: jar
      """)
  void masksCredentialsAndNothingElse(String text, String masked) throws IOException {
    Files.writeString(
        project.resolve(".env"),
        "ADMIN_PASSWORD=hunter22\nPIN_SECRET=1234\nBASE_URL=http://localhost:8080\n");

    assertThat(Redactor.of(Results.settings(project)).apply(text)).isEqualTo(masked);
  }

  @Test
  void errorsAreMaskedInEveryPart() throws IOException {
    Files.writeString(project.resolve(".env"), "PASSWORD=hunter22\n");
    Throwable failure =
        new AssertionFailedError(
            "typed hunter22", "hunter22", "hunter22!", new Exception("sent hunter22"));

    assertThat(
            TestErrors.of(
                    failure,
                    List.of("running the step \"type hunter22\""),
                    Results.settings(project))
                .toString())
        .contains("typed ***", "sent ***")
        .doesNotContain("hunter22");
  }
}
