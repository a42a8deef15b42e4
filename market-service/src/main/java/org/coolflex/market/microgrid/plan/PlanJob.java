package org.coolflex.market.microgrid.plan;

import org.coolflex.market.microgrid.core.dayahead.DayAheadCheck;
import org.coolflex.market.microgrid.core.dayahead.Plan;
import org.coolflex.market.microgrid.core.dayahead.PlanProblem;
import org.coolflex.market.microgrid.core.dayahead.Planner;
import org.coolflex.market.microgrid.core.dayahead.Replay;
import org.coolflex.market.microgrid.site.Forecasts;
import org.coolflex.market.microgrid.site.Sites;
import org.coolflex.platform.job.JobContext;
import org.coolflex.platform.job.JobKind;
import org.coolflex.platform.profile.Profiles;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.store.Chunks;
import org.springframework.stereotype.Component;

/** Plans a day, replays the plan and stores it. */
@Component
class PlanJob implements JobKind<MicrogridPlanRequest, MicrogridPlan> {
    private final Sites sites;
    private final Profiles profiles;
    private final Chunks chunks;

    PlanJob(Sites sites, Profiles profiles, Chunks chunks) {
        this.sites = sites;
        this.profiles = profiles;
        this.chunks = chunks;
    }

    @Override
    public String name() {
        return "microgrid-plan";
    }

    @Override
    public void check(MicrogridPlanRequest request, Caller caller) {
        problem(request, site(request, caller), caller);
    }

    @Override
    public MicrogridPlan run(MicrogridPlanRequest request, JobContext job) {
        Sites.Read site = site(request, job.caller());
        Plan plan = Planner.plan(problem(request, site, job.caller()), job.stage("Planning", 0, 0.95));
        DayAheadCheck check = Replay.require(plan);
        chunks.put(job.id(), PlanFormat.NAME, 0, PlanFormat.VERSION, PlanFormat.write(plan));
        return MicrogridPlan.of(plan, check, request.times(), site.fleet());
    }

    private Sites.Read site(MicrogridPlanRequest request, Caller caller) {
        return sites.read(request.site(), request.times(), caller);
    }

    private PlanProblem problem(MicrogridPlanRequest request, Sites.Read site, Caller caller) {
        var forecasts = new Forecasts(profiles, request.grid(), caller);
        return new PlanProblem(
                site.site(), forecasts.conditions(request.site()), forecasts.tariff(request), request.windows());
    }
}
