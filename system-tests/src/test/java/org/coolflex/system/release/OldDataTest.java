package org.coolflex.system.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpHeaders;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coolflex.testing.Api;
import org.coolflex.testing.LocalStack;
import org.coolflex.testing.Reply;
import org.coolflex.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Today's services open the data of every release. */
class OldDataTest {
    @Test
    void theNewestBackupOpensOnTheLaunchersPostgres() throws IOException {
        List<Release> releases = Release.all();
        try (var stack = new LocalStack(Map.of("COOLFLEX_JAVA_OPTS", LocalStack.QUICK_START))) {
            assertAnswersAsItDid(releases.get(releases.size() - 1), stack);
        }
    }

    @ParameterizedTest
    @MethodSource("earlierReleases")
    void anEarlierBackupOpensOnTheUsersOwnPostgres(Release release) throws IOException {
        TestDatabase own = TestDatabase.create();
        Map<String, String> settings = Map.of(
                "COOLFLEX_DATABASE_URL", own.url(),
                "COOLFLEX_DATABASE_USER", own.user(),
                "COOLFLEX_DATABASE_PASSWORD", own.password(),
                "COOLFLEX_JAVA_OPTS", LocalStack.QUICK_START);
        try (var stack = new LocalStack(settings)) {
            assertAnswersAsItDid(release, stack);

            stack.operator().newClient("newcomer", "viewer");
            assertThat(own.query("select organisation from gateway.client")).contains("operator", "newcomer");
            assertThat(stack.data().resolve("postgres")).doesNotExist();
        }
    }

    static List<Release> earlierReleases() throws IOException {
        List<Release> releases = Release.all();
        return releases.subList(0, releases.size() - 1);
    }

    /** Restores the release's backup and sends its requests again, those that carry its work on among them. */
    private static void assertAnswersAsItDid(Release release, LocalStack stack) throws IOException {
        stack.succeed("restore", release.backup().toString());
        stack.up();

        Map<String, Client> clients = new HashMap<>();
        List<String> differences = new ArrayList<>();
        for (String line : Files.readAllLines(release.exchanges())) {
            Exchange exchange = Api.JSON.readValue(line, Exchange.class);
            Client client = clients.computeIfAbsent(exchange.client(), credentials -> Client.of(stack, credentials));
            exchange.differences(exchange.send(client.api())).stream().limit(3).forEach(differences::add);
        }

        assertThat(clients).hasSizeGreaterThan(1);
        assertThat(differences).isEmpty();
    }

    @Test
    void onlyAddedFieldsAndColumnsAreForgiven() {
        assertThat(differences("{\"a\": [{\"kw\": 1.0, \"new\": 2}]}", "application/json"))
                .isEmpty();
        assertThat(differences("{\"a\": [{\"kw\": 1.01}]}", "application/json"))
                .containsExactly("GET /x /a/0/kw: 1 became 1.01");
        assertThat(differences("{\"a\": [{}]}", "application/json"))
                .containsExactly("GET /x /a/0/kw: 1 became nothing");
        assertThat(differences("{\"a\": []}", "application/json")).hasSize(1);
        assertThat(Exchange.content(reply("a,b\n\"1,5\",x\n2,y\n", "text/csv")))
                .hasToString("{\"a\":[\"1,5\",\"2\"],\"b\":[\"x\",\"y\"]}");
    }

    private static List<String> differences(String text, String mediaType) {
        return new Exchange("", "GET", "/x", Map.of(), "", 200, Api.JSON.readTree("{\"a\": [{\"kw\": 1}]}"))
                .differences(reply(text, mediaType));
    }

    private static Reply reply(String text, String mediaType) {
        return new Reply(200, HttpHeaders.of(Map.of("Content-Type", List.of(mediaType)), (name, value) -> true), text);
    }
}
