package org.coolflex.evaluation.capacity.core;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.coolflex.evaluation.fleet.core.Fleet;
import org.coolflex.evaluation.fleet.core.Survey;
import org.coolflex.evaluation.fleet.core.mixture.Samples;
import org.coolflex.intake.InvalidInputException;
import org.jspecify.annotations.Nullable;
import smile.math.MathEx;

/** A fleet's capacity: surveyed units exactly, and the others from a Gaussian mixture of the survey. */
public final class CapacityEvaluator {
    private static final int COMPARED_UNITS = 20_000;
    private static final int UNITS_PER_REPORT = 4096;
    private static final double FITTING_SHARE = 0.3;

    private final Fleet fleet;
    private final UnitCapacity units;
    private final double[] minutes;
    private final int requested;
    private final double[] unitKw;
    private final double[] totalKw;

    private CapacityEvaluator(Fleet fleet, Regulation regulation) {
        this.fleet = fleet;
        this.units = new UnitCapacity(fleet, regulation);
        this.minutes = regulation.curveMinutes();
        this.requested = regulation.requested();
        this.unitKw = new double[fleet.size()];
        this.totalKw = new double[minutes.length];
    }

    public static Capacity evaluate(
            Fleet fleet, Regulation regulation, Estimation estimation, DoubleConsumer progress) {
        return new CapacityEvaluator(fleet, regulation).run(estimation, progress);
    }

    private Capacity run(Estimation estimation, DoubleConsumer progress) {
        // A unit that is switched off has nothing to shed. It needs no estimate, and would only blur the fit.
        int[] surveyed = fleet.where(unit -> fleet.isSurveyed(unit) && units.ceilingKw(unit) > 0);
        int[] rest = fleet.where(unit -> !fleet.isSurveyed(unit) && units.ceilingKw(unit) > 0);
        add(surveyed, units::exactKw, share -> progress.accept(0));
        if (rest.length == 0) {
            return capacity(totalKw, new double[minutes.length], null, List.of());
        }
        if (surveyed.length < Survey.LEAST_UNITS) {
            throw new InvalidInputException(("fleetId: the survey is too small: only %d surveyed units can move in this"
                            + " direction; survey at least %d that can")
                    .formatted(surveyed.length, Survey.LEAST_UNITS));
        }
        double[] certainKw = totalKw.clone();
        int[] survey = Survey.draw(surveyed, estimation.seed());
        SurveyFit fit = new SurveyFit(units, survey, estimation, share -> progress.accept(FITTING_SHARE * share));
        add(rest, fit::estimateKw, share -> progress.accept(FITTING_SHARE + (1 - FITTING_SHARE) * share));
        int[] compared = Samples.draw(rest, COMPARED_UNITS, estimation.seed());
        return capacity(
                certainKw,
                fit.marginKw(),
                fit.describe(requested),
                SurveyBias.warnings(fleet, units, survey, compared));
    }

    private void add(int[] members, IntFunction<double[]> capacityKw, DoubleConsumer progress) {
        for (int i = 0; i < members.length; i++) {
            if (i % UNITS_PER_REPORT == 0) {
                progress.accept((double) i / members.length);
            }
            double[] byDuration = capacityKw.apply(members[i]);
            unitKw[members[i]] = byDuration[requested];
            MathEx.add(totalKw, byDuration);
        }
    }

    private Capacity capacity(
            double[] certainKw, double[] marginKw, @Nullable SurveyMixture mixture, List<String> warnings) {
        List<Capacity.Point> curve = IntStream.range(0, minutes.length)
                .mapToObj(i -> new Capacity.Point(
                        minutes[i],
                        totalKw[i],
                        Math.max(certainKw[i], totalKw[i] - marginKw[i]),
                        totalKw[i] + marginKw[i]))
                .toList();
        return new Capacity(curve.get(requested), curve, unitKw, mixture, warnings);
    }
}
