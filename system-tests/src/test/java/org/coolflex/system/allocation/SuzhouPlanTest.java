package org.coolflex.system.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coolflex.system.allocation.Requests.numbers;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The main job on 3,076 real buildings, judged from the downloaded schedule. */
class SuzhouPlanTest {

    private static final double INTEGRATOR_TOLERANCE_K = 0.1;
    private static final double BAND_TOLERANCE_K = 0.001;

    /** Rounding of 3,076 rows. */
    private static final double SUM_TOLERANCE_KW = 0.1;

    private final Suzhou suzhou = Suzhou.get();

    @Test
    void fiveMegawattsEachWayAreMetAndEveryoneStaysComfortable() throws IOException {
        JsonNode job = suzhou.api().run("/allocations", suzhou.duckCurve(5000));
        Schedule schedule = Schedule.download(suzhou.api(), job);

        assertThat(job.at("/result/outcome").asString()).isEqualTo("met");
        for (int t = 0; t < 144; t++) {
            if (sign(t) == 0) {
                assertThat(Math.abs(schedule.deviationKw(t))).isLessThan(5000.0 / 4 + SUM_TOLERANCE_KW);
            } else {
                assertThat(sign(t) * schedule.deviationKw(t)).isCloseTo(5000, withinPercentage(0.5));
            }
        }
        assertSound(job, schedule);
    }

    @Test
    void fiveHundredMegawattsComeBackShortWithAllThatThereIs() throws IOException {
        JsonNode job = suzhou.api().run("/allocations", suzhou.duckCurve(500_000));
        Schedule schedule = Schedule.download(suzhou.api(), job);

        assertThat(job.at("/result/outcome").asString()).isEqualTo("short");
        assertThat(job.at("/result/reason").asString()).contains("orders[0]", "orders[1]", "comfort bands");
        double[] shortfallKw = numbers(job.at("/result/series/shortfallKw"));
        for (int t = 0; t < 144; t++) {
            assertThat(shortfallKw[t])
                    .isCloseTo(
                            Math.abs(sign(t)) * 500_000 - sign(t) * schedule.deviationKw(t), within(SUM_TOLERANCE_KW));
        }
        // Nothing is left over: at the end of the evening each building is at its limit, or has its unit off.
        assertThat(schedule.buildings().values())
                .allMatch(rows -> rows.soc()[125] < 0.01 || rows.plannedKw()[125] == 0);
        assertSound(job, schedule);
    }

    private void assertSound(JsonNode job, Schedule schedule) {
        assertThat(job.at("/result/check/buildingsOutOfBand").asInt(-1)).isZero();
        assertThat(schedule.buildings()).hasSize(3076);
        var indoorC = schedule.buildings().values().stream()
                .flatMapToDouble(rows -> Arrays.stream(rows.indoorC()))
                .summaryStatistics();
        assertThat(List.of(indoorC.getMin(), indoorC.getMax()))
                .allSatisfy(c -> assertThat(c).isBetween(22 - BAND_TOLERANCE_K, 26 + BAND_TOLERANCE_K));

        JsonNode weather = suzhou.api()
                .get("/weather/" + suzhou.weatherId() + "/steps?start=" + Suzhou.DAY)
                .expect(200);
        double worstK = suzhou.api()
                .get("/districts/" + suzhou.districtId() + "/model")
                .expect(200)
                .path("blocks")
                .valueStream()
                .mapToDouble(block -> disagreementK(block, weather, schedule))
                .max()
                .orElseThrow();
        System.out.printf("A separate integrator agrees with the schedule within %.3f K%n", worstK);
        assertThat(worstK).isLessThan(INTEGRATOR_TOLERANCE_K);
    }

    private static double disagreementK(JsonNode block, JsonNode weather, Schedule schedule) {
        List<Schedule.Rows> buildings = block.path("buildings")
                .valueStream()
                .map(building -> schedule.of(building.path("id").asString()))
                .toList();
        var plain = new PlainBlock(block, weather.path("warmUp"));
        double worstK = 0;
        for (int t = 0; t < 144; t++) {
            int step = t;
            plain.step(
                    weather.path("horizon").path(t),
                    buildings.stream()
                            .mapToDouble(rows -> rows.plannedKw()[step])
                            .toArray());
            for (int i = 0; i < buildings.size(); i++) {
                worstK = Math.max(
                        worstK, Math.abs(plain.indoorC(i) - buildings.get(i).indoorC()[t]));
            }
        }
        return worstK;
    }

    private static int sign(int step) {
        int hour = step / 6;
        return (hour >= 11 && hour < 14 ? 1 : 0) - (hour >= 18 && hour < 21 ? 1 : 0);
    }
}
