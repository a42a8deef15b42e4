package org.coolflex.market.coordination.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.coolflex.market.microgrid.core.site.Battery;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccuracyTest {
    private static final int MOST_ROUNDS = 500;
    private static final double COST_PERCENT = 0.1;
    private static final double ROUNDING = 1e-6;

    private final List<Integer> rounds = new ArrayList<>();
    private double worstGapPercent;
    private double worstBalanceKw;

    @Test
    void meetsTheCentralCostOnAHundredSites() {
        IntStream.range(0, 100).forEach(seed -> compare("varied " + seed, GeneratedSites.varied(seed)));
        report("Varied sites");
    }

    @Test
    void needsAtMostTwentyRoundsWithThePapersParameters() {
        IntStream.range(0, 100).forEach(seed -> compare("paper " + seed, GeneratedSites.paper(seed, 1 + seed % 10)));
        report("The paper's parameters");

        assertThat(rounds).allSatisfy(count -> assertThat(count).isLessThanOrEqualTo(20));
    }

    @ParameterizedTest
    @CsvSource({
        "24, 0, 0, 0.5, 2.5, 50",
        "24, 100, 0, 0.5, 2.5, 0",
        "24, 100, 500, 0.5, 2.5, 50",
        "24, 100, 0, 0, 0, 50",
        "24, 100, 0, -0.2, 2.5, 50",
        "24, 100, 0, 0.9, 2.5, 5000",
        "24, 100, 0, 0.5, 1000000, 50",
        "24, 0.5, 0, 0.9, 2.5, 0.2",
        "24, 5000000, 0, 0.9, 2.5, 300",
        "24, 100, 0, 1500, 90000, 50",
        "1, 100, 0, 0.5, 2.5, 50",
        "168, 100, 10, 0.5, 2.5, 50"
    })
    void meetsTheCentralCostAtTheExtremes(
            int hours, double loadKw, double pvKw, double price, double shedding, double potentialKw) {
        var site = new SiteProblem(
                Hourly.of(hours, t -> loadKw * (t % 5 == 4 ? 0 : 1)),
                Hourly.of(hours, t -> pvKw),
                0.8 * loadKw,
                new Battery(10, 10, 0.9, 0, 20, 20),
                Hourly.of(hours, t -> price * (1 + t % 3 / 10.0)),
                0,
                shedding);

        compare(
                "extreme",
                new GeneratedSites.Case(site, Map.of("a", new Offer(Hourly.of(hours, t -> potentialKw), 0.58))));
    }

    private void compare(String name, GeneratedSites.Case given) {
        SiteProblem site = given.site();
        Negotiation ended = Negotiation.open(site, List.copyOf(given.offers().keySet()))
                .conclude(site, given.offers(), MOST_ROUNDS, share -> {});
        var agreement = Agreement.of(site, given.offers(), ended.parties());
        var check = CoordinationCheck.replay(site, given.offers(), agreement);
        double central = CentralMilp.cost(site, given.offers());
        double gapPercent = 100 * Math.abs(agreement.cost() - central) / Math.max(1, Math.abs(central));

        assertThat(ended.converged()).as(name).isTrue();
        assertThat(ended.departures()).as(name).isEmpty();
        assertThat(gapPercent).as(name).isLessThan(COST_PERCENT);
        assertThat(List.of(
                        check.maxBalanceErrorKw(),
                        check.maxLimitExcessKw(),
                        check.maxSimultaneousKw(),
                        check.maxBatteryErrorKwh(),
                        check.costError() / Math.max(1, Math.abs(central))))
                .as(name)
                .allSatisfy(error -> assertThat(error).isLessThan(ROUNDING));
        rounds.add(ended.residuals().size());
        worstGapPercent = Math.max(worstGapPercent, gapPercent);
        worstBalanceKw = Math.max(worstBalanceKw, check.maxBalanceErrorKw());
    }

    private void report(String title) {
        Collections.sort(rounds);
        int count = rounds.size();
        System.out.printf(
                "%s: rounds %d least, %d median, %d ninth decile, %d most; worst gap %.4f%%; worst imbalance %.1e kW%n",
                title,
                rounds.get(0),
                rounds.get(count / 2),
                rounds.get(count * 9 / 10),
                rounds.get(count - 1),
                worstGapPercent,
                worstBalanceKw);
    }
}
