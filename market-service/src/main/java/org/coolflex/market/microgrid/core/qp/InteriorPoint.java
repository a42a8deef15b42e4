package org.coolflex.market.microgrid.core.qp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.coolflex.physics.district.AcrossCores;
import org.coolflex.physics.numeric.Cholesky;

/**
 * Mehrotra's predictor-corrector method. Each store eliminates its own equations, which leaves one small dense system
 * for the change in the balance's prices. The barrier is weighted by size, so a site counts as much as all its rooms.
 */
final class InteriorPoint {
    private static final int MOST_ITERATIONS = 120;
    private static final int STORES_IN_A_PART = 32;
    private static final double ACCURACY = 1e-9;
    private static final double TO_BOUNDARY = 0.99;

    private final List<List<Block>> parts = new ArrayList<>();
    private final double[] loadKw;
    private final double[] prices;
    private final double priceScale;

    InteriorPoint(List<Store> stores, double[] loadKw, double priceScale, double firstGap) {
        this.loadKw = loadKw;
        this.prices = new double[loadKw.length];
        this.priceScale = priceScale;
        for (int first = 0; first < stores.size(); first += STORES_IN_A_PART) {
            parts.add(stores.subList(first, Math.min(stores.size(), first + STORES_IN_A_PART)).stream()
                    .map(store -> new Block(store, firstGap))
                    .toList());
        }
    }

    boolean solve() {
        double weight = parts.stream()
                .flatMap(List::stream)
                .mapToDouble(Block::barrierWeight)
                .sum();
        double infeasible = 1;
        double length = 0;
        boolean accurate = false;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double taken = length;
            Sums predictor = sweep(true, (block, sums) -> {
                block.advance(taken);
                block.linearise(prices, sums);
            });
            accurate = predictor.gap <= ACCURACY * priceScale * weight && infeasible <= ACCURACY;
            if (accurate) {
                break;
            }
            Cholesky.factor(predictor.matrix);
            double[] affineChange = priceChange(predictor.matrix, predictor);
            Sums affine = sweep(false, (block, sums) -> block.direct(affineChange, sums));
            double shrink = affine.gapAfter(predictor.gap, Math.min(1, affine.longestStep())) / predictor.gap;
            double aim = Math.pow(Math.min(1, shrink), 3) * predictor.gap / weight;
            double[] change = priceChange(predictor.matrix, sweep(false, (block, sums) -> block.correct(aim, sums)));
            length = Math.min(
                    1,
                    TO_BOUNDARY
                            * sweep(false, (block, sums) -> block.direct(change, sums))
                                    .longestStep());
            if (!(length > 0)) {
                break;
            }
            for (int t = 0; t < prices.length; t++) {
                prices[t] += length * change[t];
            }
            infeasible *= 1 - length;
        }
        parts.forEach(part -> part.forEach(Block::publish));
        return accurate;
    }

    /** The change in the prices that would balance every step. */
    private double[] priceChange(double[][] factors, Sums sums) {
        double[] change = new double[loadKw.length];
        Arrays.setAll(change, t -> -loadKw[t] - sums.drawKw[t]);
        Cholesky.solve(factors, change);
        return change;
    }

    /** The parts are fixed and are added in order, so the result does not depend on the number of cores. */
    private Sums sweep(boolean withMatrix, BiConsumer<Block, Sums> work) {
        List<Sums> all = AcrossCores.map(parts.size(), part -> {
            var sums = new Sums(loadKw.length, withMatrix);
            parts.get(part).forEach(block -> work.accept(block, sums));
            return sums;
        });
        all.subList(1, all.size()).forEach(all.get(0)::add);
        return all.get(0);
    }
}
