package org.coolflex.platform.job;

import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import org.coolflex.platform.security.Caller;
import org.jspecify.annotations.Nullable;

/** One run of a job in this process. */
final class Attempt implements JobContext {
    /** Why an attempt has to stop. */
    enum Stop {
        /** The job was cancelled, deleted or given to another attempt. */
        WITHDRAWN,
        TIME_LIMIT,
        SHUTDOWN
    }

    private final UUID id;
    private final int turn;
    private final int number;
    private final Caller caller;
    private final Instant deadline;
    private volatile double progress;
    private volatile @Nullable String stage;
    private volatile @Nullable Stop stop;

    Attempt(Job job, Instant deadline) {
        this.id = job.getId();
        this.turn = job.turn().number();
        this.number = job.attempts();
        this.caller = job.caller();
        this.deadline = deadline;
        this.progress = job.progress();
    }

    @Override
    public UUID id() {
        return id;
    }

    @Override
    public Caller caller() {
        return caller;
    }

    @Override
    public DoubleConsumer stage(String description, double from, double to) {
        advance(from);
        stage = description;
        return share -> advance(from + (to - from) * Math.min(1, share));
    }

    int turn() {
        return turn;
    }

    int number() {
        return number;
    }

    double progress() {
        return Math.floor(progress * 1000) / 1000;
    }

    @Nullable String currentStage() {
        return stage;
    }

    @Nullable Stop stopped() {
        return stop;
    }

    synchronized void stop(Stop reason) {
        if (stop == null) {
            stop = reason;
        }
    }

    /** Stores the progress, and stops the attempt if the job is no longer wanted or is out of time. */
    void report(JobRepository repository, Instant now) {
        if (now.isAfter(deadline)) {
            stop(Stop.TIME_LIMIT);
        } else if (repository.report(id, turn, number, progress(), stage) == 0) {
            stop(Stop.WITHDRAWN);
        }
    }

    private void advance(double reached) {
        if (stop != null) {
            throw new CancellationException("The job has to stop: " + stop);
        }
        if (reached > progress) {
            progress = reached;
        }
    }
}
