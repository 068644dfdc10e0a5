package dev.stagecraft.internal.results;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.auth.Secrets;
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
      '  - api-key: 123'                           | '  - api-key: ***'
      'apikey:123'                                 | 'apikey:***'
      '- Ocp-Apim-Subscription-Key: $1'            | '- Ocp-Apim-Subscription-Key: ***'
      '> PRIVATE-TOKEN: 123'                       | '> PRIVATE-TOKEN: ***'
      '- x-auth: a b'                              | '- x-auth: ***'
      '- client_secret: 123'                       | '- client_secret: ***'
      '{"accept": "a", "X-Auth-Key": "1\\"2"}'     | '{"accept": "a", "X-Auth-Key": "***"}'
      '{api-key: "123", key: "colour"}'            | '{api-key: "***", key: "colour"}'
      '{content-type=a, api-key=123, key=colour}'  | '{content-type=a, api-key=***, key=colour}'
      '- author: Ann'                              | '- author: Ann'
      '- x-keywords: tea'                          | '- x-keywords: tea'
      'AuthError: locked'                          | 'AuthError: locked'
      /maps?key=abc&sortKey=name                   | /maps?key=***&sortKey=name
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
  void everyLoadedSecretIsMaskedWhateverItsNameFileOrSpelling() throws IOException {
    Path file =
        Files.writeString(
            project.resolve("staging.env"),
            "CARD='4111 \"1111\"/x'\nDB_PASSWORD=never-asked-for\nHOST=staging.test\n");
    Secrets.load(file).get("CARD");

    assertThat(
            Redactor.of(Results.settings(project))
                .apply(
                    "4111 \"1111\"/x fill(\"4111 \\\"1111\\\"/x\") ?c=4111+%221111%22%2Fx never-asked-for staging.test"))
        .isEqualTo("*** fill(\"***\") ?c=*** *** staging.test");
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
