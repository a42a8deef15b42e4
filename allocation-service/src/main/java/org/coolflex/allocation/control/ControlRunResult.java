package org.coolflex.allocation.control;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.coolflex.allocation.control.core.Mandate;
import org.coolflex.allocation.control.core.simulation.ControlCheck;
import org.coolflex.allocation.control.core.simulation.ControlRun;
import org.coolflex.allocation.control.core.simulation.Delivery;
import org.coolflex.platform.profile.TimeGrid;
import org.jspecify.annotations.Nullable;

/** How a simulated fleet followed its order. */
public record ControlRunResult(
        Outcome outcome,

        @Schema(description = "Why the order was not met") @Nullable String reason,

        double orderedKwh,

        @Schema(description = "What is missing from the order, summed over its steps")
        double shortfallKwh,

        Series series,

        @Schema(description = "For state-queue: the longest pre-transfer, from the change of order that began it")
        double preparationMinutes,

        ControlCheck check,
        ControlBasis basis) {

    /** Whether every step after an order's first minute came within 3% of the largest order, or within one unit. */
    public enum Outcome {
        MET,
        SHORT
    }

    /** The fleet, step by step. */
    public record Series(
            List<OffsetDateTime> time,
            double[] baselineKw,
            double[] targetKw,
            double[] powerKw,
            double[] shortfallKw) {}

    static ControlRunResult of(Mandate mandate, ControlHorizon horizon, ControlRun run) {
        Delivery delivery = run.delivery();
        TimeGrid grid = horizon.grid();
        OptionalInt firstShort = delivery.firstShortStep(
                Arrays.stream(mandate.fleet().ratedKw()).max().orElseThrow());
        return new ControlRunResult(
                firstShort.isPresent() ? Outcome.SHORT : Outcome.MET,
                firstShort.isPresent() ? reason(run, grid, firstShort.getAsInt()) : null,
                delivery.orderedKwh(),
                delivery.shortfallKwh(),
                new Series(
                        grid.times(),
                        delivery.baselineKw(),
                        IntStream.range(0, grid.count())
                                .mapToDouble(delivery::targetKw)
                                .toArray(),
                        delivery.powerKw(),
                        IntStream.range(0, grid.count())
                                .mapToDouble(delivery::shortfallKw)
                                .toArray()),
                run.preparationMinutes(),
                run.check(),
                ControlBasis.of(mandate, horizon));
    }

    private static String reason(ControlRun run, TimeGrid grid, int step) {
        String cause = run.exhaustedSteps().get(step)
                ? "every unit that could still help was held by its comfort band or its lockout, or was not responding;"
                        + " order less, or allow a wider band"
                : switch (run.delivery().rules().strategy()) {
                    case PRIORITY -> "units did not do as they were commanded";
                    case STATE_QUEUE ->
                        "state-queue waits for its modules and counts units; priority follows measured power";
                    case SETPOINT -> "a shift of setpoints does not follow the order's size; priority does";
                };
        return "The fleet first fell short at %s, by %d kW: %s"
                .formatted(grid.time(step), Math.round(run.delivery().shortfallKw(step)), cause);
    }
}
