package org.coolflex.sample;

import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.coolflex.platform.client.ServiceClient;
import org.coolflex.platform.job.JobContext;
import org.coolflex.platform.job.JobKind;
import org.coolflex.platform.monitoring.RequestId;
import org.coolflex.platform.security.Caller;
import org.springframework.stereotype.Component;

/** Holds its worker, calls a neighbour, or kills its process. */
@Component
class ChoreJob implements JobKind<ChoreJob.ChoreRequest, ChoreJob.Chore> {

    /** A held chore ends when it gets one of these. */
    static final Semaphore RELEASES = new Semaphore(0);

    static final int CRASH_CODE = 42;

    static final Map<UUID, Integer> RUNS = new ConcurrentHashMap<>();

    enum Work {
        NONE,
        HELD,
        NEIGHBOUR,
        /** Outlasts a crashing chore that is started with it. */
        SLOW,
        CRASH
    }

    record ChoreRequest(Work work) {}

    record Chore(String requestId) {}

    private final ServiceClient services;

    ChoreJob(ServiceClient services) {
        this.services = services;
    }

    @Override
    public String name() {
        return "chore";
    }

    @Override
    public void check(ChoreRequest request, Caller caller) {}

    @Override
    public Chore run(ChoreRequest request, JobContext job) {
        RUNS.merge(job.id(), 1, Integer::sum);
        switch (request.work()) {
            case NONE -> {}
            case HELD -> RELEASES.acquireUninterruptibly();
            case NEIGHBOUR -> services.get("neighbour", job.caller(), String.class, "/greeting");
            case SLOW -> takeSeconds(2);
            case CRASH -> {
                takeSeconds(1);
                Runtime.getRuntime().halt(CRASH_CODE);
            }
        }
        return new Chore(RequestId.current().orElseThrow());
    }

    private static void takeSeconds(int seconds) {
        new CompletableFuture<>()
                .completeOnTimeout("", seconds, TimeUnit.SECONDS)
                .join();
    }
}
