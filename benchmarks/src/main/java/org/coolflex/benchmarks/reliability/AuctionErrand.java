package org.coolflex.benchmarks.reliability;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coolflex.testing.Reply;
import tools.jackson.databind.JsonNode;

/** Calls an auction, bids, clears and settles it twice. Every other auction is left to clear by itself. */
final class AuctionErrand implements Errand {

    private static final int BUILDINGS = 100;
    private static final Duration OPEN_FOR = Duration.ofSeconds(2);

    /** Each building offers 10 kW at 1 + 10 × 0.1 = 2, and all win, because supply falls short. */
    private static final int PAYMENT = 20;

    private static final String BID = IntStream.range(0, BUILDINGS)
            .mapToObj(building -> "b" + building + ",1,10,0.1\n")
            .collect(Collectors.joining("", "building_id,start_price_per_kw,kw,slope\n", ""));

    private final Client operator;
    private final List<Client> bidders;
    private boolean selfClearing;

    AuctionErrand(Client operator, List<Client> bidders) {
        this.operator = operator;
        this.bidders = bidders;
    }

    @Override
    public Runnable run() {
        selfClearing = !selfClearing;
        String path = "/auctions/" + Client.id(call().expect(201));
        int bids = 0;
        for (Client bidder : bidders) {
            Reply bid = bidder.post(path + "/bids", BID);
            if (!(selfClearing && bid.status() == 409)) {
                bid.expect(201);
                bids++;
            }
        }
        if (selfClearing) {
            operator.await(path, auction -> auction.path("status").asString().equals("cleared"));
        }
        JsonNode clearing = operator.post(path + "/clearing", "").expect(200);
        JsonNode statement = settle(path);
        assertThat(statement.path("lines")).as("%s", path).hasSize(bids * BUILDINGS);
        assertThat(statement.path("total").decimalValue())
                .as("%s", path)
                .isEqualByComparingTo(BigDecimal.valueOf((long) bids * BUILDINGS * PAYMENT));
        return () -> {
            assertThat(operator.get(path + "/clearing").path("awards"))
                    .as("%s", path)
                    .isEqualTo(clearing.path("awards"));
            assertThat(settle(path)).as("%s", path).isEqualTo(statement);
            checkPaidOnce(operator, path);
        };
    }

    static void checkPaidOnce(Client operator, String auction) {
        assertThat(operator.list(auction + "/audit"))
                .as("%s", auction)
                .map(entry -> entry.path("action").asString())
                .containsOnlyOnce("cleared", "settled")
                .doesNotContain("corrected");
    }

    private Reply call() {
        String terms = "{\"name\": \"Trial\", \"demandKw\": 1000000, " + Inputs.WINDOW;
        if (selfClearing) {
            Reply reply = operator.post(
                    "/auctions",
                    terms + ", \"closesAt\": \"" + Instant.now().plus(OPEN_FOR).truncatedTo(ChronoUnit.MILLIS) + "\"}");
            // An outage may outlast the closing time.
            selfClearing = reply.status() != 400 || !reply.text().contains("closesAt");
            if (selfClearing) {
                return reply;
            }
        }
        return operator.post("/auctions", terms + "}");
    }

    private JsonNode settle(String path) {
        return operator.post(path + "/settlement", Map.of("assumeDelivered", true))
                .expect(200);
    }
}
