package org.coolflex.allocation.plan.core;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.coolflex.allocation.programme.core.Limits;
import org.coolflex.allocation.programme.core.Solution;
import org.coolflex.physics.district.AcrossCores;

/** Judges one trial of stage 2, and narrows what stage 1 may promise wherever the buildings could not follow. */
final class Repair {

    /** How far the street may carry a building past its band while its unit, flat out or off, can do nothing about it. */
    static final double DRIFT_K = 0.02;

    private final Portfolio portfolio;
    private final Terms terms;
    private final Solution course;
    private final List<Trajectory> trial;
    private final Plan plan;
    private final List<Double> excessK;

    Repair(Portfolio portfolio, Terms terms, Solution course, List<Trajectory> trial) {
        this.portfolio = portfolio;
        this.terms = terms;
        this.course = course;
        this.trial = trial;
        plan = Plan.of(portfolio.blocks(), trial, terms);
        excessK = AcrossCores.map(portfolio.blocks().size(), this::excessK);
    }

    /** Tightens the portfolio and the reserve for another round, and returns whether there was anything to mend. */
    boolean tighten(Reserve reserve, boolean firstRound) {
        for (int b = 0; b < excessK.size(); b++) {
            if (excessK.get(b) > DRIFT_K) {
                portfolio.leeways().get(b).narrow(trial.get(b));
                if (!firstRound) {
                    throttle(b);
                }
            }
        }
        return reserve.cover(plan.deviationKw()) || Collections.max(excessK) > DRIFT_K;
    }

    /** A block whose street still pushes a building out of its band gets only the share of its course that fits. */
    private void throttle(int block) {
        double fraction = 0.8 * DRIFT_K / excessK.get(block);
        for (int g : portfolio.groupsOf(block)) {
            Limits limits = portfolio.chains().get(g).limits();
            double[] courseKw = course.deviationKw()[g];
            double lessKw =
                    -fraction * Math.min(0, Arrays.stream(courseKw).min().orElseThrow());
            double moreKw = fraction * Math.max(0, Arrays.stream(courseKw).max().orElseThrow());
            Arrays.setAll(limits.lessKw(), t -> Math.min(limits.lessKw()[t], lessKw));
            Arrays.setAll(limits.moreKw(), t -> Math.min(limits.moreKw()[t], moreKw));
        }
    }

    /** The trial as it is, or else shrunk towards the baseline until it keeps every band. */
    Plan safePlan() {
        double fraction = terms.split() == Split.PRO_RATA ? 1 : Math.min(1, DRIFT_K / Collections.max(excessK));
        if (fraction == 1) {
            return plan;
        }
        for (int b = 0; b < excessK.size(); b++) {
            trial.get(b).shrink(portfolio.blocks().get(b).trajectory(), fraction);
        }
        return Plan.of(portfolio.blocks(), trial, terms);
    }

    private double excessK(int block) {
        Baseline baseline = portfolio.blocks().get(block);
        double excessK = 0;
        for (int t = 0; t < baseline.steps(); t++) {
            double[] plannedC = trial.get(block).indoorC()[t];
            for (int i = 0; i < plannedC.length; i++) {
                double deviationK = plannedC[i] - baseline.trajectory().indoorC()[t][i];
                double beyondK =
                        deviationK > 0 ? deviationK - baseline.warmerK(t, i) : -deviationK - baseline.coolerK(t, i);
                excessK = Math.max(excessK, beyondK);
            }
        }
        return excessK;
    }
}
