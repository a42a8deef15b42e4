package org.coolflex.platform.profile;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.coolflex.intake.InvalidInputException;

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

    public OffsetDateTime end() {
        return time(count);
    }

    /** When each step begins. */
    public List<OffsetDateTime> times() {
        return IntStream.range(0, count).mapToObj(this::time).toList();
    }
}
