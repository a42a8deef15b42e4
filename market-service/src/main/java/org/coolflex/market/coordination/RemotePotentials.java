package org.coolflex.market.coordination;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.series.Intervals;
import org.coolflex.platform.client.ServiceClient;
import org.coolflex.platform.job.JobStatus;
import org.coolflex.platform.json.Json;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.profile.TimeGrid;
import org.coolflex.platform.security.Caller;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ResponseStatusException;

/** Reads fleets' potentials from evaluation-service. */
@Component
class RemotePotentials {
    private static final long HOUR_SECONDS = 3600;

    record PotentialJob(JobStatus status, @Nullable Potential result) {}

    record Potential(Hours series) {}

    record Hours(List<OffsetDateTime> time, double[] reductionKw) {}

    private final ServiceClient services;

    RemotePotentials(ServiceClient services) {
        this.services = services;
    }

    double[] reductionKw(String field, UUID id, TimeGrid grid, Caller caller) {
        PotentialJob job = read(field, id, caller);
        if (job.result() == null) {
            throw Problems.conflict(
                    "%s: the potential %s has no result, as its status is %s; give one that has succeeded"
                            .formatted(field, id, Json.name(job.status())));
        }
        Hours hours = job.result().series();
        OffsetDateTime start = hours.time().get(0);
        OffsetDateTime end = start.plusHours(hours.time().size());
        if (start.isAfter(grid.start()) || end.isBefore(grid.end())) {
            throw new InvalidInputException(
                    "%s: the potential covers %s to %s, but the horizon is %s to %s; compute one for the horizon"
                            .formatted(field, start, end, grid.start(), grid.end()));
        }
        return Intervals.regular(start.toEpochSecond(), HOUR_SECONDS, hours.reductionKw())
                .means(grid.start().toEpochSecond(), HOUR_SECONDS, grid.count());
    }

    private PotentialJob read(String field, UUID id, Caller caller) {
        try {
            return services.get("evaluation", caller, PotentialJob.class, "/potentials/{id}", id);
        } catch (ResponseStatusException refusal) {
            throw refusal.getStatusCode().isSameCodeAs(HttpStatus.NOT_FOUND) ? Problems.notFound(field, id) : refusal;
        }
    }
}
