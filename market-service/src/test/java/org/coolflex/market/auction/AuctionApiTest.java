package org.coolflex.market.auction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.coolflex.market.Running.MARKET;
import static org.coolflex.market.auction.Market.OPERATOR;
import static org.coolflex.market.auction.Market.column;
import static org.coolflex.market.auction.Market.flat;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.coolflex.testing.Api;
import org.coolflex.testing.Reply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class AuctionApiTest {
    private final Api north = MARKET.newAggregator();

    @Test
    void keepsItsTermsAndFillsInTheDefaults() {
        Api once = OPERATOR.with("Idempotency-Key", UUID.randomUUID().toString());
        Reply created = once.post("/auctions", Market.terms(500, "direction", "increase"));
        JsonNode auction = north.get(created.header("Location")).expect(200);

        assertThat(auction).isEqualTo(created.expect(201));
        assertThat(Stream.of("status", "start", "direction", "priceCapPerKw", "minimumBidKw", "penaltyPerKw")
                        .map(field -> Market.text(auction.path(field))))
                .containsExactly("open", "2025-07-18T14:00:00-04:00", "increase", "4", "0", "0");
        assertThat(once.post("/auctions", Market.terms(500, "direction", "increase"))
                        .expect(201))
                .isEqualTo(auction);
    }

    @Test
    void listsPageByPage() {
        Market older = Market.call(1);
        Market newer = Market.call(2);
        JsonNode first = north.get("/auctions?limit=1").expect(200);
        JsonNode second = north.get(first.path("next").asString()).expect(200);

        assertThat(first.path("items")).containsExactly(newer.read(north, ""));
        assertThat(second.path("items")).containsExactly(older.read(north, ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            demandKw      | 0                           | demandKw: 0 is not above zero
            demandKw      | 0.30000000000000004         | demandKw: 0.30000000000000004 has more than 9 decimal places
            demandKw      | 1e12                        | is above 1000000000
            priceCapPerKw | -1                          | priceCapPerKw: -1 is negative
            penaltyPerKw  | -1                          | penaltyPerKw: -1 is negative
            end           | "2025-07-18T14:00:00-04:00" | is not after start
            end           | "2026-07-18T14:00:00-04:00" | more than 31 days
            closesAt      | "2025-07-18T10:00:00-04:00" | has passed
            closesAt      | "+999999-07-18T10:00:00Z"   | is not in the years 1 to 9999
            """)
    void refusesUnsoundTerms(String field, String value, String message) {
        assertThat(OPERATOR.post("/auctions", Market.terms(5, field, Api.JSON.readTree(value)))
                        .problem(400))
                .contains(message);
    }

    @Test
    void leavesRunningTheMarketToOperators() {
        Market market = Market.call(5);

        north.post("/auctions", Market.terms(5)).problem(403);
        north.post(market.path() + "/clearing", "").problem(403);
        north.post(market.path() + "/settlement", "{}").problem(403);
        north.post(market.path() + "/cancel", "").problem(403);
        north.delete(market.path()).problem(403);
        assertThat(market.trail(OPERATOR)).containsExactly("called");
    }

    @Test
    void showsAViewerWhatItsOrganisationCalledOrBidIn() {
        Market market = Market.call(5);
        Api viewer = MARKET.as("watchful", "viewer");
        viewer.get(market.path()).problem(404);
        viewer.get(market.path() + "/audit").problem(404);
        assertThat(viewer.get("/auctions").expect(200).path("items")).isEmpty();

        market.bid(MARKET.as("watchful", "aggregator"), flat("own", 3, 1)).expect(201);
        market.bid(north, flat("other", 3, 1)).expect(201);
        market.clear();

        assertThat(column(market.read(viewer, "/clearing").path("awards"), "buildingId"))
                .containsExactly("own");
        assertThat(market.read(MARKET.as("utility", "viewer"), "/clearing").path("awards"))
                .isEmpty();
    }

    @Test
    void deletesOnlyWhatNothingDependsOn() {
        Market unused = Market.call(5);
        Market used = Market.call(5);
        used.bid(north, flat("a", 3, 1)).expect(201);

        assertThat(OPERATOR.delete(used.path()).problem(409)).contains("has bids");
        assertThat(OPERATOR.delete(unused.path()).status()).isEqualTo(204);
        OPERATOR.get(unused.path()).problem(404);
        assertThat(unused.trail(OPERATOR)).containsExactly("called", "deleted");
    }

    @Test
    void aCancelledAuctionKeepsItsBidsSealedAndGoesNoFurther() {
        Market market = Market.call(5);
        market.bid(north, flat("a", 3, 1)).expect(201);
        OPERATOR.post(market.path() + "/cancel", "").expect(200);
        OPERATOR.post(market.path() + "/cancel", "").expect(200);

        assertThat(market.bid(north, flat("a", 4, 1)).problem(409)).contains("cancelled");
        assertThat(OPERATOR.post(market.path() + "/clearing", "").problem(409)).contains("cancelled");
        assertThat(market.settle("{}").problem(409)).contains("cancelled");
        assertThat(market.read(OPERATOR, "/bids").path("items")).isEmpty();
        assertThat(market.trail(OPERATOR)).containsExactly("called", "bid-placed", "cancelled");
    }

    @Test
    void theTrailTellsWhoDidWhatAndHidesOtherBidders() {
        Market market = Market.call(5);
        market.bid(north, flat("a", 3, 1)).expect(201);
        market.bid(north, flat("a", 4, 1)).expect(201);
        assertThat(market.trail(OPERATOR)).containsExactly("called");
        market.clear();
        market.settle(Map.of("assumeDelivered", true)).expect(200);

        assertThat(market.trail(OPERATOR))
                .containsExactly("called", "bid-placed", "bid-replaced", "bid-placed", "cleared", "settled")
                .isEqualTo(market.trail(north));
        assertThat(market.trail(MARKET.newAggregator())).containsExactly("called", "cleared", "settled");
        JsonNode latest = market.read(OPERATOR, "/audit?limit=1");
        assertThat(column(latest.path("items"), "clientId")).containsExactly("operator-of-utility");
        assertThat(column(
                        OPERATOR.get(latest.path("next").asString()).expect(200).path("items"), "action"))
                .containsExactly("cleared");
    }

    @ParameterizedTest
    @CsvSource({"audit_entry", "clearing", "offer", "settlement", "settlement_line"})
    void theDatabaseRefusesToRewriteTheRecord(String table) {
        for (String sql : List.of(
                "update market.TABLE set auction_id = auction_id",
                "delete from market.TABLE",
                "truncate market.TABLE cascade")) {
            assertThatThrownBy(() -> MARKET.database().query(sql.replace("TABLE", table)))
                    .hasMessageContaining(table + " is append-only");
        }
    }

    @Test
    void describesBidsAsJsonOrAFile() {
        JsonNode body = OPERATOR.get("/v3/api-docs")
                .expect(200)
                .path("paths")
                .path("/api/v1/auctions/{id}/bids")
                .at("/post/requestBody/content");

        assertThat(body.propertyNames()).contains("application/json", "application/octet-stream");
    }
}
