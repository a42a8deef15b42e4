package org.coolflex.evaluation.series.file;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import org.coolflex.intake.series.Intervals;
import org.coolflex.platform.profile.Measure;

/**
 * At least one value over time, in its measure's own unit.
 *
 * @param zone the one in which its times are shown
 */
public record Series(Measure measure, ZoneId zone, Intervals intervals) {
    public long start() {
        return intervals.start(0);
    }

    public long end() {
        return intervals.end(intervals.size() - 1);
    }

    public List<Intervals.Gap> gaps() {
        return intervals.gaps(start(), end());
    }

    public OffsetDateTime time(long epochSecond) {
        return OffsetDateTime.ofInstant(Instant.ofEpochSecond(epochSecond), zone);
    }
}
