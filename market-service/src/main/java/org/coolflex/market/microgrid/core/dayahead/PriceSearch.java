package org.coolflex.market.microgrid.core.dayahead;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.coolflex.market.microgrid.core.linear.LinearProgram;
import org.coolflex.market.microgrid.core.pricing.Pool;

/**
 * Column generation between the site and its rooms. The inner master falls and the outer one rises until they meet.
 * If the relaxed site then does something impossible, such as charging and discharging at once, each master proposes
 * whole choices in turn and the search goes on with those fixed, as in Benders' method.
 */
final class PriceSearch {
    private static final int MOST_QUESTIONS = 150;
    /** A round of proposals that leaves more than this share of the gap has stalled. */
    private static final double STALLED = 0.8;

    private static final int MOST_STALLS = 2;
    private static final int MOST_NODES = 500;

    private final Stage stage;
    private final Pool pool;
    private final InnerMaster inner;
    private final OuterMaster outer;
    private final Set<BitSet> tried = new HashSet<>();
    private int questions;

    /** The best mix found, the prices behind it, and a value below which there is none. */
    record Result(Mix mix, double[] prices, double bound) {}

    private PriceSearch(Stage stage, Pool pool, InnerMaster inner, OuterMaster outer) {
        this.stage = stage;
        this.pool = pool;
        this.inner = inner;
        this.outer = outer;
    }

    /** Searches from a pool that has been asked at least once. */
    static Result run(Stage stage, Pool pool) {
        try (var inner = new InnerMaster(LinearProgram.relaxed(), stage, pool);
                var outer = new OuterMaster(LinearProgram.relaxed(), stage, pool)) {
            var search = new PriceSearch(stage, pool, inner, outer);
            Result relaxed = search.converge(Double.POSITIVE_INFINITY);
            return inner.site().isPossible() ? relaxed : search.withWholeChoices(relaxed.bound);
        }
    }

    private Result withWholeChoices(double relaxedBound) {
        double bound = relaxedBound;
        Result best = convergeWith(bestKnownChoices(), Double.POSITIVE_INFINITY);
        int stalls = 0;
        while (stalls < MOST_STALLS && !best.mix.value().isNear(bound, 2)) {
            double gap = best.mix.value().total() - bound;
            BitSet hopeful;
            try (var whole = new OuterMaster(LinearProgram.integral(MOST_NODES), stage, pool)) {
                bound = Math.max(bound, whole.solve());
                hopeful = whole.site().choices();
            } catch (LinearProgram.Failure noProposal) {
                // The plan and the bound so far both stand; only the gap between them stays open.
                break;
            }
            if (best.mix.value().isNear(bound, 2) || tried.contains(hopeful)) {
                break;
            }
            best = better(best, hopeful);
            BitSet known = bestKnownChoices();
            best = tried.contains(known) ? best : better(best, known);
            stalls += best.mix.value().total() - bound > STALLED * gap ? 1 : 0;
        }
        return new Result(best.mix, best.prices, bound);
    }

    private BitSet bestKnownChoices() {
        try (var whole = new InnerMaster(LinearProgram.integral(MOST_NODES), stage, pool)) {
            whole.solve();
            return whole.site().choices();
        } catch (LinearProgram.Failure noProposal) {
            inner.solve();
            return inner.site().choices();
        }
    }

    private Result better(Result best, BitSet choices) {
        Result other = convergeWith(choices, best.mix.value().total());
        return other.mix.value().total() < best.mix.value().total() ? other : best;
    }

    private Result convergeWith(BitSet choices, double cutoff) {
        tried.add(choices);
        inner.site().fix(choices);
        outer.site().fix(choices);
        return converge(cutoff);
    }

    private Result converge(double cutoff) {
        for (int round = 0; ; round++) {
            Mix mix = inner.solve();
            double bound = outer.solve();
            if (mix.value().isNear(bound, 1) || bound >= cutoff || questions >= MOST_QUESTIONS) {
                return new Result(mix, outer.prices(), bound);
            }
            // The inner prices alone swing wildly, so most questions lie halfway to the outer ones (in-out separation).
            double[] prices = inner.prices();
            if (round % 4 != 0) {
                double[] steady = outer.prices();
                Arrays.setAll(prices, t -> (prices[t] + steady[t]) / 2);
            }
            pool.ask(prices);
            questions++;
        }
    }
}
