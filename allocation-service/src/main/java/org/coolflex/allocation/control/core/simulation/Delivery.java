package org.coolflex.allocation.control.core.simulation;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.coolflex.allocation.control.core.Mandate;
import org.coolflex.allocation.control.core.Rules;
import org.coolflex.allocation.control.core.Schedule;

/** A fleet's measured power in each step, set against its baseline and its order. */
public record Delivery(Rules rules, double[] orderKw, double[] baselineKw, double[] powerKw) {
    private static final int SETTLING_SECONDS = 60;

    /** A step may miss this share of the largest order, or one unit's power, before the order counts as short. */
    private static final double TOLERATED_SHARE = 0.03;

    static Delivery of(Mandate mandate, double[] powerKw) {
        Schedule schedule = mandate.schedule();
        double[] outdoorC = schedule.outdoorC();
        double[] irradiance = schedule.irradianceWPerM2();
        double[] baselineKw = new double[powerKw.length];
        for (int step = 0; step < baselineKw.length; step++) {
            boolean same = step > 0 && outdoorC[step] == outdoorC[step - 1] && irradiance[step] == irradiance[step - 1];
            baselineKw[step] =
                    same ? baselineKw[step - 1] : mandate.fleet().meanPowerKw(0, outdoorC[step], irradiance[step]);
        }
        return new Delivery(mandate.rules(), schedule.orderKw(), baselineKw, powerKw);
    }

    public double targetKw(int step) {
        return baselineKw[step] + rules.changeKw(orderKw[step]);
    }

    public double shortfallKw(int step) {
        return orderKw[step] > 0 ? Math.max(0, lagKw(step)) : 0;
    }

    public double orderedKwh() {
        return Arrays.stream(orderKw).sum() * rules.stepSeconds() / 3600;
    }

    public double shortfallKwh() {
        return ordered().mapToDouble(this::shortfallKw).sum() * rules.stepSeconds() / 3600;
    }

    /** The first step, after an order's first minute, that falls short by more than is tolerated. */
    public OptionalInt firstShortStep(double largestUnitKw) {
        double toleratedKw = Math.max(
                largestUnitKw, TOLERATED_SHARE * Arrays.stream(orderKw).max().orElseThrow());
        // An order that is over within its first minute is judged by its last step.
        return ordered()
                .filter(step -> isSettled(step) || step + 1 == orderKw.length || orderKw[step + 1] == 0)
                .filter(step -> shortfallKw(step) > toleratedKw)
                .findFirst();
    }

    double maxErrorKw(boolean settled) {
        return ordered()
                .filter(step -> isSettled(step) == settled)
                .mapToDouble(step -> Math.abs(lagKw(step)))
                .reduce(0, Math::max);
    }

    double reboundKw() {
        return IntStream.range(ordered().findFirst().orElse(orderKw.length), orderKw.length)
                .filter(step -> orderKw[step] == 0)
                .mapToDouble(this::lagKw)
                .reduce(0, Math::max);
    }

    /** How far the power is from the target, on the side that the order leads away from. */
    private double lagKw(int step) {
        return rules.changeKw(targetKw(step) - powerKw[step]);
    }

    private boolean isSettled(int step) {
        int first = step - (SETTLING_SECONDS + rules.stepSeconds() - 1) / rules.stepSeconds();
        return first >= 0 && IntStream.range(first, step).allMatch(earlier -> orderKw[earlier] > 0);
    }

    private IntStream ordered() {
        return IntStream.range(0, orderKw.length).filter(step -> orderKw[step] > 0);
    }
}
