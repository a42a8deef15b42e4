package org.coolflex.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coolflex.testing.Api;
import org.coolflex.testing.Reply;
import org.coolflex.testing.TestService;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class FairnessTest {

    private static final TestService SERVICE = Running.SAMPLE;
    private static final int WORKERS = 4;
    private static final int PILE = 16;

    @Test
    void aPileHoldsUpNeitherAnotherOrganisationNorAPausedJob() {
        var greedy = new Chores(SERVICE.newAggregator());
        var modest = new Chores(SERVICE.newAggregator());
        String tally = modest.api()
                .post("/tallies", Map.of("votes", 1, "until", "2100-01-01T00:00Z", "racing", false))
                .header("Location");
        await().until(() -> modest.api().get(tally).expect(200).has("stage"));
        List<String> pile =
                Stream.generate(() -> greedy.start("held")).limit(PILE).toList();
        try {
            await().until(() ->
                    pile.stream().map(greedy::status).filter("running"::equals).count() == WORKERS);
            String late = modest.start("none");

            modest.api().post(tally + "/votes", "").expect(200);
            await().until(() -> modest.api().get(tally).expect(200).has("result"));
            assertThat(modest.status(late)).isEqualTo("queued");

            // Ahead of it are the head of the queue, at most the pile's next, and what a worker had fetched before.
            ChoreJob.RELEASES.release(WORKERS);
            assertThat(modest.outcome(late)).isEqualTo("succeeded");
            assertThat(pile.subList(2 * WORKERS, PILE)).map(greedy::status).containsOnly("queued");
        } finally {
            ChoreJob.RELEASES.release(PILE);
            pile.forEach(greedy::outcome);
            ChoreJob.RELEASES.drainPermits();
        }
    }

    @Test
    void refusesOnlyTheOrganisationWhoseQueueIsFull() {
        Api full = SERVICE.as("full", "aggregator");
        Api keyed = full.with("Idempotency-Key", "made in time");
        JsonNode earlier = keyed.run("/chores", Map.of("work", "none"));
        SERVICE.database().query("""
                insert into sample.job select gen_random_uuid(), 'full', now(), 'chore', 'c', 'AGGREGATOR', '{}', 'QUEUED', 0, null, 0
                from generate_series(1, 2000)""");

        Reply refusal = full.post("/chores", Map.of("work", "none"));

        assertThat(refusal.problem(429)).contains("2000 jobs queued", "cancel");
        assertThat(refusal.header("Retry-After")).isEqualTo("10");
        assertThat(keyed.run("/chores", Map.of("work", "none"))).isEqualTo(earlier);
        SERVICE.newAggregator().run("/chores", Map.of("work", "none"));
        SERVICE.database().query("delete from sample.job where organisation = 'full'");
    }
}
