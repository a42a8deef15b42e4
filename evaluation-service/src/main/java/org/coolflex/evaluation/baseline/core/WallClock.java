package org.coolflex.evaluation.baseline.core;

import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.List;

/** Finds the same times of day on an earlier day, across changes of the clocks. Times are seconds since 1970. */
final class WallClock {
    private static final long DAY = 86_400;

    /** A stretch of time in which the clocks keep one offset. */
    record Stretch(long start, long end, int offset) {
        long seconds() {
            return end - start;
        }
    }

    private WallClock() {}

    /** When the clocks showed the same, some days earlier: twice in an hour that they repeat, never in one they skip. */
    static List<Stretch> earlier(long start, long end, int days, ZoneId zone) {
        List<Stretch> found = new ArrayList<>();
        for (Stretch now : stretches(start, end, zone)) {
            long localStart = now.start + now.offset - days * DAY;
            long localEnd = localStart + now.seconds();
            for (Stretch then : stretches(localStart - DAY, localEnd + DAY, zone)) {
                long from = Math.max(then.start, localStart - then.offset);
                long to = Math.min(then.end, localEnd - then.offset);
                if (from < to) {
                    found.add(new Stretch(from, to, then.offset));
                }
            }
        }
        return found;
    }

    private static List<Stretch> stretches(long start, long end, ZoneId zone) {
        List<Stretch> stretches = new ArrayList<>();
        long from = start;
        while (from < end) {
            Instant instant = Instant.ofEpochSecond(from);
            ZoneOffsetTransition next = zone.getRules().nextTransition(instant);
            long to = next == null ? end : Math.min(end, next.toEpochSecond());
            stretches.add(
                    new Stretch(from, to, zone.getRules().getOffset(instant).getTotalSeconds()));
            from = to;
        }
        return stretches;
    }
}
