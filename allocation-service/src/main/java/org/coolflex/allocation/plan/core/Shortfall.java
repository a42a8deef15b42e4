package org.coolflex.allocation.plan.core;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coolflex.allocation.programme.core.Chain;
import org.coolflex.allocation.programme.core.Demand;
import org.coolflex.allocation.programme.core.Order;
import org.coolflex.allocation.programme.core.Prices;
import org.coolflex.allocation.programme.core.Programme;
import org.coolflex.physics.Direction;
import org.coolflex.physics.numeric.Figures;

/** Explains a short plan: what it delivers, what holds it back, and what would help, found by solving stage 1 without it. */
final class Shortfall {

    /** A change is worth naming if it would deliver this much more, or everything. */
    private static final double NOTABLE = 1.02;

    private final Commission commission;
    private final Plan plan;
    private final Terms terms;
    private final List<Chain> chains;
    private final Runnable heartbeat;

    Shortfall(List<Baseline> blocks, Commission commission, Plan plan, Runnable heartbeat) {
        this.commission = commission;
        this.plan = plan;
        this.heartbeat = heartbeat;
        terms = commission.terms(blocks);
        chains = Portfolio.of(blocks, 1).chains();
    }

    String reason() {
        Demand demand = terms.demand();
        double pooledKwh = deliveredKwh(demand, terms.prices().forSolving());
        double ableKwh = deliveredKwh(demand, Prices.DELIVERY);
        double unlimitedKwh = deliveredKwh(demand.withReboundLimit(Double.POSITIVE_INFINITY), Prices.DELIVERY);
        boolean priced = notablyMore(ableKwh, pooledKwh);

        List<String> sentences = new ArrayList<>();
        IntStream.range(0, commission.orders().size())
                .forEach(i -> describe(i, !priced).ifPresent(sentences::add));
        if (priced) {
            sentences.add(
                    "At these prices more response would cost more than its shortfall; raise prices.shortfallPerKwh.");
        }
        if (notablyMore(unlimitedKwh, ableKwh)) {
            sentences.add("A reboundLimitKw above %s would let the buildings prepare and deliver more."
                    .formatted(rounded(demand.reboundLimitKw())));
        }
        if (!commission.cooperation() && notablyMore(pooledKwh, deliveredKwh(plan.deviationKw()))) {
            sentences.add(
                    "Each player answers its own share alone; with cooperation, others could take what it cannot.");
        }
        return String.join(" ", sentences);
    }

    private Optional<String> describe(int index, boolean withCause) {
        Order order = commission.orders().get(index);
        if (order.steps().allMatch(t -> terms.demand().deliveredAt(t, plan.deviationKw()[t]))) {
            return Optional.empty();
        }
        var deliveredKw = order.steps()
                .mapToDouble(t -> Math.max(0, order.direction().sign() * plan.deviationKw()[t]))
                .summaryStatistics();
        return Optional.of("orders[%d] asks for %s kW %s and gets %s kW on average, %s kW at its weakest step%s."
                .formatted(
                        index,
                        Figures.plain(order.minKw()),
                        order.direction() == Direction.REDUCE ? "less" : "more",
                        rounded(deliveredKw.getAverage()),
                        rounded(deliveredKw.getMin()),
                        withCause ? ": " + cause(order) : ""));
    }

    private String cause(Order order) {
        boolean reduce = order.direction() == Direction.REDUCE;
        double roomKw = order.steps()
                .mapToDouble(t -> chains.stream()
                        .map(Chain::limits)
                        .mapToDouble(limits -> (reduce ? limits.lessKw() : limits.moreKw())[t])
                        .sum())
                .min()
                .orElseThrow();
        String band = "would take buildings %s their comfort bands".formatted(reduce ? "above" : "below");
        if (roomKw >= order.minKw()) {
            return "more " + band;
        }
        String power = (reduce
                        ? "the air conditioners that take part draw as little as %s kW then"
                        : "the air conditioners that take part have as little as %s kW to spare then")
                .formatted(rounded(roomKw));
        return roomKw > 0 ? power + ", and using it for long " + band : power;
    }

    private double deliveredKwh(Demand demand, Prices prices) {
        return deliveredKwh(terms.solver()
                .solve(new Programme(chains, demand, prices), heartbeat)
                .totalKw());
    }

    /** Only the firm part of the orders counts. */
    private double deliveredKwh(double[] deviationKw) {
        return askedKwh() - terms.demand().shortfallKwh(deviationKw);
    }

    private double askedKwh() {
        return Sums.of(terms.demand().minKw()) * terms.demand().stepHours();
    }

    private boolean notablyMore(double kwh, double thanKwh) {
        double noiseKwh = new Programme(chains, terms.demand(), terms.prices()).resolutionKw()
                * terms.demand().steps();
        boolean whole = kwh > askedKwh() - noiseKwh;
        return kwh > (whole ? 1 : NOTABLE) * thanKwh + noiseKwh;
    }

    private static String rounded(double kw) {
        return BigDecimal.valueOf(kw)
                .setScale(Math.abs(kw) < 100 ? 2 : 0, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
