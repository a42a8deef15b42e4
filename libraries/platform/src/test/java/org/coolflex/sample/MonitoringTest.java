package org.coolflex.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.Map;
import org.coolflex.testing.Api;
import org.coolflex.testing.Reply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MonitoringTest {

    private final Api api = Running.SAMPLE.newAggregator();

    @Test
    void aRequestsIdComesBackAndGoesIntoItsJob() {
        Reply reply =
                api.with("X-Request-Id", "order-7").with("Prefer", "wait=60").post("/chores", Map.of("work", "none"));

        assertThat(reply.header("X-Request-Id")).isEqualTo("order-7");
        assertThat(reply.expect(202).at("/result/requestId").asString()).isEqualTo("order-7");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "two words", "] ERROR [", "${jndi}"})
    void anIdThatCouldConfuseALogIsReplaced(String id) {
        Reply refusal = Api.at(Running.SAMPLE.url()).with("X-Request-Id", id).get("/chores");

        refusal.problem(401);
        assertThat(refusal.header("X-Request-Id")).matches("[0-9a-f-]{36}");
    }

    @Test
    void prometheusReadsRequestsJobsThePoolAndTheJvm() {
        String id = api.run("/chores", Map.of("work", "none")).path("id").asString();
        api.get("/chores/" + id).expect(200);

        await().untilAsserted(() -> assertThat(
                        Api.at(Running.SAMPLE.url()).get("/actuator/prometheus").text())
                .containsPattern("http_server_requests_seconds_count.*uri=\"/api/v1/chores/\\{id}\"")
                .containsPattern("coolflex_job_runs_seconds_count.*kind=\"chore\".*status=\"succeeded\"} [1-9]")
                .containsPattern("coolflex_jobs.*status=\"queued\"} \\d")
                .contains("hikaricp_connections_active", "jvm_memory_used_bytes")
                .doesNotContain(id));
    }
}
