package org.coolflex.market.microgrid.plan;

import java.util.UUID;
import org.coolflex.market.microgrid.core.dayahead.Plan;
import org.coolflex.platform.job.Finished;
import org.coolflex.platform.job.Jobs;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.store.Chunks;
import org.springframework.stereotype.Component;

/** Reads finished plans back, room by room. */
@Component
public class Plans {
    private final PlanJob kind;
    private final Jobs jobs;
    private final Chunks chunks;

    Plans(PlanJob kind, Jobs jobs, Chunks chunks) {
        this.kind = kind;
        this.jobs = jobs;
        this.chunks = chunks;
    }

    /** The finished job, for a caller who may see its single rooms. A fleet's are closed to other organisations. */
    public Finished<MicrogridPlanRequest, MicrogridPlan> open(UUID id, Caller caller) {
        var job = jobs.finished(kind, id, caller);
        if (job.request().site().fleetId() != null && !job.organisation().equals(caller.organisation())) {
            throw Problems.forbidden(
                    "The rooms of this plan are a fleet's units, which only the organisation that owns them may read");
        }
        return job;
    }

    /** The whole plan of a job that was {@linkplain #open opened}. */
    public Plan load(UUID id) {
        return PlanFormat.read(chunks.get(id, PlanFormat.NAME, 0).as(PlanFormat.VERSION));
    }
}
