package org.coolflex.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.coolflex.testing.Api;
import org.coolflex.testing.Reply;
import org.coolflex.testing.TestService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class JobsTest {
    private static final TestService SERVICE = Running.SAMPLE;
    private static final String SUM = "{\"terms\": [{\"kw\": 1.5, \"at\": \"2025-07-18T11:00-05:00\"}, {\"kw\": 2}]}";
    private static final String ENDLESS = "{\"terms\": [{\"kw\": 1}], \"manner\": \"endless\"}";

    private final Api api = SERVICE.newAggregator();
    private final Api patient = api.with("Prefer", "respond-async, wait=60");

    @Test
    void answersWithTheResultAndTheRequestAsItWasUnderstood() {
        Reply reply = patient.post("/sums", SUM);

        JsonNode job = reply.expect(202);
        assertThat(job.at("/result/totalKw").asDouble()).isEqualTo(3.5);
        assertThat(job.at("/progress").asDouble()).isEqualTo(1);
        assertThat(job.at("/request/times").asInt()).isEqualTo(1);
        assertThat(job.at("/request/terms/0/at").asString()).isEqualTo("2025-07-18T11:00:00-05:00");
        assertThat(api.get(reply.header("Location")).expect(200)).isEqualTo(job);
    }

    @Test
    void reportsProgressAndStopsWhenCancelled() {
        String id = api.post("/sums", ENDLESS).expect(202).path("id").asString();
        JsonNode running = await().until(() -> api.get("/sums/" + id).expect(200), job -> job.has("stage"));
        assertThat(running.path("progress").asDouble()).isEqualTo(0.25);
        assertThat(api.get("/sums/" + id + "/rows").problem(409)).contains("running", "Prefer");

        api.post("/sums/" + id + "/cancel", "").expect(200);

        await().until(() -> SumJob.INTERRUPTED.contains(UUID.fromString(id)));
        await().until(() -> SERVICE.database()
                .query("select 1 from sample.job_queue where task_instance = '" + id + "'")
                .isEmpty());
        JsonNode job = api.get("/sums/" + id).expect(200);
        assertThat(job.path("status").asString()).isEqualTo("cancelled");
        assertThat(job.has("result")).isFalse();
    }

    @Test
    void leavesAFinishedJobAloneWhenCancelled() {
        JsonNode job = api.run("/sums", SUM);

        assertThat(api.post("/sums/" + job.path("id").asString() + "/cancel", "")
                        .expect(200))
                .isEqualTo(job);
    }

    @Test
    void failsAJobThatPassesItsTimeLimit() {
        JsonNode job = patient.post("/sums", ENDLESS).expect(202);

        assertThat(job.path("status").asString()).isEqualTo("failed");
        assertThat(job.at("/error/detail").asString()).contains("time limit of 4 s");
    }

    @Test
    void keepsAFaultsDetailsOutOfTheAnswer() {
        JsonNode job =
                patient.post("/sums", ENDLESS.replace("endless", "broken")).expect(202);

        assertThat(job.at("/error/status").asInt()).isEqualTo(500);
        assertThat(job.at("/error/detail").asString()).contains("log").doesNotContain("a detail");
    }

    @ParameterizedTest
    @CsvSource({"1, succeeded", "4, failed"})
    void runsAJobAgainAfterItsProcessDiedButNotForever(int attempts, String outcome) {
        UUID id = UUID.randomUUID();
        SERVICE.database().query("""
                insert into sample.job values ('%1$s', 'crashed', now(), 'sum', 'c', 'AGGREGATOR', '%2$s', 'RUNNING', 0, null, %3$d);
                insert into sample.scheduled_tasks (task_name, task_instance, execution_time, picked, last_heartbeat, version)
                values ('job', '%1$s', now(), true, now() - interval '1 hour', 1)""".formatted(id, SUM, attempts));

        JsonNode job = SERVICE.as("crashed", "viewer")
                .with("Prefer", "wait=60")
                .get("/sums/" + id)
                .expect(200);

        assertThat(job.path("status").asString()).isEqualTo(outcome);
    }

    @Test
    void createsOnceForAnIdempotencyKeyEvenWhenRequestsRace() {
        Api keyed = api.with("Idempotency-Key", "order 7");

        var replies = Stream.generate(() ->
                        CompletableFuture.supplyAsync(() -> keyed.post("/sums", SUM), task -> new Thread(task).start()))
                .limit(8)
                .toList();

        assertThat(replies.stream()
                        .map(reply -> reply.join().expect(202).path("id"))
                        .distinct())
                .hasSize(1);
        assertThat(api.get("/sums").expect(200).path("items")).hasSize(1);
        assertThat(keyed.post("/sums", ENDLESS).problem(409)).contains("Idempotency-Key");
        SERVICE.newAggregator().with("Idempotency-Key", "order 7").run("/sums", "{\"terms\": [{\"kw\": 9}]}");
    }

    @Test
    void pagesNewestFirst() {
        List<JsonNode> made =
                Stream.generate(() -> api.run("/sums", SUM).path("id")).limit(3).toList();

        JsonNode first = api.get("/sums?limit=2").expect(200);
        JsonNode second = api.get(first.path("next").asString()).expect(200);

        assertThat(first.findValues("id")).containsExactly(made.get(2), made.get(1));
        assertThat(second.findValues("id")).containsExactly(made.get(0));
        assertThat(second.path("next").isNull()).isTrue();
    }

    @Test
    void deletesAllThatAJobStored() {
        String id = api.run("/sums", SUM).path("id").asString();

        api.delete("/sums/" + id).expect(204);

        api.get("/sums/" + id).problem(404);
        assertThat(SERVICE.database().query("select 1 from sample.chunk where owner = '" + id + "'"))
                .isEmpty();
    }
}
