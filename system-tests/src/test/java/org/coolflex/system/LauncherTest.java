package org.coolflex.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.coolflex.testing.Api;
import org.coolflex.testing.LocalStack;
import org.coolflex.testing.Reply;
import org.coolflex.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class LauncherTest {
    private static final LocalStack STACK = Running.STACK;

    @Test
    void theDemoPlansAnOrderAndEverythingOutlivesARestart() {
        String demo = STACK.succeed("demo");
        assertThat(demo).containsPattern("Outcome +met").containsPattern("Buildings out of band +0");
        assertThat(demo).contains("3 awards measured", "Settled as a rehearsal");
        String plan = Pattern.compile("/allocations/[0-9a-f-]+")
                .matcher(demo)
                .results()
                .findFirst()
                .orElseThrow()
                .group();
        assertThat(demo).containsPattern(STACK.url() + "/console" + plan + "#code=\\p{XDigit}{64}\\s");
        List<String> stored = List.of(plan, plan + "/schedule?block=block-1", "/districts", "/weather", "/clients");
        Api before = STACK.operator();
        List<String> answers = stored.stream()
                .map(before::get)
                .peek(reply -> assertThat(reply.status()).isEqualTo(200))
                .map(Reply::text)
                .toList();
        int port = URI.create(STACK.url()).getPort();

        STACK.down();
        assertThat(Api.JSON.readTree(STACK.succeed("status", "--json"))).isEmpty();
        STACK.succeed("up", "--port", String.valueOf(port));

        assertThat(stored.stream().map(before::get).map(Reply::text)).containsExactlyElementsOf(answers);
    }

    @Test
    void upRestartsOnlyWhatHasDied() {
        JsonNode gateway = STACK.status("gateway");
        Api api = STACK.operator();

        STACK.kill("thermal-service");
        try {
            assertThat(STACK.status("thermal-service").path("ready").asBoolean())
                    .isFalse();
            assertThat(api.get("/weather").problem(503)).contains("thermal");
            api.get("/allocations").expect(200);
        } finally {
            assertThat(STACK.succeed("up").lines().filter(line -> line.startsWith("Starting")))
                    .containsExactly("Starting thermal-service");
        }

        assertThat(STACK.status("gateway")).isEqualTo(gateway);
        api.get("/weather").expect(200);
    }

    @Test
    void oneIdMarksARequestInEveryLog() {
        Reply reply = STACK.operator().get("/weather");

        assertThat(reply.headers().allValues("X-Request-Id")).hasSize(1);
        for (String process : List.of("gateway", "thermal-service")) {
            await().untilAsserted(() -> assertThat(STACK.data().resolve("logs/" + process + ".log"))
                    .content()
                    .containsPattern(reply.header("X-Request-Id") + ".* GET /api/v1/weather 200"));
        }
    }

    @Test
    void onlyAnOperatorReadsTheGatewaysMetrics() {
        Api operator = STACK.operator();

        Api.at(STACK.url()).get("/actuator/prometheus").problem(401);
        operator.newClient("north", "aggregator").get("/actuator/prometheus").problem(403);
        assertThat(operator.get("/actuator/prometheus").text()).contains("http_server_requests_seconds_count");
    }

    @Test
    void keepsARunningStacksReplicas() {
        assertThat(STACK.run("up", "--replicas", "3").output()).contains("down first");
        assertThat(STACK.run("up", "--replicas", "0").output()).contains("give 1 to 4");
    }

    @Test
    void theDatabaseIsDurableAndNeedsItsPassword() throws IOException {
        TestDatabase database = STACK.database();

        assertThat(database.query("select setting from pg_settings where name in ('fsync', 'synchronous_commit')"))
                .containsExactly("on", "on");
        assertThat(database.query("select secret_hash from gateway.client"))
                .isNotEmpty()
                .doesNotContain(STACK.credentials().path("clientSecret").asString());
        assertThatThrownBy(() -> new TestDatabase(database.url(), "coolflex", "guess").query("select 1"))
                .hasMessageContaining("password");
        assertThat(PosixFilePermissions.toString(
                        Files.getPosixFilePermissions(STACK.data().resolve("operator.json"))))
                .isEqualTo("rw-------");
    }

    @Test
    void saysWhenThePortIsTaken() {
        String taken = String.valueOf(URI.create(STACK.url()).getPort());
        try (var second = new LocalStack(Map.of())) {
            LocalStack.Outcome outcome = second.run("up", "--port", taken);

            assertThat(outcome.exitCode()).isEqualTo(1);
            assertThat(outcome.output()).contains("Port " + taken + " is in use", "--port");
        }
    }

    @Test
    void saysWhenTheUsersPostgresCannotBeUsed() {
        try (var stack = new LocalStack(Map.of("COOLFLEX_DATABASE_URL", "postgres://somewhere"))) {
            assertThat(stack.run("up").output()).contains("jdbc:postgresql://HOST", "COOLFLEX_DATABASE_URL");
        }
    }
}
