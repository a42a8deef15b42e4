package org.coolflex.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coolflex.testing.Api;
import org.coolflex.testing.Reply;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** From bid to payment through the gateway, on baselines that the evaluation service makes. */
class MeteredSettlementTest {
    private static final ZoneId ZONE = ZoneId.of("America/New_York");

    private final Api operator = Running.STACK.operator();
    private final Api north = operator.newClient("metered-" + UUID.randomUUID(), "aggregator");

    /** An auction that has cleared, with the id of its first award: 100 kW at a price of 2. */
    private record Awarded(String path, String awardId) {}

    @Test
    void paysWhatTheMeterShowsAndSkipsTheBuildingsEarlierEvents() {
        String meter = meter(Map.of(15, 50, 16, 100, 18, 140));
        operator.post(award(15, "reduce").path() + "/cancel", "").expect(200);
        award(16, "reduce");
        Awarded today = award(18, "reduce");

        JsonNode line = settle(today, meter, Map.of()).expect(200).at("/lines/0");

        // The 16th is skipped and the cancelled 15th is not: nine days at 200 kW and one at 50 give a baseline of 185.
        assertThat(line.path("deliveredKw").decimalValue()).isEqualByComparingTo("45");
        assertThat(line.path("payment").decimalValue()).isEqualByComparingTo("90");
        assertThat(line.path("source").asString()).isEqualTo("metered");
        assertThat(operator.get("/baselines/" + line.path("baselineId").asString())
                        .expect(200)
                        .at("/request/excludedDays"))
                .extracting(JsonNode::asString)
                .containsExactly("2025-07-16");
    }

    @Test
    void measuresAnIncreaseByTheChosenMethod() {
        String meter = meter(Map.of(17, 220, 18, 290));

        JsonNode statement = settle(award(18, "increase"), meter, Map.of("method", "high-x-of-y", "x", 2, "y", 5))
                .expect(200);

        // The two highest days average 210 kW, so 80 kW are paid.
        assertThat(statement.at("/lines/0/payment").decimalValue()).isEqualByComparingTo("160");
    }

    @Test
    void paysNothingWhereTheLoadMovedTheWrongWay() {
        JsonNode line = settle(award(18, "reduce"), meter(Map.of(18, 230)), Map.of())
                .expect(200)
                .at("/lines/0");

        assertThat(line.path("deliveredKw").decimalValue()).isEqualByComparingTo("-30");
        assertThat(line.path("payment").decimalValue()).isZero();
    }

    @Test
    void aCorrectionCanNameAMeterButNotOneThatPaysAnotherLine() {
        Awarded awarded = award(18, "reduce");
        String meter = meter(Map.of(18, 140));
        String kiosk = settle(awarded, meter, Map.of())
                .expect(200)
                .at("/lines/1/awardId")
                .asString();

        assertThat(correct(awarded, kiosk, meter).problem(400)).contains("also the meter of building \"library\"");
        JsonNode corrected =
                correct(awarded, awarded.awardId(), meter(Map.of(18, 130))).expect(201);
        assertThat(corrected.path("change").decimalValue()).isEqualByComparingTo("20");
    }

    @Test
    void aMeterThatCannotBeReadIsNamedAndSettlesNothing() {
        Awarded early = award(2, "reduce");

        assertThat(settle(early, meter(Map.of()), Map.of()).problem(400)).contains("deliveries[0]", "\"library\"");
        assertThat(settle(early, UUID.randomUUID().toString(), Map.of()).problem(404))
                .contains("deliveries[0]");
        operator.get(early.path() + "/settlement").problem(404);
    }

    /** Hourly readings of 200 kW from 1 to 18 July 2025, but for the given kW from 14:00 to 16:00 on some days. */
    private String meter(Map<Integer, Integer> kwByDay) {
        String rows = IntStream.range(0, 18 * 24)
                .mapToObj(hour -> LocalDate.of(2025, 7, 1)
                        .atStartOfDay(ZONE)
                        .plusHours(hour)
                        .toOffsetDateTime())
                .map(time ->
                        time + "," + (time.getHour() / 2 == 7 ? kwByDay.getOrDefault(time.getDayOfMonth(), 200) : 200))
                .collect(Collectors.joining("\n", "time,power\n", "\n"));
        return north.create("/series?unit=kW", rows);
    }

    private Awarded award(int day, String direction) {
        OffsetDateTime start =
                LocalDate.of(2025, 7, day).atTime(14, 0).atZone(ZONE).toOffsetDateTime();
        String path = "/auctions/"
                + operator.create(
                        "/auctions",
                        Map.of(
                                "name",
                                "Peak",
                                "start",
                                start.toString(),
                                "end",
                                start.plusHours(2).toString(),
                                "direction",
                                direction,
                                "demandKw",
                                101));
        north.create(path + "/bids", "building_id,start_price_per_kw,kw,slope\nlibrary,1,100,0.01\nkiosk,2,1,0\n");
        return new Awarded(
                path,
                operator.post(path + "/clearing", "")
                        .expect(200)
                        .at("/awards/0/id")
                        .asString());
    }

    private Reply settle(Awarded awarded, String seriesId, Map<String, Object> baseline) {
        return operator.post(
                awarded.path() + "/settlement",
                Map.of(
                        "deliveries",
                        List.of(Map.of("awardId", awarded.awardId(), "seriesId", seriesId)),
                        "assumeDelivered",
                        true,
                        "timeZone",
                        ZONE.getId(),
                        "baseline",
                        baseline));
    }

    private Reply correct(Awarded awarded, String awardId, String seriesId) {
        return operator.post(
                awarded.path() + "/settlement/corrections",
                Map.of(
                        "corrects",
                        1,
                        "reason",
                        "New readings",
                        "deliveries",
                        List.of(Map.of("awardId", awardId, "seriesId", seriesId))));
    }
}
