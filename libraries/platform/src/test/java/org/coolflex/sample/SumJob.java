package org.coolflex.sample;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Positive;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleConsumer;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.platform.job.JobContext;
import org.coolflex.platform.job.JobKind;
import org.coolflex.platform.security.Caller;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Adds numbers, or misbehaves on request. */
@Component
class SumJob implements JobKind<SumJob.SumRequest, SumJob.Sum> {
    static final Set<UUID> INTERRUPTED = ConcurrentHashMap.newKeySet();

    enum Manner {
        WELL_BEHAVED,
        ENDLESS,
        BROKEN
    }

    record Term(
            @Schema(example = "2.5") @Positive double kw,
            @Schema(defaultValue = "1.0") double weight,
            @Nullable OffsetDateTime at) {}

    record SumRequest(
            List<Term> terms,
            @Schema(defaultValue = "1") int times,
            @Schema(defaultValue = "well-behaved") Manner manner,
            @Nullable String note) {}

    record Sum(double totalKw) {}

    @Override
    public String name() {
        return "sum";
    }

    @Override
    public Duration timeLimit() {
        return Duration.ofSeconds(4);
    }

    @Override
    public void check(SumRequest request, Caller caller) {
        if (request.terms().isEmpty()) {
            throw new InvalidInputException("terms: give at least one");
        }
    }

    @Override
    public Sum run(SumRequest request, JobContext job) {
        DoubleConsumer progress = job.stage("Adding", 0, 0.5);
        progress.accept(0.5);
        if (request.manner() == Manner.BROKEN) {
            throw new IllegalStateException("a detail for the log alone");
        }
        if (request.manner() == Manner.ENDLESS) {
            try {
                while (true) {
                    progress.accept(0.5);
                    LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
                }
            } finally {
                INTERRUPTED.add(job.id());
            }
        }
        return new Sum(request.times()
                * request.terms().stream()
                        .mapToDouble(term -> term.weight() * term.kw())
                        .sum());
    }
}
