package org.coolflex.market.coordination.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coolflex.market.microgrid.core.site.Battery;
import org.junit.jupiter.api.Test;

class OutsideAnswersTest {
    private static final double AGREED_KW = 0.5;
    private static final double COST_PERCENT = 0.1;
    private static final GeneratedSites.Case PAPER = GeneratedSites.paper(1, 2);

    @Test
    void findsWhereARisingMarginalCostMeetsThePrice() {
        var site = new SiteProblem(
                new double[] {1000, 1000}, new double[2], 2000, Battery.NONE, new double[] {0.5, 0.9}, 0, 2.5);

        // The cost 0.002·x² has the marginal cost 0.004·x.
        Negotiation ended = negotiate(
                site,
                Map.of(),
                terms -> Hourly.of(
                        2, t -> Math.max(0, terms.freeAnswerKw()[t] * terms.penalty() / (terms.penalty() + 0.004))));

        assertThat(ended.parties().get(0).answerKw()).containsExactly(new double[] {125, 225}, within(AGREED_KW));
    }

    @Test
    void keepsAnAggregatorThatRoundsItsAnswers() {
        var own = new Offer(Hourly.of(24, t -> 150), 0.5);

        Negotiation ended = negotiate(
                PAPER.site(),
                PAPER.offers(),
                terms -> Arrays.stream(own.answerKw(terms))
                        .map(kw -> Math.rint(kw * 10) / 10)
                        .toArray());

        assertThat(ended.converged()).isTrue();
        assertThat(ended.departures()).isEmpty();
    }

    @Test
    void leavesOutAnAggregatorThatAnswersAtRandom() {
        var random = new Random(1);

        assertOthersAreUnharmed(
                negotiate(
                        PAPER.site(),
                        PAPER.offers(),
                        terms -> random.doubles(24, 0, 300).toArray()),
                "moved against");
    }

    @Test
    void leavesOutAnAggregatorThatAnswersInWatts() {
        var own = new Offer(Hourly.of(24, t -> 150), 0.5);

        assertOthersAreUnharmed(
                negotiate(
                        PAPER.site(),
                        PAPER.offers(),
                        terms -> Arrays.stream(own.answerKw(terms))
                                .map(kw -> kw * 1000)
                                .toArray()),
                "was larger");
    }

    @Test
    void leavesOutAnAggregatorThatInsistsOnMoreThanTheNightsLoad() {
        assertOthersAreUnharmed(
                negotiate(PAPER.site(), PAPER.offers(), terms -> Hourly.of(24, t -> 3000)), "was larger");
    }

    private static void assertOthersAreUnharmed(Negotiation ended, String reason) {
        assertThat(ended.departures()).singleElement().satisfies(departure -> {
            assertThat(departure.standing()).isEqualTo(Standing.REJECTED);
            assertThat(departure.reason()).contains(reason);
        });
        assertThat(Agreement.of(PAPER.site(), PAPER.offers(), ended.parties()).cost())
                .isCloseTo(CentralMilp.cost(PAPER.site(), PAPER.offers()), withinPercentage(COST_PERCENT));
    }

    private static Negotiation negotiate(
            SiteProblem site, Map<String, Offer> offers, Function<Terms, double[]> outside) {
        var now = Negotiation.open(
                site,
                Stream.concat(Stream.of("outside"), offers.keySet().stream()).toList());
        while (!now.isOver(500)) {
            now = now.next(
                    site,
                    offers,
                    Map.of("outside", outside.apply(now.terms(now.parties().get(0)))));
        }
        return now;
    }
}
