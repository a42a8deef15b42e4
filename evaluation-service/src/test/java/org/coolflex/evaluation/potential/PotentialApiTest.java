package org.coolflex.evaluation.potential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coolflex.evaluation.Running.EVALUATION;

import java.util.Map;
import org.assertj.core.data.Offset;
import org.assertj.core.data.Percentage;
import org.coolflex.testing.Api;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class PotentialApiTest {
    private static final Offset<Double> EXACT = within(1e-6);
    /** The prices are known to a hundredth, and half of that moves the willingness by 0.0025. */
    private static final Offset<Double> WILLINGNESS = within(0.001);
    /** Four standard errors of the power of 6,000 drawn units. */
    private static final Percentage SAMPLING = withinPercentage(0.4);

    private static final String HOT = "'outdoorC':{'constant':34}";
    private static final String TARIFF = ",'hours':3,'pricePerKwh':{'values':[0.25,0.53,0.82]}";
    /** It draws 0.1 kW for each kelvin of lift, and 0.2 kW more in full sun. */
    private static final String ONE_ROOM = """
            unit_id,setpoint_c,resistance_k_per_kw,capacity_kj_per_k,eer,rated_kw,solar_m2
            a,26,4,3000,2.5,1.25,0.5
            """;

    private final Api api = EVALUATION.newAggregator();

    @Test
    void thePapersFleetAndWillingnessAreReproduced() {
        String fleet = api.create(
                "/fleets", api.get("/examples/fleet?kind=on-off&units=6000").text());
        JsonNode result = potential(fleet, HOT + TARIFF + ",'basePricePerKwh':0.53,'comfort':{'rangeK':2}");
        assertThat(hours(result, "willingness")).containsExactly(new double[] {-0.1653, 0, 0.2434}, WILLINGNESS);
        assertThat(hours(result, "baselineKw")[1]).isCloseTo(2066, SAMPLING);
        assertThat(hours(result, "reductionKw")[1]).isCloseTo(258, SAMPLING);
        assertThat(hours(result, "reductionKw")[2]).isCloseTo(258 * (1 + 2 * 0.2434), SAMPLING);
        assertThat(result.path("filledInUnits").asInt()).isZero();
    }

    @Test
    void aRoomsRangeFollowsTheWeatherAndEndsAtZeroAndAtItsRating() {
        String sun = api.create("/series?unit=WPerM2", "time,ghi\n2025-07-18T04:00Z,0\n2025-07-18T06:00Z,1000");
        JsonNode result = potential(
                room(),
                "'hours':4,'outdoorC':{'values':[20,26.5,30,36]},'irradianceWPerM2':{'seriesId':'" + sun
                        + "'},'comfort':{'rangeK':2}");
        assertThat(hours(result, "baselineKw")).containsExactly(new double[] {0, 0.05, 0.6, 1.2}, EXACT);
        assertThat(hours(result, "minKw")).containsExactly(new double[] {0, 0, 0.5, 1.1}, EXACT);
        assertThat(hours(result, "maxKw")).containsExactly(new double[] {0, 0.15, 0.7, 1.25}, EXACT);
        assertThat(hours(result, "increaseKw")).containsExactly(new double[] {0, 0.1, 0.1, 0.05}, EXACT);
        assertThat(hours(result, "willingness")).containsOnly(0);
    }

    @Test
    void theBoundsEncloseTheThermostatsExactDutyCycle() {
        JsonNode result = potential(room(), HOT);
        // Off, the room heads for 34 °C; on, for 34 − 4·2.5·1.25 = 21.5 °C. It cycles between 25.5 and 26.5 °C.
        double off = Math.log((34 - 25.5) / (34 - 26.5));
        double on = Math.log((26.5 - 21.5) / (25.5 - 21.5));
        assertThat(hours(result, "baselineLowKw")).hasSize(24).containsOnly(new double[] {0.75}, EXACT);
        assertThat(hours(result, "baselineHighKw")).containsOnly(new double[] {0.85}, EXACT);
        assertThat(1.25 * on / (on + off))
                .isBetween(hours(result, "baselineLowKw")[0], hours(result, "baselineHighKw")[0]);
    }

    @Test
    void theRangeIsWhereTheVoteStaysWithinItsLimit() {
        JsonNode line = potential(room(), HOT + ",'comfort':{'model':'simplified','pmvLimit':1}");
        assertThat(line.path("rangeK").asDouble()).isCloseTo(2 * 58.15 * (0.0775 + 0.1) / 3.76, EXACT);
        assertThat(line.path("warnings").toString()).contains("2.75 K, beyond the tolerance_k");

        // ASHRAE 55's table has votes of −0.5 at 24.7 °C and 16%, and of +0.5 at 27.9 °C and 13%.
        JsonNode fanger = potential(room(), HOT + ",'comfort':{'met':1.1,'humidityPercent':15}");
        assertThat(fanger.path("rangeK").asDouble()).isCloseTo(27.9 - 24.7, within(0.25));
    }

    @Test
    void demographicsSetTheSensitivityAndTheMedianPriceIsTheBase() {
        JsonNode result = potential(
                room(),
                HOT + TARIFF + ",'willingness':{'households':{'educationYears':12,'relativeIncome':5,'ageYears':50}}");
        // The largest factor, education's 0.8, cancels.
        double phi = Math.exp(-0.15 * 3) * Math.exp(-0.25);
        assertThat(hours(result, "willingness")[2]).isCloseTo(phi * (1 - Math.exp(0.53 / 0.82 - 1)), EXACT);
    }

    @Test
    void veryCheapPowerClosesTheRangeButNeverTurnsItOver() {
        JsonNode result = potential(room(), HOT + ",'pricePerKwh':{'constant':-3},'basePricePerKwh':0.5");
        assertThat(hours(result, "reductionKw")).containsOnly(0);
        assertThat(hours(result, "minKw")).isEqualTo(hours(result, "maxKw"));
    }

    @Test
    void aBadRequestIsRefusedAtOnceByItsField() {
        String fleet = room();
        Map.of(
                        "'outdoorC':{}",
                        "outdoorC: give exactly one",
                        "'outdoorC':{'values':[1,2,3,4,5,6,7]}",
                        "outdoorC.values: 7 values",
                        HOT + ",'hours':0",
                        "hours: 0",
                        HOT + ",'basePricePerKwh':1",
                        "basePricePerKwh: ",
                        HOT + ",'pricePerKwh':{'constant':0}",
                        "pricePerKwh: no price is above zero",
                        HOT + ",'willingness':{'sensitivity':2}",
                        "willingness.sensitivity: 2",
                        HOT + ",'comfort':{'pmvLimit':-1}",
                        "comfort.pmvLimit: -1")
                .forEach((fields, message) -> assertThat(
                                api.post("/potentials", request(fleet, fields)).problem(400))
                        .startsWith(message));
        EVALUATION.newAggregator().post("/potentials", request(fleet, HOT)).problem(404);
    }

    private String room() {
        return api.create("/fleets", ONE_ROOM);
    }

    private static String request(String fleet, String fields) {
        return ("{'fleetId':'" + fleet + "','start':'2025-07-18T00:00-04:00'," + fields + "}").replace('\'', '"');
    }

    private JsonNode potential(String fleet, String fields) {
        return api.run("/potentials", request(fleet, fields)).path("result");
    }

    private static double[] hours(JsonNode result, String name) {
        return result.path("series")
                .path(name)
                .valueStream()
                .mapToDouble(JsonNode::asDouble)
                .toArray();
    }
}
