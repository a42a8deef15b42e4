package org.coolflex.market.microgrid.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.coolflex.market.microgrid.core.dayahead.PlanProblem;
import org.coolflex.market.microgrid.core.example.ExampleSite;
import org.coolflex.market.microgrid.core.realtime.Tracking;
import org.coolflex.market.microgrid.core.site.Battery;
import org.coolflex.market.microgrid.core.site.Dispatch;
import org.coolflex.market.microgrid.core.site.Tariff;
import org.coolflex.market.microgrid.core.study.Foresight;
import org.coolflex.market.microgrid.core.study.Study;
import org.coolflex.market.microgrid.core.study.StudyOutcome;
import org.coolflex.market.microgrid.core.study.StudyProblem;
import org.coolflex.market.microgrid.core.study.Variant;
import org.junit.jupiter.api.Test;

class StudyTest {
    private static final PlanProblem DAY = ExampleSite.summerDay(ExampleSite.paper());
    private static final Variant BOTH = new Variant(Variant.Flexibility.BATTERY_AND_BUILDINGS, true, 1);
    private static final Offset<Double> MONEY = within(1e-3);

    @Test
    void pricesThatAreNotYetPublishedChangeNoDecision() {
        int now = 88;
        List<Dispatch> before = decisions(study(false, 0.12));
        StudyProblem changed = study(false, 0.12);
        Arrays.fill(changed.realTimePerKwh(), now + 1, 192, -0.9);
        Arrays.fill(changed.tariff().pricePerKwh(), 96, 192, -0.3);

        List<Dispatch> after = decisions(changed);

        assertThat(flows(after.subList(0, now + 1))).isDeepEqualTo(flows(before.subList(0, now + 1)));
        assertThat(after.get(now + 1).netImportKw(0))
                .isGreaterThan(before.get(now + 1).netImportKw(0) + 1);
    }

    @Test
    void perfectForesightDoesSeeThem() {
        StudyProblem changed = study(true, 0);
        Arrays.fill(changed.realTimePerKwh(), 89, 192, 0.9);

        assertThat(decisions(changed).get(88).netImportKw(0))
                .isGreaterThan(decisions(study(true, 0)).get(88).netImportKw(0) + 1);
    }

    @Test
    void aSiteWithNothingToSteerPaysThePlanAndItsForecastErrorAtTheRealTimePrice() {
        StudyProblem full = study(false, 0.12);
        var study = new StudyProblem(
                PlannerTest.bare(1e6, Battery.NONE),
                List.of(new StudyProblem.Day(0, 24, List.of())),
                full.conditions().map(all -> Arrays.copyOf(all, 96)),
                Tariff.of(PlannerTest.constant(96, 0.05), 0, 0),
                PlannerTest.constant(96, 0.08),
                full.foresight(),
                Tracking.PAPER,
                new double[0]);
        double netKwh = IntStream.range(0, 24)
                .mapToDouble(
                        t -> DAY.conditions().loadKw()[t] - DAY.conditions().pvKw()[t])
                .sum();

        StudyOutcome outcome = Study.run(study, BOTH, step -> {});

        double plannedKwh = outcome.dayAheadCost() / 0.05;
        assertThat(Math.abs(plannedKwh - netKwh)).isGreaterThan(1);
        assertThat(outcome.realTimeCost()).isCloseTo(0.08 * (netKwh - plannedKwh), MONEY);
        assertThat(outcome.unsteeredTotalCost()).isCloseTo(outcome.totalCost(), MONEY);
        double surplusKwh = IntStream.range(0, 24)
                .mapToDouble(t -> Math.max(
                        0, DAY.conditions().pvKw()[t] - DAY.conditions().loadKw()[t]))
                .sum();
        assertThat(outcome.selfConsumption())
                .isCloseTo(
                        1 - surplusKwh / Arrays.stream(DAY.conditions().pvKw()).sum(), within(1e-6));
    }

    private static double[][] flows(List<Dispatch> decisions) {
        return decisions.stream()
                .flatMap(each -> Stream.of(each.netImportKw(), each.pvKw(), each.batteryKwh(), each.hvacKw()))
                .toArray(double[][]::new);
    }

    private static List<Dispatch> decisions(StudyProblem study) {
        List<Dispatch> decisions = new ArrayList<>();
        Study.run(study, BOTH, step -> decisions.add(step.dispatch()));
        return decisions;
    }

    /** Two days that are alike. */
    private static StudyProblem study(boolean perfect, double pvError) {
        UnaryOperator<double[]> twice = hourly ->
                IntStream.range(0, 192).mapToDouble(q -> hourly[q / 4 % 24]).toArray();
        return new StudyProblem(
                DAY.site(),
                List.of(new StudyProblem.Day(0, 24, DAY.regulation()), new StudyProblem.Day(24, 24, DAY.regulation())),
                DAY.conditions().map(twice),
                DAY.tariff().map(twice),
                twice.apply(DAY.tariff().pricePerKwh()),
                new Foresight(perfect, pvError, 0.005, 1, 7),
                Tracking.PAPER,
                new double[0]);
    }
}
