package dev.stagecraft.network;

import static dev.stagecraft.network.Site.fetch;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.stagecraft.Fixtures;
import dev.stagecraft.testing.LocalServer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@Fixtures(Site.Started.class)
class GraphQlTest {
  private static final String ITEM =
      "{\"query\":\"query Item($id: ID) {name}\",\"variables\":{\"id\":1}}";
  private static final String CART = "{\"operationName\":\"Cart\"}";
  private static final String USER = "{\"operationName\":\"User\"}";
  private static final String MUG = "{\"data\":{\"name\":\"Mug\"}}";

  private final List<String> received = new CopyOnWriteArrayList<>();
  private RouteMock item;

  /** The server answers each operation of a batch with its name. */
  @BeforeEach
  void start(Site site, Network network) {
    site.server.on(
        "/gql",
        exchange -> {
          String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
          received.add(body);
          LocalServer.respond(
              exchange,
              200,
              "application/json",
              Pattern.compile("\"operationName\":(\"\\w+\")")
                  .matcher(body)
                  .results()
                  .map(name -> "{\"real\":" + name.group(1) + "}")
                  .collect(joining(",", "[", "]")));
        });
    item = network.graphQL("/gql", "Item").optional().reply(Reply.graphQL(Map.of("name", "Mug")));
  }

  private static String batch(Page page, String... operations) {
    return fetch(page, "POST", "/gql", "[" + String.join(",", operations) + "]");
  }

  @Test
  void aBatchIsAnsweredWithAnArray(Page page, Network network) {
    network
        .graphQL("/gql", "Cart")
        .reply(Reply.graphQLErrors("Empty").delay(Duration.ofMillis(20)));

    assertThat(batch(page, ITEM)).isEqualTo("200 [" + MUG + "]");
    assertThat(batch(page, CART, ITEM, ITEM))
        .isEqualTo("200 [{\"errors\":[{\"message\":\"Empty\"}]}," + MUG + "," + MUG + "]");
    assertThat(item.calls())
        .extracting(call -> call.variables().toString())
        .containsOnly("{\"id\":1}")
        .hasSize(3);
    assertThat(received).isEmpty();
  }

  @Test
  void onlyTheOperationsThatNoMockAnswersReachTheServer(Page page, Network network) {
    RouteMock watched = network.graphQL("/gql", "User");

    assertThat(batch(page, CART, ITEM, USER))
        .isEqualTo("200 [{\"real\":\"Cart\"}," + MUG + ",{\"real\":\"User\"}]");
    assertThat(batch(page, USER, CART)).isEqualTo("200 [{\"real\":\"User\"},{\"real\":\"Cart\"}]");
    assertThat(received)
        .containsExactly("[" + CART + "," + USER + "]", "[" + USER + "," + CART + "]");
    assertThat(watched.calls()).hasSize(2);
  }

  @Test
  void theRestOfABatchGoesToOlderMocksAndAFailureIsTheWholeBatchs(Page page, Network network) {
    network.post("/gql").reply(Reply.abort(), Reply.status(503), Reply.json("[7]"));
    network.graphQL("/gql", "Cart").reply(Reply.json("{}"));

    assertThat(Stream.generate(() -> batch(page, CART, USER)).limit(3))
        .containsExactly("failed", "503 ", "200 [{},7]");
    assertThat(received).isEmpty();
  }

  @Test
  void anUploadIsMatchedByItsOperationsAndKeepsOnlyItsOwnFiles(Page page) {
    String upload =
        """
        ([operations, map]) => {
          const body = new FormData();
          body.append('operations', operations);
          body.append('map', map);
          Object.keys(JSON.parse(map)).forEach(key => body.append(key, new File(['content of ' + key], key + '.txt')));
          return fetch('/gql', {method: 'POST', body}).then(r => r.text());
        }""";

    assertThat(page.evaluate(upload, List.of(ITEM, "{\"a\":[\"variables.file\"]}"))).isEqualTo(MUG);
    assertThat(received).isEmpty();
    assertThat(
            page.evaluate(
                upload,
                List.of(
                    "[" + ITEM + "," + CART + "]",
                    "{\"a\":[\"0.variables.file\"],\"b\":[\"1.variables.file\"]}")))
        .isEqualTo("[" + MUG + ",{\"real\":\"Cart\"}]");
    assertThat(received)
        .singleElement()
        .asString()
        .contains("{\"b\":[\"0.variables.file\"]}", "content of b")
        .doesNotContain("content of a", "Item");
  }

  @Test
  void theNameIsFoundPastFragmentsStringsAndComments(Page page) {
    for (String document :
        List.of(
            "fragment F on query { a(colour: \"#fff } query Cart\") } query Item { ...F }",
            "fragment F on T { a { b } query other },\n# query Cart\nquery, Item@live{ ...F }",
            "\"\"\"Not the \\\"\"\" query Cart\"\"\" mutation Item($a: In = {b: 1}) { a }")) {
      assertThat(fetch(page, "POST", "/gql", document)).as(document).endsWith(MUG);
    }
    assertThat(
            page.evaluate(
                "fetch('/gql', {method: 'POST', body: new URLSearchParams({query: 'query Item {a}'})}).then(r => r.text())"))
        .isEqualTo(MUG);
    assertThat(fetch(page, "POST", "/gql", "query @Item { a }")).isEqualTo("200 []");
  }
}
