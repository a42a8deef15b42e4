package org.coolflex.benchmarks.fleet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.coolflex.evaluation.capacity.core.Capacity;
import org.coolflex.evaluation.capacity.core.CapacityEvaluator;
import org.coolflex.evaluation.capacity.core.Estimation;
import org.coolflex.evaluation.capacity.core.Regulation;
import org.coolflex.evaluation.fleet.core.Fleet;
import org.coolflex.physics.room.FleetModel;
import smile.math.MathEx;

/** The error of capacity estimates from a 1% survey of 100,000 generated units, beside the survey's plain mean. */
public final class CapacityAccuracyBenchmark {
    private static final int UNITS = 100_000;

    private CapacityAccuracyBenchmark() {}

    /** The optional arguments are the number of seeds (50) and the duration in minutes (10). */
    public static void main(String[] arguments) {
        int seeds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 50;
        double minutes = arguments.length > 1 ? Double.parseDouble(arguments[1]) : 10;
        System.out.println("Targets on THREE_KINDS: mean error at most 0.7% (Hui and others: 1.52%), 90% covered");
        System.out.printf(
                "%-27s %-19s %10s %8s %8s %7s%n", "fleet", "method", "mean error", "interval", "covered", "warned");
        for (StudyFleet study : StudyFleet.values()) {
            List<Map<String, Trial>> trials = IntStream.rangeClosed(1, seeds)
                    .parallel()
                    .mapToObj(seed -> trials(study, seed, minutes))
                    .toList();
            for (String method : trials.get(0).keySet()) {
                ToDoubleFunction<ToDoubleFunction<Trial>> percent = figure -> 100
                        * trials.stream()
                                .map(each -> each.get(method))
                                .mapToDouble(figure)
                                .average()
                                .orElseThrow();
                System.out.printf(
                        "%-27s %-19s %9.2f%% ±%6.2f%% %7.0f%% %6.0f%%%n",
                        study,
                        method,
                        percent.applyAsDouble(Trial::error),
                        percent.applyAsDouble(Trial::margin),
                        percent.applyAsDouble(trial -> trial.error() <= trial.margin() ? 1 : 0),
                        percent.applyAsDouble(trial -> trial.warned() ? 1 : 0));
            }
        }
    }

    private static Map<String, Trial> trials(StudyFleet study, int seed, double minutes) {
        SplittableRandom random = new SplittableRandom(seed);
        List<FleetModel.Unit> units = study.units(UNITS, random);
        Fleet fleet = study.surveyed(units, random);
        double[] exactKw =
                units.stream().mapToDouble(unit -> exactKw(unit, minutes)).toArray();
        double truthKw = MathEx.sum(exactKw);
        double[] surveyKw = IntStream.of(fleet.where(fleet::isSurveyed))
                .mapToDouble(unit -> exactKw[unit])
                .toArray();
        Map<String, Trial> trials = new LinkedHashMap<>();
        double plainMarginKw = 1.96 * UNITS * MathEx.sd(surveyKw) / Math.sqrt(surveyKw.length);
        trials.put("PLAIN_MEAN", Trial.of(UNITS * MathEx.mean(surveyKw), plainMarginKw, truthKw, false));
        for (Estimation.Method method : Estimation.Method.values()) {
            Capacity capacity = CapacityEvaluator.evaluate(
                    fleet,
                    Regulation.reduce(minutes, StudyFleet.OUTDOOR_C),
                    new Estimation(method, null, 1),
                    share -> {});
            Capacity.Point point = capacity.requested();
            boolean warned = !capacity.warnings().isEmpty();
            trials.put(
                    method.name(), Trial.of(point.capacityKw(), point.highKw() - point.capacityKw(), truthKw, warned));
        }
        return trials;
    }

    private static double exactKw(FleetModel.Unit unit, double minutes) {
        double limitC = unit.setpointC() + unit.toleranceK();
        return unit.room().reductionKw(unit.powerKw(), unit.indoorC(), limitC, StudyFleet.OUTDOOR_C, 0, 60 * minutes);
    }

    /** The error and half the interval, as shares of the truth. */
    private record Trial(double error, double margin, boolean warned) {
        static Trial of(double estimateKw, double marginKw, double truthKw, boolean warned) {
            return new Trial(Math.abs(estimateKw / truthKw - 1), marginKw / truthKw, warned);
        }
    }
}
