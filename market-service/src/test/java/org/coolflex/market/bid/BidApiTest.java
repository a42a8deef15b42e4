package org.coolflex.market.bid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coolflex.market.Running.MARKET;
import static org.coolflex.market.auction.Market.OPERATOR;
import static org.coolflex.market.auction.Market.column;
import static org.coolflex.market.auction.Market.flat;

import java.util.List;
import java.util.Map;
import org.coolflex.market.auction.Market;
import org.coolflex.testing.Api;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class BidApiTest {
    private static final String HEADER = "building_id,start_price_per_kw,kw,slope,surplus_share\n";

    private final Api north = MARKET.newAggregator();

    @Test
    void previewsTheCurvesOfTheCaseStudy() {
        JsonNode preview = north.post("/bid-previews", Market.caseStudy("0.5")).expect(200);
        JsonNode buildings = preview.path("buildings");

        assertThat(column(buildings, "pricePerKw")).containsExactly("3", "3.4", "3.7", "4");
        assertThat(column(buildings, "fixedIncome")).containsExactly("250", "226", "426", "400");
        assertThat(column(buildings, "surplus")).containsExactly("200", "114", "314", "0");
        assertThat(column(buildings.at("/1/stages"), "pricePerKw")).containsExactly("1.2", "2.2", "3.4");
        // Trapezia: 30 × 0.9, 40 × 1.7 and 30 × 2.8.
        assertThat(column(buildings.at("/1/stages"), "cost")).containsExactly("27", "68", "84");
        assertThat(column(preview.path("offer"), "cumulativeKw")).containsExactly("150", "250", "450", "550");
    }

    @Test
    void aPreviewCanBeHeldToAnAuctionsTerms() {
        Market market = Market.call(5, "priceCapPerKw", 3.5);
        String id = market.read(north, "").path("id").asString();

        assertThat(north.post("/bid-previews?auctionId=" + id, Market.caseStudy("0.5"))
                        .problem(400))
                .contains("\"3\"", "price cap of 3.5");
    }

    @Test
    void aPreviewGivesBackWhatATableSaidSoThatItCanBeEdited() {
        String table = """
                building_id,start_price_per_kw,kw,slope,surplus_share,min_surplus_share
                school,0.6,30,0.02,0.8,0.2
                school,,40,0.025,,
                """;

        JsonNode buildings = north.post("/bid-previews", table).expect(200).path("buildings");

        assertThat(column(buildings, "startPricePerKw")).containsExactly("0.6");
        assertThat(column(buildings, "surplusShare")).containsExactly("0.8");
        assertThat(column(buildings, "minSurplusShare")).containsExactly("0.2");
        assertThat(column(buildings.at("/0/stages"), "slope")).containsExactly("0.02", "0.025");
    }

    @Test
    void readsATableLikeItsJson() {
        String plain = HEADER + """
                1,0,50,0.01,0.25
                1,,50,0.02,
                1,,50,0.03,
                2,0.6,30,0.02,0.25
                2,0.6,40,0.025,0.25
                2,0.6,30,0.04,0.25
                3,0.4,100,0.01,0.25
                3,,60,0.015,
                3,,40,0.035,
                4,4,100,0,
                """;
        String shuffled = """
                Building ID;Stage;Start price per kW;kW;Slope;Surplus share
                1;3;0;50;0,03;0,25
                2;2;0,6;40;0,025;0,25
                3;1;0,4;100;0,01;0,25
                4;1;4;100;0;
                1;1;0;50;0,01;0,25
                2;3;0,6;30;0,04;0,25
                3;2;0,4;60;0,015;0,25
                1;2;0;50;0,02;0,25
                2;1;0,6;30;0,02;0,25
                3;3;0,4;40;0,035;0,25
                """;
        Market market = Market.call(5);

        assertThat(stored(market, plain))
                .isEqualTo(stored(market, shuffled))
                .isEqualTo(stored(market, Market.caseStudy("0.25")));
    }

    @Test
    void warnsOfAMisspeltColumn() {
        JsonNode bid = north.post(
                        Market.call(5).path() + "/bids", HEADER.replace("surplus_", "surplas_") + "a,1,5,0,0.9\n")
                .expect(201);

        assertThat(bid.at("/warnings/0").asString()).contains("surplas_share");
    }

    @ParameterizedTest
    @ValueSource(strings = {"SCHOOL", "school.", "ｓｃｈｏｏｌ"})
    void warnsOfABuildingWhoseNameIsTypedInTwoWays(String other) {
        JsonNode preview = north.post("/bid-previews", HEADER + "school,1,10,0,\n" + other + ",1,20,0,\n")
                .expect(200);

        assertThat(column(preview.path("buildings"), "kw")).containsExactly("10", "20");
        assertThat(preview.at("/warnings/0").asString()).contains("nearly the same name", "school", other);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a,1,10,0.31,               | row 2, building_id: "a" ends at a price of 4.1 per kW, over the price cap of 4
            a,1,10,0,/a,,5,-0.1,       | row 3, slope of building "a": -0.1 is negative; costs may not fall
            a,1,-10,0,                 | row 2, kw of building "a": -10 is negative
            a,1,10,0,1.5               | row 2, surplus_share of building "a": 1.5 is above 1
            a,1,10,0,/b,1,9,0,/a,1,8,0, | row 4, building_id: "a" is repeated from row 2
            a,1,10,0,/a,1,10,0,        | row 3, building_id: "a" is repeated from row 2 with the same stage
            a,1,10,0,/a,2,20,0,        | row 3, start_price_per_kw: "2" differs from row 2
            a,,10,0,                   | building "a" has no start price
            a,1,4.9,0,                 | add up to 4.9 kW, under the auction's minimumBidKw of 5
            """)
    void namesTheRowAtFault(String rows, String message) {
        assertRefused(HEADER + rows.replace('/', '\n') + "\n", message);
    }

    @Test
    void namesTheFieldAtFault() {
        assertRefused(buildings(flat("a", 5, 4.01)), "buildings[0].buildingId: \"a\" ends at a price of 4.01");
        assertRefused(buildings(flat("a", 5, 1), flat("b", 0, 1)), "buildings[1].stages[0].kw of building \"b\": 0");
        assertRefused(buildings(flat("a", 5, -1)), "buildings[0].startPricePerKw of building \"a\": -1 is negative");
        assertRefused(buildings(flat("a", 5, 1), flat("a ", 5, 2)), "\"a\" is repeated from buildings[0]");
        assertRefused(buildings(flat(" ", 5, 1)), "cannot name a building");
        assertRefused(buildings(Map.of("buildingId", "a", "startPricePerKw", 1, "stages", List.of())), "stages of");
        assertRefused(Market.caseStudy("0.5, \"minSurplusShare\": 0.6"), "0.6 is above the surplus share of 0.5");
        assertRefused(buildings(), "the list is empty");
    }

    @Test
    void aLaterBidReplacesTheEarlierAndCanBeWithdrawn() {
        Market market = Market.call(5);
        String first = market.bid(north, flat("a", 5, 1)).header("Location");
        String second = market.bid(north, flat("b", 5, 1)).header("Location");

        assertThat(north.delete(first).problem(409)).contains("was replaced");
        assertThat(north.delete(second).status()).isEqualTo(204);
        assertThat(north.delete(second).status()).isEqualTo(204);
        assertThat(column(market.read(north, "/bids").path("items"), "status"))
                .containsExactly("withdrawn", "replaced");
        assertThat(market.clear().path("awards")).isEmpty();
    }

    @Test
    void aRetriedBidDoesNotUndoALaterOne() {
        Market market = Market.call(5);
        Api retrying = north.with("Idempotency-Key", "first");
        String first = market.bid(retrying, flat("a", 5, 1)).header("Location");
        market.bid(north, flat("b", 5, 1)).expect(201);

        assertThat(market.bid(retrying, flat("a", 5, 1)).header("Location")).isEqualTo(first);
        assertThat(column(market.clear().path("awards"), "buildingId")).containsExactly("b");
    }

    @Test
    void bidsAreSealedEvenFromOperatorsUntilTheClearing() {
        Market market = Market.call(5);
        Api rival = MARKET.newAggregator();
        String bid = market.bid(north, flat("a", 5, 1)).header("Location");
        for (Api other : List.of(OPERATOR, rival)) {
            other.get(bid).problem(404);
            other.delete(bid).problem(404);
            other.get(market.path() + "/merit-order").problem(404);
            assertThat(market.read(other, "/bids").path("items")).isEmpty();
        }
        market.clear();

        assertThat(OPERATOR.get(bid).expect(200)).isEqualTo(north.get(bid).expect(200));
        rival.get(bid).problem(404);
        assertThat(north.delete(bid).problem(409)).contains("Too late");
        assertThat(market.bid(north, flat("a", 6, 1)).problem(409)).contains("Too late");
    }

    private void assertRefused(Object bid, String message) {
        Market market = Market.call(5, "minimumBidKw", 5);
        market.bid(north, flat("earlier", 5, 4)).expect(201);

        assertThat(north.post(market.path() + "/bids", bid).problem(400)).contains(message);
        assertThat(column(market.clear().path("awards"), "buildingId")).containsExactly("earlier");
    }

    private JsonNode stored(Market market, String body) {
        String bids = market.path() + "/bids";
        return north.get(bids + "/" + north.create(bids, body)).expect(200).required("request");
    }

    private static Object buildings(Object... buildings) {
        return Map.of("buildings", List.of(buildings));
    }
}
