package org.coolflex.market.microgrid.study;

import java.time.Duration;
import java.util.List;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.market.microgrid.core.realtime.Horizon;
import org.coolflex.market.microgrid.core.study.Foresight;
import org.coolflex.market.microgrid.core.study.Study;
import org.coolflex.market.microgrid.core.study.StudyProblem;
import org.coolflex.market.microgrid.core.study.Variant;
import org.coolflex.market.microgrid.site.Forecasts;
import org.coolflex.market.microgrid.site.Sites;
import org.coolflex.platform.job.JobContext;
import org.coolflex.platform.job.JobKind;
import org.coolflex.platform.profile.Profiles;
import org.coolflex.platform.profile.TimeGrid;
import org.coolflex.platform.security.Caller;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Lives through a study's days in every case. */
@Component
class StudyJob implements JobKind<MicrogridStudyRequest, MicrogridStudy> {
    /** Kinds of room × days × cases: a thousand different rooms for a month. */
    private static final long MOST_WORK = 250_000;

    private final Sites sites;
    private final Profiles profiles;

    private record Inputs(StudyProblem problem, Sites.@Nullable FleetRead fleet) {}

    StudyJob(Sites sites, Profiles profiles) {
        this.sites = sites;
        this.profiles = profiles;
    }

    @Override
    public String name() {
        return "microgrid-study";
    }

    @Override
    public Duration timeLimit() {
        return Duration.ofHours(1);
    }

    @Override
    public void check(MicrogridStudyRequest request, Caller caller) {
        read(request, caller);
    }

    @Override
    public MicrogridStudy run(MicrogridStudyRequest request, JobContext job) {
        Inputs inputs = read(request, job.caller());
        return MicrogridStudy.of(
                request, Study.runAll(inputs.problem, job.stage("Planning and steering", 0, 1)), inputs.fleet);
    }

    private Inputs read(MicrogridStudyRequest request, Caller caller) {
        List<StudyProblem.Day> days = request.calendar();
        int hours = days.stream().mapToInt(StudyProblem.Day::hours).sum();
        var hourly = new TimeGrid(request.start(), Duration.ofHours(1), hours);
        Sites.Read read = sites.read(request.site(), hourly.times(request.timeZone()), caller);
        int kinds = read.site().groups().size();
        int cases = Variant.all(request.batteryFactors()).size();
        if ((long) kinds * days.size() * cases > MOST_WORK) {
            throw new InvalidInputException(
                    "days: %d kinds of room × %d days × %d cases is more than %d; study fewer days or battery sizes"
                            .formatted(kinds, days.size(), cases, MOST_WORK));
        }
        var quarters =
                new TimeGrid(request.start(), hourly.step().dividedBy(Horizon.PER_HOUR), hours * Horizon.PER_HOUR);
        var forecasts = new Forecasts(profiles, quarters, caller);
        var problem = new StudyProblem(
                read.site(),
                days,
                forecasts.conditions(request.site()),
                forecasts.tariff(request),
                forecasts.prices("realTimePricePerKwh", request.realTimePricePerKwh()),
                new Foresight(
                        request.perfectForesight(),
                        request.dayAheadPvError(),
                        request.stepPvError(),
                        request.spreadHalfLifeHours(),
                        request.seed()),
                request.tracking().model(),
                request.batteryFactors());
        return new Inputs(problem, read.fleet());
    }
}
