package org.coolflex.market.coordination;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.Objects;
import java.util.UUID;
import org.coolflex.market.coordination.core.Departure;
import org.coolflex.market.coordination.core.Standing;
import org.coolflex.market.coordination.core.Terms;
import org.coolflex.platform.job.JobStatus;
import org.coolflex.platform.json.Json;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.store.Identity;
import org.coolflex.platform.store.Owned;
import org.jspecify.annotations.Nullable;

/**
 * An outside aggregator's place in a coordination. It belongs to the aggregator's organisation and holds all that the
 * aggregator may see, so its routes never load the site.
 */
@Entity
class Seat extends Owned {
    private UUID coordination;
    private String name;
    private String requestedBy;

    /** As text, which keeps its offset. */
    private String start;

    @Enumerated(EnumType.STRING)
    private Standing standing;

    private @Nullable String reason;
    private int round;
    private double[] targetKw = {};
    private double[] pricePerKwh = {};
    private double penalty;
    private Instant answerBy;
    private double @Nullable [] answerKw;
    private double @Nullable [] agreedKw;

    protected Seat() {}

    Seat(Identity identity, UUID coordination, String name, String requestedBy, OffsetDateTime start) {
        super(identity);
        this.coordination = coordination;
        this.name = name;
        this.requestedBy = requestedBy;
        this.start = start.toString();
        this.standing = Standing.NEGOTIATING;
        this.answerBy = identity.createdAt();
    }

    UUID coordination() {
        return coordination;
    }

    String name() {
        return name;
    }

    double @Nullable [] answerKw() {
        return answerKw;
    }

    void ask(int number, Terms terms, Instant deadline) {
        round = number;
        targetKw = terms.targetKw();
        pricePerKwh = terms.pricePerKwh();
        penalty = terms.penalty();
        answerBy = deadline;
        answerKw = null;
    }

    /** Takes the answer to the open round. The same answer may come again, as after a lost reply. */
    void answer(RoundAnswer answer, JobStatus job) {
        Standing now = standing(job);
        if (now != Standing.NEGOTIATING) {
            throw Problems.conflict("The rounds are over for %s, whose status is %s%s; stop answering"
                    .formatted(name, Json.name(now), reason == null ? "" : ": it was " + reason));
        }
        if (answer.round() != round) {
            throw Problems.conflict("round: %d is not the open round, which is %d; read the round again and answer that"
                    .formatted(answer.round(), round));
        }
        answer.check(targetKw.length);
        if (answerKw != null && !Arrays.equals(answerKw, answer.reductionKw())) {
            throw Problems.conflict(
                    "round: %d already has another answer from %s; wait for the next round".formatted(round, name));
        }
        answerKw = answer.reductionKw();
    }

    void leave(Departure departure) {
        standing = departure.standing();
        reason = departure.reason();
    }

    void agree(double[] reductionKw) {
        agreedKw = reductionKw;
    }

    RoundView view(JobStatus job) {
        Standing now = standing(job);
        boolean finished = now != Standing.NEGOTIATING;
        double[] dueKw = now == Standing.AGREED ? Objects.requireNonNull(agreedKw) : new double[targetKw.length];
        return new RoundView(
                coordination,
                name,
                requestedBy,
                OffsetDateTime.parse(start),
                round,
                finished,
                now,
                reason,
                finished ? dueKw : targetKw,
                pricePerKwh,
                penalty,
                answerKw != null,
                finished ? null : answerBy,
                finished ? dueKw : null);
    }

    /** Nothing is agreed until the job has succeeded, since it can be cancelled up to then. */
    private Standing standing(JobStatus job) {
        if (standing != Standing.NEGOTIATING || !job.hasEnded()) {
            return standing;
        }
        return job == JobStatus.SUCCEEDED ? Standing.AGREED : Standing.CALLED_OFF;
    }
}
