package org.coolflex.evaluation.baseline;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.coolflex.evaluation.baseline.core.Baseline;
import org.coolflex.evaluation.baseline.core.Event;
import org.coolflex.evaluation.baseline.core.SkippedDay;
import org.coolflex.intake.series.Intervals;

/** A baseline, what was delivered against it, and the days behind it. */
record BaselineResult(
        Steps series,

        @Schema(description = "In the event's direction; negative if the load moved the other way")
        double deliveredKwh,

        @Schema(description = "The same, as the mean over the event")
        double deliveredKw,

        @Schema(description = "The ratio by which the days' mean was multiplied")
        double adjustment,

        @Schema(description = "What an additive adjustment added to it")
        double adjustmentKw,

        @Schema(description = "The latest first") List<LocalDate> daysUsed,
        List<SkippedDay> daysSkipped,
        List<String> warnings) {

    /** The meter's own intervals within the event. The last ends with it. */
    record Steps(List<OffsetDateTime> time, List<Double> baselineKw, List<Double> meteredKw) {}

    static BaselineResult of(Baseline baseline, Event event) {
        Intervals metered = baseline.meteredKw();
        return new BaselineResult(
                new Steps(
                        IntStream.range(0, metered.size())
                                .mapToObj(i -> event.time(metered.start(i)))
                                .toList(),
                        baseline.baselineKw(),
                        IntStream.range(0, metered.size())
                                .mapToObj(metered::value)
                                .toList()),
                baseline.deliveredKwh(),
                baseline.deliveredKw(),
                baseline.correction().ratio(),
                baseline.correction().addedKw(),
                baseline.daysUsed(),
                baseline.daysSkipped(),
                baseline.warnings());
    }
}
