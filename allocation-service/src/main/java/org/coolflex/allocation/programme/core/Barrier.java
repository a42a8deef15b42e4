package org.coolflex.allocation.programme.core;

import java.util.Arrays;

/** One side of the box in an interior-point method: each variable's distance from that bound, and the bound's dual. */
final class Barrier {

    private final int side;
    private final double[] slack;
    private final double[] dual;
    private final double[] slackChange;
    private final double[] dualChange;

    /** What each product of slack and dual should become. */
    private final double[] target;

    /** Starts in the middle of the box, with the two sides' duals balancing the cost. {@code side} is 1 below, −1 above. */
    Barrier(int side, double[] halfWidth, double[] cost, double product) {
        this.side = side;
        slack = halfWidth.clone();
        dual = new double[slack.length];
        Arrays.setAll(dual, j -> Math.max(0, side * cost[j]) + product / slack[j]);
        slackChange = new double[slack.length];
        dualChange = new double[slack.length];
        target = new double[slack.length];
    }

    double curvature(int j) {
        return dual[j] / slack[j];
    }

    double push(int j) {
        return side * target[j] / slack[j];
    }

    void aimAtZero() {
        Arrays.fill(target, 0);
    }

    /** Aims at a common product, less the second-order term of the last direction. */
    void aimAt(double product) {
        for (int j = 0; j < slack.length; j++) {
            target[j] = product - slackChange[j] * dualChange[j];
        }
    }

    void follow(double[] dx) {
        for (int j = 0; j < slack.length; j++) {
            slackChange[j] = side * dx[j];
            dualChange[j] = (target[j] - dual[j] * slackChange[j]) / slack[j] - dual[j];
        }
    }

    double primalRoom() {
        return room(slack, slackChange);
    }

    double dualRoom() {
        return room(dual, dualChange);
    }

    double gapAfter(double primalStep, double dualStep) {
        double gap = 0;
        for (int j = 0; j < slack.length; j++) {
            gap += (slack[j] + primalStep * slackChange[j]) * (dual[j] + dualStep * dualChange[j]);
        }
        return gap;
    }

    void move(double primalStep, double dualStep) {
        for (int j = 0; j < slack.length; j++) {
            slack[j] += primalStep * slackChange[j];
            dual[j] += dualStep * dualChange[j];
        }
    }

    /** The longest step, up to two, that leaves every value positive. */
    private static double room(double[] values, double[] changes) {
        double step = 2;
        for (int j = 0; j < values.length; j++) {
            if (values[j] + step * changes[j] < 0) {
                step = -values[j] / changes[j];
            }
        }
        return step;
    }
}
