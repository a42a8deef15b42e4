package org.coolflex.platform.profile;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.DoubleStream;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.series.Intervals;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.security.Caller;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ResponseStatusException;

/** Turns a request's profiles into one number for each step of its horizon. */
@Component
public class Profiles {
    private final SeriesSource source;

    Profiles(SeriesSource source) {
        this.source = source;
    }

    /**
     * The profile's mean over each step, which conserves energy. Call it in a job's check too, so that a bad profile
     * is refused at once.
     *
     * @param field where the profile stands in the request, such as {@code site.pvKw}; every error begins with it
     */
    public double[] resolve(String field, Profile profile, Measure measure, TimeGrid grid, Caller caller) {
        Intervals intervals;
        if (profile.seriesId() != null) {
            intervals = series(field + ".seriesId", profile.seriesId(), measure, grid, caller);
        } else if (profile.values() != null) {
            intervals = EqualSteps.fill(field + ".values", profile.values(), measure, grid);
        } else {
            double constant = Objects.requireNonNull(profile.constant());
            if (!measure.admits(constant)) {
                throw measure.refusal(field + ".constant", constant);
            }
            return DoubleStream.generate(() -> constant).limit(grid.count()).toArray();
        }
        return intervals.means(grid.start().toEpochSecond(), grid.step().toSeconds(), grid.count());
    }

    private Intervals series(String field, UUID id, Measure measure, TimeGrid grid, Caller caller) {
        SeriesValues series = read(field, id, new Span(grid.start(), grid.end()), caller);
        if (series.measure() != measure) {
            throw new InvalidInputException("%s: the series %s holds %s, but this field takes %s; give another series"
                    .formatted(field, id, series.measure().description(), measure.description()));
        }
        Span covers = series.covers();
        if (covers.start().isAfter(grid.start()) || covers.end().isBefore(grid.end())) {
            throw new InvalidInputException(
                    "%s: the series covers %s to %s, but the horizon is %s to %s; move the horizon or upload more"
                            .formatted(field, covers.start(), covers.end(), grid.start(), grid.end()));
        }
        var intervals = new Intervals(
                seconds(series.time()),
                seconds(series.end()),
                series.value().stream().mapToDouble(Double::doubleValue).toArray());
        long start = grid.start().toEpochSecond();
        List<Intervals.Gap> gaps = intervals.gaps(start, grid.end().toEpochSecond());
        if (!gaps.isEmpty()) {
            throw new InvalidInputException(
                    "%s: the series has a gap from %s to %s, inside the horizon; fill it and upload the series again"
                            .formatted(
                                    field,
                                    grid.start().plusSeconds(gaps.get(0).start() - start),
                                    grid.start().plusSeconds(gaps.get(0).end() - start)));
        }
        return intervals;
    }

    private SeriesValues read(String field, UUID id, Span span, Caller caller) {
        try {
            return source.read(id, span, caller);
        } catch (ResponseStatusException refusal) {
            throw refusal.getStatusCode().isSameCodeAs(HttpStatus.NOT_FOUND) ? Problems.notFound(field, id) : refusal;
        }
    }

    private static long[] seconds(List<OffsetDateTime> times) {
        return times.stream().mapToLong(OffsetDateTime::toEpochSecond).toArray();
    }
}
