package org.coolflex.market.settlement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coolflex.market.Running.MARKET;
import static org.coolflex.market.auction.Market.OPERATOR;
import static org.coolflex.market.auction.Market.column;
import static org.coolflex.market.auction.Market.flat;
import static org.coolflex.market.auction.Market.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coolflex.market.auction.Market;
import org.coolflex.testing.Api;
import org.coolflex.testing.Reply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class SettlementApiTest {
    private static final Map<String, Boolean> ASSUME = Map.of("assumeDelivered", true);

    private final Api north = MARKET.newAggregator();

    /** The case study of Qi and others. They print 113.5 for the last value, but its row must add up to 800. */
    @ParameterizedTest
    @CsvSource({
        "0.25, 300 254.5 504.5, 300 145.5 295.5",
        "0.5,  350 283 583,     250 117 217",
        "0.75, 400 311.5 661.5, 200 88.5 138.5"
    })
    void reproducesTheCaseStudyToTheCent(String share, String buildings, String aggregator) {
        Market market = caseStudy(share);
        JsonNode statement = market.settle(ASSUME).expect(200);
        JsonNode lines = statement.path("lines");

        assertThat(column(lines, "fixedIncome")).containsExactly("250", "226", "426", "400");
        assertThat(column(lines, "surplus")).containsExactly("200", "114", "314", "0");
        assertThat(String.join(" ", column(lines, "buildingIncome"))).isEqualTo(buildings + " 400");
        assertThat(String.join(" ", column(lines, "aggregatorIncome"))).isEqualTo(aggregator + " 0");
        assertThat(text(statement.path("total"))).isEqualTo("2200");
        assertThat(statement.path("assumeDelivered").asBoolean()).isTrue();
        assertThat(market.read(north, "/settlement")).isEqualTo(statement);
    }

    @Test
    void scalesPartialDeliveryAndChargesThePenaltyToTheAggregator() {
        Market market = caseStudy("0.5", "penaltyPerKw", 1.5);
        JsonNode statement = market.settle(Map.of("deliveries", stated(market, 50, 130, 0, 100)))
                .expect(200);
        JsonNode lines = statement.path("lines");

        // A third of building 1's line is 200, of which 83.33 is fixed and 66.67 surplus; 100 kW are missing.
        assertThat(column(lines, "penalty")).containsExactly("150", "0", "300", "0");
        assertThat(column(lines, "payment")).containsExactly("50", "400", "-300", "400");
        assertThat(column(lines, "buildingIncome")).containsExactly("116.67", "283", "0", "400");
        assertThat(column(lines, "aggregatorIncome")).containsExactly("-66.67", "117", "-300", "0");
        assertThat(Stream.of("total", "buildingTotal", "aggregatorTotal", "penaltyTotal", "assumeDelivered")
                        .map(field -> text(statement.path(field))))
                .containsExactly("550", "799.67", "-249.67", "450", "false");
    }

    @Test
    void refusesDeliveriesThatAreMissingUnknownRepeatedOrNegative() {
        Market market = caseStudy("0.5");
        Object first = stated(market, 1).get(0);
        Map<String, Object> unknown = Map.of("awardId", UUID.randomUUID(), "deliveredKw", 1);

        assertThat(refusal(market, List.of(first))).contains("3 of 4 awards have none", "building \"2\"");
        assertThat(refusal(market, List.of(first, first))).contains("deliveries[1].awardId", "repeated");
        assertThat(refusal(market, List.of(unknown))).contains("deliveries[0].awardId", "not an award");
        assertThat(refusal(market, stated(market, 1, -1))).contains("deliveries[1].deliveredKw: -1 is negative");
        assertThat(refusal(market, List.of(Map.of("awardId", market.clear().at("/awards/0/id")))))
                .contains("either");
        OPERATOR.get(market.path() + "/settlement").problem(404);
    }

    @Test
    void oneMeterCannotPayForTwoAwards() {
        Market market = caseStudy("0.5");
        UUID meter = UUID.randomUUID();
        List<?> deliveries = column(market.clear().path("awards"), "id").stream()
                .map(id -> Map.of("awardId", id, "seriesId", meter))
                .toList();

        assertThat(refusal(market, deliveries)).contains("deliveries[1].seriesId", "paid twice");
    }

    @Test
    void waitsForTheClearingAndTheWindowUnlessItAssumesOrRehearses() {
        Market real = caseStudy("0.5", "start", "2999-07-18T14:00:00Z", "end", "2999-07-18T16:00:00Z");
        Market trial =
                caseStudy("0.5", "start", "2999-07-18T14:00:00Z", "end", "2999-07-18T16:00:00Z", "rehearsal", true);

        assertThat(Market.call(5).settle(ASSUME).problem(409)).contains("has not cleared");
        assertThat(real.settle(Map.of("deliveries", stated(real, 1, 1, 1, 1))).problem(409))
                .contains("window ends");
        assertThat(text(real.settle(ASSUME).expect(200).path("rehearsal"))).isEqualTo("false");
        assertThat(text(trial.settle(Map.of("deliveries", stated(trial, 1, 1, 1, 1)))
                        .expect(200)
                        .path("rehearsal")))
                .isEqualTo("true");
    }

    @Test
    void settlingAgainChangesNothingAndSaysSoIfItDiffers() {
        Market market = caseStudy("0.5");
        JsonNode first = market.settle(ASSUME).expect(200);
        JsonNode other =
                market.settle(Map.of("deliveries", stated(market, 0, 0, 0, 0))).expect(200);

        assertThat(other.path("lines")).isEqualTo(first.path("lines"));
        assertThat(other.at("/warnings/0").asString()).contains("changed nothing");
        assertThat(market.settle(ASSUME).expect(200)).isEqualTo(first);
        OPERATOR.post(market.path() + "/cancel", "").problem(409);
        OPERATOR.delete(market.path()).problem(409);
    }

    @Test
    void aCorrectionIsANewVersionBesideTheOld() {
        Market market = caseStudy("0.5");
        assertThat(correct(market, 1, 75).problem(409)).contains("not settled");
        JsonNode first = market.settle(ASSUME).expect(200);
        Reply reply = correct(market, 1, 75);
        JsonNode second = reply.expect(201);

        assertThat(column(second.path("lines"), "payment")).containsExactly("300", "400", "800", "400");
        assertThat(text(second.path("change"))).isEqualTo("-300");
        assertThat(north.get(reply.header("Location")).expect(200))
                .isEqualTo(second)
                .isEqualTo(market.read(north, "/settlement"));
        assertThat(market.read(north, "/settlement?version=1").path("lines")).isEqualTo(first.path("lines"));
        assertThat(market.read(MARKET.newAggregator(), "/settlement").has("reason"))
                .isFalse();
        assertThat(correct(market, 1, 80).problem(409)).contains("not the latest version, which is 2");
        north.get(market.path() + "/settlement?version=3").problem(404);
    }

    @Test
    void eachAggregatorDownloadsItsOwnStatementWithNamesAsText() {
        Market market = Market.call(10);
        market.bid(MARKET.as("east", "aggregator"), flat("=1+1", 1, 1.005), flat("b", 1, 1))
                .expect(201);
        market.bid(north, flat("secret", 1, 1)).expect(201);
        market.clear();
        JsonNode whole = market.settle(ASSUME).expect(200);
        Api viewer = MARKET.as("east", "viewer");
        List<Map<String, String>> rows =
                viewer.get(market.path() + "/statement").rows();

        assertThat(rows)
                .extracting(row -> row.get("building_id") + " " + row.get("payment"))
                .containsExactly("b 1.01", "'=1+1 1.01");
        assertThat(text(market.read(viewer, "/settlement").path("total"))).isEqualTo("2.02");
        assertThat(text(whole.path("total"))).isEqualTo("3.03");
        assertThat(OPERATOR.get(market.path() + "/statement?organisation=east").rows())
                .isEqualTo(rows);
        north.get(market.path() + "/statement?organisation=east").problem(404);
    }

    @Test
    void aShareFollowsTheBuildingsMeasuredRecord() {
        Market first = following(north, 1);
        assertThat(share(first.settle(Map.of("deliveries", stated(first, 10))))).isEqualTo("0.8");
        correct(first, 1, 50).expect(201);
        Market generous = following(north, 2);
        assertThat(share(generous.settle(Map.of("deliveries", stated(generous, 300)))))
                .isEqualTo("0.5");

        following(north, 3).settle(ASSUME).expect(200);
        Market rehearsal = following(north, 4, true);
        rehearsal.settle(Map.of("deliveries", stated(rehearsal, 0))).expect(200);
        Market namesake = following(MARKET.newAggregator(), 5);
        namesake.settle(Map.of("deliveries", stated(namesake, 0))).expect(200);
        Market later = following(north, 9);
        later.settle(Map.of("deliveries", stated(later, 0))).expect(200);

        // 50 and 100 of 200 kW count: 0.2 + 0.75 × 0.6.
        assertThat(share(following(north, 6).settle(ASSUME))).isEqualTo("0.65");
    }

    private static Market following(Api bidder, int day) {
        return following(bidder, day, false);
    }

    private static Market following(Api bidder, int day, boolean rehearsal) {
        Market market = Market.call(
                100,
                "start",
                "2025-07-0" + day + "T14:00:00Z",
                "end",
                "2025-07-0" + day + "T16:00:00Z",
                "rehearsal",
                rehearsal);
        Map<String, Object> building = new HashMap<>(flat("a", 100, 1));
        building.putAll(Map.of("surplusShare", 0.8, "minSurplusShare", 0.2));
        market.bid(bidder, building).expect(201);
        market.clear();
        return market;
    }

    private Market caseStudy(String share, Object... terms) {
        Market market = Market.call(500, terms);
        north.post(market.path() + "/bids", Market.caseStudy(share)).expect(201);
        market.clear();
        return market;
    }

    private static List<?> stated(Market market, int... kw) {
        JsonNode awards = market.read(OPERATOR, "/clearing").path("awards");
        return IntStream.range(0, kw.length)
                .mapToObj(i -> Map.of("awardId", awards.path(i).path("id"), "deliveredKw", kw[i]))
                .toList();
    }

    private static Reply correct(Market market, int version, int kw) {
        return OPERATOR.post(
                market.path() + "/settlement/corrections",
                Map.of("corrects", version, "reason", "Read again", "deliveries", stated(market, kw)));
    }

    private static String refusal(Market market, List<?> deliveries) {
        return market.settle(Map.of("deliveries", deliveries)).problem(400);
    }

    private static String share(Reply statement) {
        return text(statement.expect(200).at("/lines/0/surplusShare"));
    }
}
