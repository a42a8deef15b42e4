package org.coolflex.evaluation.baseline;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.coolflex.evaluation.baseline.core.Event;
import org.coolflex.evaluation.baseline.core.Forecast;
import org.coolflex.evaluation.baseline.core.Rules;
import org.coolflex.evaluation.baseline.core.SkippedDay;
import org.coolflex.platform.security.Caller;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Baselines")
@RestController
class BaselineForecastController {
    private final BaselineJob baselines;

    /** What a meter is expected to show, and the days behind it. */
    record BaselineForecast(
            @Schema(description = "Quarter hours from the event's start")
            List<OffsetDateTime> time,

            List<Double> baselineKw,
            @Schema(description = "The latest first") List<LocalDate> daysUsed,
            List<SkippedDay> daysSkipped) {}

    BaselineForecastController(BaselineJob baselines) {
        this.baselines = baselines;
    }

    @Operation(summary = "Forecast the baseline of an event that has no readings yet, without an adjustment")
    @PostMapping("/api/v1/baseline-forecasts")
    BaselineForecast forecast(@RequestBody BaselineRequest request, Caller caller) {
        Event event = request.event();
        Rules rules = request.rules();
        Forecast forecast = Forecast.of(baselines.meterKw(request, caller), event, request.calendar(), rules);
        return new BaselineForecast(
                IntStream.range(0, forecast.steps().size())
                        .mapToObj(step -> event.time(forecast.steps().start(step)))
                        .toList(),
                forecast.baselineKw(),
                forecast.daysUsed(),
                forecast.daysSkipped());
    }
}
