package org.coolflex.allocation.control;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Objects;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.platform.profile.TimeGrid;

/** The steps of a request's horizon and of its order, which lie on one grid. */
record ControlHorizon(TimeGrid grid, TimeGrid orderGrid) {
    static final int MOST_HOURS = 48;

    private static final Duration LONGEST = Duration.ofHours(MOST_HOURS);

    /** Paced recovery from an hour's order takes about seven. */
    private static final Duration USUAL_RECOVERY = Duration.ofHours(8);

    /** A solver's zero is not always exact. */
    private static final double NEGLIGIBLE_KW = 0.001;

    static ControlHorizon of(ControlRequest request) {
        ControlOrder order = request.order();
        Duration step = Duration.ofSeconds(request.stepSeconds());
        OffsetDateTime start = Objects.requireNonNullElse(request.start(), order.start());
        int lead = steps("order.start", "the start", Duration.between(start, order.start()), step);
        int length = steps("order.end", "order.start", Duration.between(order.start(), order.end()), step);
        int count = request.minutes() == null
                ? lead + length + (int) USUAL_RECOVERY.dividedBy(step)
                : steps("minutes", "the start", Duration.ofMinutes(request.minutes()), step);
        var horizon = new ControlHorizon(new TimeGrid(start, step, count), new TimeGrid(order.start(), step, length));
        if (lead >= count || lead + length <= 0 || (order.kw() != null && horizon.cutsOrder())) {
            throw new InvalidInputException(
                    "order: %s to %s is not within the horizon, %s to %s; change start or minutes"
                            .formatted(order.start(), order.end(), start, horizon.grid.end()));
        }
        return horizon;
    }

    boolean cutsOrder() {
        return orderGrid.start().isBefore(grid.start()) || orderGrid.end().isAfter(grid.end());
    }

    /** The order in each step of the horizon, from its size in each of its own. */
    double[] place(double[] sizeKw) {
        double[] orderKw = new double[grid.count()];
        int lead = (int) Duration.between(grid.start(), orderGrid.start()).dividedBy(grid.step());
        for (int own = 0; own < sizeKw.length; own++) {
            if (sizeKw[own] < -NEGLIGIBLE_KW) {
                throw new InvalidInputException(
                        "order.profileKw: %s at %s is negative; give sizes, and let direction give the sign"
                                .formatted(sizeKw[own], orderGrid.time(own)));
            }
            if (lead + own >= 0 && lead + own < orderKw.length && sizeKw[own] > NEGLIGIBLE_KW) {
                orderKw[lead + own] = sizeKw[own];
            }
        }
        return orderKw;
    }

    private static int steps(String field, String origin, Duration distance, Duration step) {
        if (distance.abs().compareTo(LONGEST) > 0) {
            throw new InvalidInputException("%s: it lies %d minutes from %s; keep it within %d hours"
                    .formatted(field, distance.abs().toMinutes(), origin, MOST_HOURS));
        }
        if (distance.toNanos() % step.toNanos() != 0) {
            throw new InvalidInputException(
                    "%s: %s s from %s is not a whole number of steps of %d s; move it, or change stepSeconds"
                            .formatted(field, distance.toMillis() / 1000.0, origin, step.toSeconds()));
        }
        return (int) distance.dividedBy(step);
    }
}
