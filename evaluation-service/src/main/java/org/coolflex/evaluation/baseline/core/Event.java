package org.coolflex.evaluation.baseline.core;

import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import org.coolflex.physics.Direction;

/** The time for which a baseline is wanted, in seconds since 1970, and the zone of the building's clocks. */
public record Event(long start, long end, ZoneId zone, Direction direction) {
    public OffsetDateTime time(long epochSecond) {
        return OffsetDateTime.ofInstant(Instant.ofEpochSecond(epochSecond), zone);
    }

    /** The local day on which it starts. */
    public LocalDate day() {
        return time(start).toLocalDate();
    }
}
