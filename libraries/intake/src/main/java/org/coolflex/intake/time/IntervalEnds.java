package org.coolflex.intake.time;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * Markets often end an interval by the clock that ran during it: the hour before the clocks go forward ends at a 02:00
 * that no clock shows, and both passes of a repeated hour end at 02:00. A second earlier, such times are ordinary.
 */
final class IntervalEnds {
    private static final int REACH_HOURS = 3;

    private IntervalEnds() {}

    /** The same times, a second earlier around each change of the clocks that is written in that way. */
    static List<LocalDateTime> withinTheirIntervals(List<LocalDateTime> ends, ZoneId zone) {
        Map<LocalDateTime, Long> counts = ends.stream().collect(groupingBy(end -> end, counting()));
        NavigableSet<LocalDateTime> changes = new TreeSet<>();
        counts.forEach((end, count) -> {
            ZoneOffsetTransition forward = zone.getRules().getTransition(end);
            ZoneOffsetTransition back = zone.getRules().getTransition(end.minusSeconds(1));
            boolean skipped = forward != null && forward.isGap() && end.equals(forward.getDateTimeBefore());
            boolean repeated = back != null
                    && end.equals(back.getDateTimeBefore())
                    && count > counts.getOrDefault(back.getDateTimeAfter(), 1L);
            if (skipped || repeated) {
                changes.add(end);
            }
        });
        return ends.stream()
                .map(end -> changes.subSet(end.minusHours(REACH_HOURS), end.plusHours(REACH_HOURS))
                                .isEmpty()
                        ? end
                        : end.minusSeconds(1))
                .toList();
    }
}
