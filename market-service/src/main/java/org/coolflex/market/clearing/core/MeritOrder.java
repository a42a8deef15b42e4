package org.coolflex.market.clearing.core;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.coolflex.market.money.core.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * A uniform-price clearing, by the rules that Qi and others take from Guangdong's market: offers are taken cheapest
 * first until they meet the demand, and the last one taken clears whole and sets the price for all.
 *
 * @param pricePerKw absent where nothing was offered
 */
public record MeritOrder(
        List<Rung> rungs, @Nullable BigDecimal pricePerKw, BigDecimal clearedKw, BigDecimal shortfallKw) {
    private static final Comparator<Submitted> BY_MERIT = Comparator.<Submitted, BigDecimal>comparing(
                    entry -> entry.offer().pricePerKw())
            .thenComparing(Submitted::time)
            .thenComparing(entry -> entry.offer().kw(), Comparator.reverseOrder())
            .thenComparing(entry -> entry.offer().organisation())
            .thenComparing(entry -> entry.offer().buildingId());

    /** An offer and when it was bid. */
    public record Submitted(Offer offer, Instant time) {}

    /** An offer in its place, counted from 1, with the kW of all offers up to and including it. */
    public record Rung(int rank, Offer offer, BigDecimal cumulativeKw, Verdict verdict) {}

    public static MeritOrder clear(List<Submitted> offers, BigDecimal demandKw) {
        if (offers.isEmpty()) {
            return new MeritOrder(List.of(), null, BigDecimal.ZERO, demandKw);
        }
        List<Submitted> sorted = offers.stream().sorted(BY_MERIT).toList();
        BigDecimal clearedKw = BigDecimal.ZERO;
        int taken = 0;
        while (taken < sorted.size() && clearedKw.compareTo(demandKw) < 0) {
            clearedKw = clearedKw.add(sorted.get(taken++).offer().kw());
        }
        Submitted marginal = sorted.get(taken - 1);
        BigDecimal shortfallKw = demandKw.subtract(clearedKw).max(BigDecimal.ZERO);

        List<Rung> rungs = new ArrayList<>(sorted.size());
        BigDecimal cumulativeKw = BigDecimal.ZERO;
        for (Submitted entry : sorted) {
            int rank = rungs.size() + 1;
            cumulativeKw = cumulativeKw.add(entry.offer().kw());
            Verdict verdict = shortfallKw.signum() > 0 ? Verdict.SHORT_SUPPLY : judge(entry, marginal, rank - taken);
            rungs.add(new Rung(rank, entry.offer(), Decimals.plain(cumulativeKw), verdict));
        }
        return new MeritOrder(
                rungs, marginal.offer().pricePerKw(), Decimals.plain(clearedKw), Decimals.plain(shortfallKw));
    }

    private static Verdict judge(Submitted entry, Submitted marginal, int placesBehind) {
        int dearer = entry.offer().pricePerKw().compareTo(marginal.offer().pricePerKw());
        if (dearer != 0) {
            return dearer < 0 ? Verdict.BELOW_PRICE : Verdict.ABOVE_PRICE;
        }
        if (placesBehind <= 0) {
            return placesBehind == 0 ? Verdict.MARGINAL : Verdict.WON_TIE;
        }
        if (entry.time().isAfter(marginal.time())) {
            return Verdict.LOST_ON_TIME;
        }
        return entry.offer().kw().compareTo(marginal.offer().kw()) < 0 ? Verdict.LOST_ON_SIZE : Verdict.LOST_ON_NAME;
    }
}
