package org.coolflex.market.clearing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.coolflex.market.Running.MARKET;
import static org.coolflex.market.auction.Market.OPERATOR;
import static org.coolflex.market.auction.Market.column;
import static org.coolflex.market.auction.Market.flat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.coolflex.market.auction.Market;
import org.coolflex.testing.Reply;
import org.coolflex.testing.TestService;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class TwoReplicasTest {
    private static final List<TestService> REPLICAS = List.of(MARKET, MARKET.replica());
    private static final int CLIENTS = 8;

    @Test
    void aBidDuringTheClearingIsInOrRefused() {
        Market market = Market.call(1_000_000);
        Set<String> acknowledged = ConcurrentHashMap.newKeySet();

        atOnce(client -> {
            if (client == 0) {
                await().atMost(Duration.ofSeconds(60)).until(() -> acknowledged.size() > 40);
                return market.clear().toString();
            }
            for (int round = 0; ; round++) {
                String name = client + "-" + round;
                Reply reply = market.bid(replica(client).as(name, "aggregator"), flat(name, 1, 1));
                if (reply.status() != 201) {
                    return reply.problem(409);
                }
                acknowledged.add(name);
            }
        });

        assertThat(column(market.read(OPERATOR, "/clearing").path("awards"), "buildingId"))
                .containsExactlyInAnyOrderElementsOf(acknowledged);
    }

    @Test
    void oneOrganisationsBidsAtOnceLeaveOneStanding() {
        Market market = Market.call(100);

        atOnce(client -> market.bid(replica(client).as("hasty", "aggregator"), flat("a", 1, 1))
                .expect(201));

        assertThat(market.clear().path("awards")).hasSize(1);
        assertThat(column(market.read(OPERATOR, "/bids").path("items"), "status"))
                .hasSize(CLIENTS)
                .containsOnlyOnce("standing");
    }

    @Test
    void clearingSettlingAndCorrectingEachHappenOnce() {
        Market market = Market.call(500);
        MARKET.newAggregator()
                .post(market.path() + "/bids", Market.caseStudy("0.5"))
                .expect(201);

        Set<JsonNode> clearings = everywhere(market.path() + "/clearing", "", 200);
        Set<JsonNode> statements = everywhere(market.path() + "/settlement", Map.of("assumeDelivered", true), 200);
        Object delivery = Map.of("awardId", market.clear().at("/awards/0/id"), "deliveredKw", 1);
        Set<JsonNode> corrections = everywhere(
                market.path() + "/settlement/corrections",
                Map.of("corrects", 1, "reason", "Read again", "deliveries", List.of(delivery)),
                201);

        assertThat(List.of(clearings, statements, corrections))
                .allSatisfy(answers -> assertThat(answers).hasSize(1));
        assertThat(market.trail(OPERATOR)).containsExactly("called", "bid-placed", "cleared", "settled", "corrected");
    }

    private static Set<JsonNode> everywhere(String path, Object body, int status) {
        return Set.copyOf(atOnce(client ->
                replica(client).as("utility", "operator").post(path, body).expect(status)));
    }

    private static TestService replica(int client) {
        return REPLICAS.get(client % REPLICAS.size());
    }

    private static <T> List<T> atOnce(IntFunction<T> action) {
        var start = new Phaser(CLIENTS);
        List<CompletableFuture<T>> clients = IntStream.range(0, CLIENTS)
                .mapToObj(client -> CompletableFuture.supplyAsync(
                        () -> {
                            start.arriveAndAwaitAdvance();
                            return action.apply(client);
                        },
                        task -> new Thread(task).start()))
                .toList();
        return clients.stream().map(CompletableFuture::join).toList();
    }
}
