package org.coolflex.platform.profile;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.IntStream;
import org.coolflex.intake.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Equal steps of elapsed time, each a whole number of seconds. */
public record TimeGrid(OffsetDateTime start, Duration step, int count) {
    private static final int LAST_YEAR = 9999;

    public TimeGrid {
        if (Math.abs(start.getYear()) > LAST_YEAR) {
            throw new InvalidInputException("the time " + start + " is out of range; check its year");
        }
    }

    /** When a step begins; {@code time(count)} is the end. */
    public OffsetDateTime time(int index) {
        return start.plus(step.multipliedBy(index));
    }

    /** The same on the clock of a zone, if one is given. */
    public OffsetDateTime time(int index, @Nullable ZoneId zone) {
        return zone == null ? time(index) : time(index).atZoneSameInstant(zone).toOffsetDateTime();
    }

    public OffsetDateTime end() {
        return time(count);
    }

    /** When each step begins. */
    public List<OffsetDateTime> times() {
        return times(null);
    }

    /** When each step begins, on the clock of a zone or else at the start's offset. */
    public List<OffsetDateTime> times(@Nullable ZoneId zone) {
        return IntStream.range(0, count).mapToObj(index -> time(index, zone)).toList();
    }
}
