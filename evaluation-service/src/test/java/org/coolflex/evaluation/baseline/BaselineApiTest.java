package org.coolflex.evaluation.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.coolflex.evaluation.Running.EVALUATION;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.coolflex.testing.Api;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The meters draw 100 + the day of the month + the hour of the clock, so every expected value is a sum by hand. */
class BaselineApiTest {
    private static final Offset<Double> KW = within(1e-9);
    private static final ZoneId NEW_YORK = ZoneId.of("America/New_York");
    private static final String FRIDAY_EVENT = "'start':'2025-07-18T14:00-04:00','end':'2025-07-18T16:00-04:00'";

    private final Api api = EVALUATION.newAggregator();

    @Test
    void aForecastNeedsNoReadingsOfTheEventsOwnDay() {
        String meter = meter("2025-06-01", "2025-07-17", time -> usual(time));

        JsonNode forecast =
                api.post("/baseline-forecasts", request(meter, FRIDAY_EVENT)).expect(200);

        // The 16th back to the 3rd of July: the ten business days' numbers average 9.7.
        assertThat(forecast.path("baselineKw")
                        .valueStream()
                        .mapToDouble(JsonNode::asDouble)
                        .toArray())
                .containsExactly(new double[] {123.7, 123.7, 123.7, 123.7, 124.7, 124.7, 124.7, 124.7}, KW);
        assertThat(forecast.at("/time/7").asString()).startsWith("2025-07-18T15:45");
    }

    @Test
    void tenBusinessDaysAreFoundPastWeekendsAHolidayAGapAndAnEarlierEvent() {
        String meter = meter("2025-06-01", "2025-07-19", time -> {
            if (time.toLocalDateTime().equals(LocalDateTime.parse("2025-07-10T03:00"))) {
                return Double.NaN;
            }
            return time.getDayOfYear() == 199 && time.getHour() >= 14 ? 80 : usual(time);
        });
        String request = FRIDAY_EVENT + ",'holidays':['2025-07-04'],'excludedDays':['2025-07-15']";
        JsonNode result = baseline(meter, request);

        assertThat(used(result)).isEqualTo("07-17 07-16 07-14 07-11 07-09 07-08 07-07 07-03 07-02 07-01");
        assertThat(skipped(result))
                .containsExactly(
                        "07-15 excluded",
                        "07-13 weekend",
                        "07-12 weekend",
                        "07-10 gap",
                        "07-06 weekend",
                        "07-05 weekend",
                        "07-04 holiday");
        // The days' numbers average 8.8, and the hours 10, 11 and 12 average 11.
        double ratio = (118 + 11) / (108.8 + 11);
        assertThat(result.path("adjustment").asDouble()).isCloseTo(ratio, KW);
        assertThat(baselineKw(result)).containsExactly(new double[] {122.8 * ratio, 123.8 * ratio}, KW);
        assertThat(result.path("deliveredKwh").asDouble()).isCloseTo(246.6 * ratio - 160, KW);
        assertThat(result.path("deliveredKw").asDouble()).isCloseTo(123.3 * ratio - 80, KW);
        assertThat(baseline(meter, request + ",'direction':'increase'")
                        .path("deliveredKwh")
                        .asDouble())
                .isCloseTo(160 - 246.6 * ratio, KW);
    }

    @Test
    void aSaturdayStandsOnFourWeekendDaysOrHolidays() {
        JsonNode result = baseline(
                july(),
                "'start':'2025-07-12T18:30Z','end':'2025-07-12T20:00Z','holidays':['2025-07-04'],'adjustment':'none'");
        assertThat(used(result)).isEqualTo("07-06 07-05 07-04 06-29");
        assertThat(skipped(result)).contains("07-11 business-day");
        assertThat(baselineKw(result)).containsExactly(new double[] {111 + 14, 111 + 15}, KW);
        assertThat(result.path("deliveredKwh").asDouble()).isCloseTo(1.5 * (111 - 112), KW);
    }

    @Test
    void aReadingThatIsOnlyPartlyInTheEventIsPointedOut() {
        assertThat(baseline(july(), "'start':'2025-07-18T22:30-04:00','end':'2025-07-19T00:00-04:00'")
                        .path("warnings"))
                .singleElement()
                .asString()
                .contains("spans the event's edge at 2025-07-18T22:30-04:00");
    }

    @Test
    void daysBeforeAClockChangeAreReadByTheirOwnClocks() {
        String meter = meter("2025-02-20", "2025-03-13", BaselineApiTest::usual);
        JsonNode result = baseline(meter, "'start':'2025-03-12T14:00-04:00','end':'2025-03-12T15:00-04:00'");
        assertThat(used(result)).isEqualTo("03-11 03-10 03-07 03-06 03-05 03-04 03-03 02-28 02-27 02-26");
        assertThat(baselineKw(result)).containsExactly(new double[] {(112.7 + 14) * (112 + 11) / (112.7 + 11)}, KW);
    }

    @Test
    void anHourThatWasSkippedRulesADayOutAndOneThatWasRepeatedCountsOnce() {
        String spring = meter("2025-02-20", "2025-03-16", BaselineApiTest::usual);
        assertThat(skipped(baseline(spring, "'start':'2025-03-15T02:00-04:00','end':'2025-03-15T03:00-04:00'")))
                .contains("03-09 clock-change");

        String autumn = meter(
                "2025-10-15",
                "2025-11-09",
                time -> usual(time)
                        + (time.equals(ZonedDateTime.parse("2025-11-02T01:00-05:00[America/New_York]")) ? 80 : 0));
        String unadjusted = ",'adjustment':'none'";
        JsonNode after =
                baseline(autumn, "'start':'2025-11-08T01:00-05:00','end':'2025-11-08T02:00-05:00'" + unadjusted);
        assertThat(baselineKw(after)).containsExactly(new double[] {101 + (2 + 80 / 2.0 + 1 + 26 + 25) / 4}, KW);
        JsonNode during =
                baseline(autumn, "'start':'2025-11-02T01:00-04:00','end':'2025-11-02T03:00-05:00'" + unadjusted);
        assertThat(baselineKw(during)).containsExactly(new double[] {118.75, 118.75, 119.75}, KW);
    }

    @Test
    void anEventAcrossMidnightAvoidsTheNightOfAnEarlierOne() {
        JsonNode result = baseline(
                july(),
                "'start':'2025-07-17T23:00-04:00','end':'2025-07-18T01:00-04:00','excludedDays':['2025-07-16'],"
                        + "'method':'high-x-of-y','x':1,'y':1,'adjustment':'none'");
        assertThat(skipped(result)).containsExactly("07-16 excluded", "07-15 excluded");
        assertThat(baselineKw(result)).containsExactly(new double[] {114 + 23, 115}, KW);
    }

    @Test
    void highXOfYKeepsTheDaysWithMostLoadInTheEventsHours() {
        String meter = meter(
                "2025-06-01",
                "2025-07-19",
                time -> usual(time)
                        + (time.getDayOfMonth() == 11 && time.getHour() == 15 ? 30 : 0)
                        + (time.getDayOfMonth() == 14 && time.getHour() == 20 ? 900 : 0));
        JsonNode result = baseline(meter, FRIDAY_EVENT + ",'method':'high-x-of-y','x':2,'y':5,'adjustment':'additive'");
        assertThat(used(result)).isEqualTo("07-17 07-11");
        assertThat(skipped(result)).startsWith("07-16 low-load", "07-15 low-load", "07-14 low-load", "07-13 weekend");
        assertThat(result.path("adjustmentKw").asDouble()).isCloseTo(18 - 14, KW);
        assertThat(baselineKw(result)).containsExactly(new double[] {114 + 14 + 4, 114 + 15 + 15 + 4}, KW);
    }

    @Test
    void theAdjustmentIsCappedAndNeedsALoadToDivideBy() {
        for (Map.Entry<Integer, Double> expected : Map.of(500, 1.2, 5, 0.8).entrySet()) {
            String meter =
                    meter("2025-07-01", "2025-07-19", time -> time.getDayOfMonth() == 18 ? expected.getKey() : 50);
            JsonNode result = baseline(meter, FRIDAY_EVENT);
            assertThat(result.path("adjustment").asDouble()).isCloseTo(expected.getValue(), KW);
            assertThat(result.path("warnings").toString()).contains("adjustmentCap");
        }
        JsonNode idle = baseline(meter("2025-07-01", "2025-07-19", time -> time.getHour() < 14 ? 0 : 50), FRIDAY_EVENT);
        assertThat(baselineKw(idle)).containsExactly(new double[] {50, 50}, KW);
        assertThat(idle.path("warnings").toString()).contains("no ratio");
    }

    @Test
    void fiveDaysSufficeButFourDoNotAndNoneIsOlderThan45() {
        assertThat(used(baseline(meter("2025-07-11", "2025-07-19", BaselineApiTest::usual), FRIDAY_EVENT)))
                .isEqualTo("07-17 07-16 07-15 07-14 07-11");
        assertThat(refusal(meter("2025-07-14", "2025-07-19", BaselineApiTest::usual), FRIDAY_EVENT))
                .contains("it needs 5, and only 4 of the 45", "gap: 29");
        String away = meter(
                "2025-05-01",
                "2025-07-19",
                time -> time.getDayOfYear() > 160 && time.getDayOfYear() < 199 ? Double.NaN : 1);
        assertThat(used(baseline(away, FRIDAY_EVENT))).isEqualTo("06-09 06-06 06-05 06-04 06-03");
    }

    @Test
    void whatCannotBeMeasuredIsRefusedAtOnce() {
        String meter = july();
        assertThat(refusal(meter, "'start':'2025-07-18T23:00-04:00','end':'2025-07-19T01:00-04:00'"))
                .contains("no readings from 2025-07-19T00:00-04:00 to 2025-07-19T01:00-04:00, during the event");
        assertThat(refusal(meter, "'start':'2025-07-18T14:00Z','end':'2025-07-18T14:00Z'"))
                .startsWith("end: ");
        assertThat(refusal(meter, FRIDAY_EVENT + ",'x':3")).contains("set method to high-x-of-y");
        assertThat(refusal(meter, FRIDAY_EVENT + ",'method':'high-x-of-y','x':11"))
                .startsWith("x: 11");
        assertThat(refusal(meter, FRIDAY_EVENT + ",'holidays':['July 4']")).startsWith("holidays[0]");
        String late = meter(
                "2025-07-01",
                "2025-07-19",
                time -> time.getDayOfMonth() == 18 && time.getHour() == 11 ? Double.NaN : 1);
        assertThat(refusal(late, FRIDAY_EVENT)).contains("set adjustment to none");
        String prices = api.create("/series?unit=perKwh&intervalMinutes=60", "time,price\n2025-07-18T14:00Z,1");
        assertThat(refusal(prices, FRIDAY_EVENT)).contains("holds a price");
        EVALUATION
                .newAggregator()
                .post("/baselines", request(meter, FRIDAY_EVENT))
                .problem(404);
    }

    private static double usual(ZonedDateTime time) {
        return 100 + time.getDayOfMonth() + time.getHour();
    }

    private String july() {
        return meter("2025-06-01", "2025-07-19", BaselineApiTest::usual);
    }

    /** Hourly readings in UTC; a NaN leaves its row out. */
    private String meter(String from, String to, ToDoubleFunction<ZonedDateTime> kw) {
        ZonedDateTime end = LocalDate.parse(to).atStartOfDay(NEW_YORK);
        return api.create(
                "/series?unit=kWh",
                Stream.iterate(LocalDate.parse(from).atStartOfDay(NEW_YORK), end::isAfter, time -> time.plusHours(1))
                        .filter(time -> !Double.isNaN(kw.applyAsDouble(time)))
                        .map(time -> time.toInstant() + "," + kw.applyAsDouble(time))
                        .collect(Collectors.joining("\n", "time,kwh\n", "")));
    }

    private static String request(String meter, String fields) {
        return ("{'seriesId':'" + meter + "','timeZone':'America/New_York'," + fields + "}").replace('\'', '"');
    }

    private JsonNode baseline(String meter, String fields) {
        return api.run("/baselines", request(meter, fields)).path("result");
    }

    private String refusal(String meter, String fields) {
        return api.post("/baselines", request(meter, fields)).problem(400);
    }

    private static double[] baselineKw(JsonNode result) {
        return result.at("/series/baselineKw")
                .valueStream()
                .mapToDouble(JsonNode::asDouble)
                .toArray();
    }

    private static String used(JsonNode result) {
        return result.path("daysUsed")
                .valueStream()
                .map(day -> day.asString().substring(5))
                .collect(Collectors.joining(" "));
    }

    private static List<String> skipped(JsonNode result) {
        return result.path("daysSkipped")
                .valueStream()
                .map(day -> day.path("day").asString().substring(5) + " "
                        + day.path("reason").asString())
                .toList();
    }
}
