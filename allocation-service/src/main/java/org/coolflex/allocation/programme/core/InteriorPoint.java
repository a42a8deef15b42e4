package org.coolflex.allocation.programme.core;

import java.util.Optional;

/**
 * Mehrotra's predictor-corrector method ("On the implementation of a primal-dual interior point method") on a {@link
 * StandardForm}. It stops on a certificate rather than on its own progress: the rows hold, and the cost is within a
 * hair of the Lagrangian bound, which is valid for any duals because every variable is boxed.
 */
final class InteriorPoint {

    private static final int MAX_ITERATIONS = 200;
    private static final double RESIDUAL_K = 1e-7;
    private static final double RELATIVE_GAP = 1e-7;
    private static final double TO_BOUNDARY = 0.995;

    private final StandardForm form;
    private final int size;
    private final double[] x;
    private final double[] y;
    private final double[] dx;
    private final double[] dy;
    private final double[] residual;
    private final double[] reducedCost;
    private final double[] diagonal;
    private final double[] gradient;
    private final Barrier floor;
    private final Barrier ceiling;
    private final NewtonSystem newton;

    /** The money at stake in a typical variable. */
    private final double stake;

    private InteriorPoint(StandardForm form) {
        this.form = form;
        size = form.cost.length;
        x = new double[size];
        dx = new double[size];
        reducedCost = new double[size];
        diagonal = new double[size];
        gradient = new double[size];
        y = new double[form.rows()];
        dy = new double[form.rows()];
        residual = new double[form.rows()];
        double[] halfWidth = new double[size];
        double sum = 0;
        for (int j = 0; j < size; j++) {
            halfWidth[j] = (form.upper[j] - form.lower[j]) / 2;
            x[j] = form.lower[j] + halfWidth[j];
            sum += Math.abs(form.cost[j]) * halfWidth[j];
        }
        stake = sum / size;
        floor = new Barrier(1, halfWidth, form.cost, stake);
        ceiling = new Barrier(-1, halfWidth, form.cost, stake);
        newton = new NewtonSystem(form, diagonal);
    }

    static Optional<Solution> solve(Programme programme, Runnable heartbeat) {
        var method = new InteriorPoint(new StandardForm(programme));
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            if (method.optimal()) {
                return Optional.of(method.form.solution(method.x, method.y));
            }
            heartbeat.run();
            method.iterate();
        }
        return Optional.empty();
    }

    private boolean optimal() {
        double residualK = form.residual(x, residual);
        form.reducedCost(y, reducedCost);
        double cost = 0;
        double bound = 0;
        for (int j = 0; j < size; j++) {
            cost += form.cost[j] * x[j];
            bound += reducedCost[j] * (reducedCost[j] > 0 ? form.lower[j] : form.upper[j]);
        }
        return residualK <= RESIDUAL_K
                && Math.abs(cost - bound) <= RELATIVE_GAP * (Math.abs(cost + form.penalty) + stake);
    }

    private void iterate() {
        for (int j = 0; j < size; j++) {
            diagonal[j] = floor.curvature(j) + ceiling.curvature(j);
        }
        newton.factor();
        double gap = gapAfter(0, 0);
        floor.aimAtZero();
        ceiling.aimAtZero();
        findDirection();
        double centring = Math.pow(gapAfter(primalStep(1), dualStep(1)) / gap, 3);
        floor.aimAt(centring * gap / (2 * size));
        ceiling.aimAt(centring * gap / (2 * size));
        findDirection();
        move(primalStep(TO_BOUNDARY), dualStep(TO_BOUNDARY));
    }

    private void findDirection() {
        for (int j = 0; j < size; j++) {
            gradient[j] = floor.push(j) + ceiling.push(j) - reducedCost[j];
        }
        newton.solve(gradient, residual, dx, dy);
        floor.follow(dx);
        ceiling.follow(dx);
    }

    private double primalStep(double fraction) {
        return Math.min(1, fraction * Math.min(floor.primalRoom(), ceiling.primalRoom()));
    }

    private double dualStep(double fraction) {
        return Math.min(1, fraction * Math.min(floor.dualRoom(), ceiling.dualRoom()));
    }

    private double gapAfter(double primal, double dual) {
        return floor.gapAfter(primal, dual) + ceiling.gapAfter(primal, dual);
    }

    private void move(double primal, double dual) {
        for (int j = 0; j < size; j++) {
            x[j] += primal * dx[j];
        }
        for (int i = 0; i < y.length; i++) {
            y[i] += dual * dy[i];
        }
        floor.move(primal, dual);
        ceiling.move(primal, dual);
    }
}
