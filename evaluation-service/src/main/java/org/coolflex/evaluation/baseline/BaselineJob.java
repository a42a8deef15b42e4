package org.coolflex.evaluation.baseline;

import org.coolflex.evaluation.baseline.core.Baseline;
import org.coolflex.evaluation.baseline.core.Event;
import org.coolflex.evaluation.baseline.core.Rules;
import org.coolflex.evaluation.series.SeriesStore;
import org.coolflex.evaluation.series.file.Series;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.series.Intervals;
import org.coolflex.platform.job.JobContext;
import org.coolflex.platform.job.JobKind;
import org.coolflex.platform.profile.Measure;
import org.coolflex.platform.security.Caller;
import org.springframework.stereotype.Component;

@Component
class BaselineJob implements JobKind<BaselineRequest, BaselineResult> {
    private final SeriesStore store;

    BaselineJob(SeriesStore store) {
        this.store = store;
    }

    @Override
    public String name() {
        return "baseline";
    }

    /** Only the computation tells whether there are enough days, and it is quick. */
    @Override
    public void check(BaselineRequest request, Caller caller) {
        compute(request, caller);
    }

    @Override
    public BaselineResult run(BaselineRequest request, JobContext job) {
        return compute(request, job.caller());
    }

    private BaselineResult compute(BaselineRequest request, Caller caller) {
        Event event = request.event();
        Rules rules = request.rules();
        return BaselineResult.of(Baseline.of(meterKw(request, caller), event, request.calendar(), rules), event);
    }

    Intervals meterKw(BaselineRequest request, Caller caller) {
        Series meter = store.load(request.seriesId(), caller, "seriesId");
        if (meter.measure() != Measure.POWER) {
            throw new InvalidInputException(
                    "seriesId: the series holds " + meter.measure().description() + "; give a meter's readings");
        }
        return meter.intervals();
    }
}
