package org.coolflex.evaluation.baseline.core;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.coolflex.evaluation.baseline.core.WallClock.Stretch;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.series.Intervals;

/** Some hours of the event's day, in the meter's own intervals, and the same hours of earlier days. */
record Window(Intervals meterKw, Intervals steps, Event event) {
    /** Refuses a window that the meter does not fill; {@code purpose} ends the message. */
    static Window of(Intervals meterKw, long start, long end, Event event, String purpose) {
        List<Intervals.Gap> gaps = meterKw.gaps(start, end);
        if (!gaps.isEmpty()) {
            throw new InvalidInputException("seriesId: the series has no readings from %s to %s, %s"
                    .formatted(
                            event.time(gaps.get(0).start()),
                            event.time(gaps.get(0).end()),
                            purpose));
        }
        return new Window(meterKw, meterKw.between(start, end), event);
    }

    double meteredKw() {
        return mean(steps::value);
    }

    /** The window's mean of a value that each step has. */
    double mean(IntToDoubleFunction ofStep) {
        double sum = IntStream.range(0, steps.size())
                .mapToDouble(step -> ofStep.applyAsDouble(step) * (steps.end(step) - steps.start(step)))
                .sum();
        return sum / (steps.end(steps.size() - 1) - steps.start(0));
    }

    /** A step's mean load over the days, each given by how long before the event it is. */
    double usualKw(int step, List<Integer> daysBack) {
        return daysBack.stream()
                .mapToDouble(days -> earlierKw(step, days))
                .average()
                .orElseThrow();
    }

    double usualKw(List<Integer> daysBack) {
        return mean(step -> usualKw(step, daysBack));
    }

    /** Whether every step's time of day came on the earlier day. */
    boolean existsOn(int daysBack) {
        return IntStream.range(0, steps.size())
                .noneMatch(step -> earlier(step, daysBack).isEmpty());
    }

    List<Stretch> earlier(int daysBack) {
        return WallClock.earlier(steps.start(0), steps.end(steps.size() - 1), daysBack, event.zone());
    }

    private List<Stretch> earlier(int step, int daysBack) {
        return WallClock.earlier(steps.start(step), steps.end(step), daysBack, event.zone());
    }

    private double earlierKw(int step, int daysBack) {
        List<Stretch> stretches = earlier(step, daysBack);
        double seconds = stretches.stream().mapToLong(Stretch::seconds).sum();
        return stretches.stream()
                .mapToDouble(stretch -> meterKw.mean(stretch.start(), stretch.end()) * (stretch.seconds() / seconds))
                .sum();
    }
}
