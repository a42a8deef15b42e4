package org.coolflex.sample;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.coolflex.platform.job.JobContext;
import org.coolflex.platform.job.JobKind;
import org.coolflex.platform.job.Jobs;
import org.coolflex.platform.security.Caller;
import org.springframework.stereotype.Component;

/** Waits until enough votes have come or its time is up. */
@Component
class TallyJob implements JobKind<TallyJob.TallyRequest, TallyJob.Tally> {
    static final Map<UUID, Integer> VOTES = new ConcurrentHashMap<>();

    /** With {@code racing}, each vote arrives after the job has counted and before it has paused. */
    record TallyRequest(int votes, OffsetDateTime until, boolean racing) {}

    record Tally(int votes) {}

    private final Jobs jobs;

    TallyJob(Jobs jobs) {
        this.jobs = jobs;
    }

    @Override
    public String name() {
        return "tally";
    }

    @Override
    public void check(TallyRequest request, Caller caller) {}

    @Override
    public Consumer<UUID> prepare(TallyRequest request, Caller caller) {
        return id -> VOTES.put(id, 0);
    }

    @Override
    public Tally run(TallyRequest request, JobContext job) {
        int votes = Objects.requireNonNull(VOTES.get(job.id()));
        Instant deadline = request.until().toInstant();
        if (votes == request.votes() || !Instant.now().isBefore(deadline)) {
            return new Tally(votes);
        }
        job.stage("Counted " + votes, 0, 1).accept((double) votes / request.votes());
        if (request.racing()) {
            vote(job.id());
        }
        throw job.pauseUntil(deadline);
    }

    void vote(UUID id) {
        VOTES.merge(id, 1, Integer::sum);
        jobs.wake(id);
    }
}
