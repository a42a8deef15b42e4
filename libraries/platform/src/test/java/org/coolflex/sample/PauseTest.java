package org.coolflex.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Stream;
import org.coolflex.testing.Api;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class PauseTest {
    private static final Duration NEVER = Duration.ofDays(1);
    private static final int MORE_THAN_THE_WORKERS_OR_ATTEMPTS = 8;

    private final Api api = Running.SAMPLE.newAggregator();
    private final Api patient = api.with("Prefer", "wait=30");

    @Test
    void keepsItsProgressAndUsesUpNoAttempts() {
        String path = start(MORE_THAN_THE_WORKERS_OR_ATTEMPTS, NEVER, false);
        JsonNode startedAt = pausedAfter(0, path).path("startedAt");

        for (int votes = 0; votes < MORE_THAN_THE_WORKERS_OR_ATTEMPTS; votes++) {
            JsonNode job = pausedAfter(votes, path);
            assertThat(job.path("status").asString()).isEqualTo("running");
            assertThat(job.path("progress").asDouble()).isEqualTo(votes / 8.0);
            assertThat(job.path("startedAt")).isEqualTo(startedAt);
            api.post(path + "/votes", "").expect(200);
        }

        assertThat(patient.get(path).expect(200).at("/result/votes").asInt()).isEqualTo(8);
    }

    @Test
    void holdsNoWorker() {
        Stream.generate(() -> start(1, NEVER, false))
                .limit(MORE_THAN_THE_WORKERS_OR_ATTEMPTS)
                .toList()
                .forEach(path -> pausedAfter(0, path));

        assertThat(api.run("/sums", "{\"terms\": [{\"kw\": 1}]}").has("result")).isTrue();
    }

    @Test
    void losesNoWakeUpThatComesJustBeforeThePause() {
        assertThat(patient.get(start(20, NEVER, true))
                        .expect(200)
                        .at("/result/votes")
                        .asInt())
                .isEqualTo(20);
    }

    @Test
    void goesOnAtItsDeadline() {
        JsonNode job = patient.get(start(1, Duration.ofMillis(500), false)).expect(200);

        assertThat(job.at("/result/votes").asInt(-1)).isZero();
    }

    @Test
    void staysCancelledWhenWoken() {
        String path = start(1, NEVER, false);
        pausedAfter(0, path);

        JsonNode cancelled = api.post(path + "/cancel", "").expect(200);
        api.post(path + "/votes", "").expect(200);

        assertThat(cancelled.path("status").asString()).isEqualTo("cancelled");
        assertThat(api.get(path).expect(200)).isEqualTo(cancelled);
    }

    private String start(int votes, Duration wait, boolean racing) {
        return api.post(
                        "/tallies",
                        Map.of(
                                "votes",
                                votes,
                                "until",
                                Instant.ofEpochMilli(Instant.now().plus(wait).toEpochMilli())
                                        .toString(),
                                "racing",
                                racing))
                .header("Location");
    }

    private JsonNode pausedAfter(int votes, String path) {
        return await().pollInterval(Duration.ofMillis(10))
                .until(
                        () -> api.get(path).expect(200),
                        job -> job.path("stage").asString("").equals("Counted " + votes));
    }
}
