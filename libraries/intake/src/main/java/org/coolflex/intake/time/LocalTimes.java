package org.coolflex.intake.time;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.coolflex.intake.Warnings;
import org.jspecify.annotations.Nullable;

/** Gives offsets to a column's wall-clock times, through the hours that a zone skips or repeats. */
final class LocalTimes {
    private final List<Entry> entries;
    private final List<LocalDateTime> locals;
    private final @Nullable ZoneId zone;
    private final Warnings warnings;

    LocalTimes(List<Entry> entries, List<LocalDateTime> locals, @Nullable ZoneId zone, Warnings warnings) {
        this.entries = entries;
        this.locals = locals;
        this.zone = zone;
        this.warnings = warnings;
    }

    List<OffsetDateTime> resolve() {
        List<OffsetDateTime> times = new ArrayList<>(entries.size());
        Map<LocalDate, List<Integer>> repeatedByNight = new LinkedHashMap<>();
        for (int row = 0; row < entries.size(); row++) {
            LocalDateTime local = locals.get(row);
            times.add(local.atOffset(offsets(row).get(0)));
            if (isRepeated(row)) {
                repeatedByNight
                        .computeIfAbsent(local.toLocalDate(), unused -> new ArrayList<>())
                        .add(row);
            }
        }
        if (repeatedByNight.isEmpty()) {
            return times;
        }
        boolean forward = runs(1);
        boolean ordered = forward || runs(-1);
        for (List<Integer> rows : repeatedByNight.values()) {
            if (!ordered) {
                throw entries.get(rows.get(0))
                        .error(
                                "came twice in " + zone + ", where the clocks went back, and the"
                                        + " rows are not in an order that tells which is meant; sort them by time, or give offsets");
            }
            if (!forward) {
                Collections.reverse(rows);
            }
            placeSecondPass(rows, times);
        }
        return times;
    }

    /** The offsets that the row's time can have, the one before a change of the clocks first. */
    private List<ZoneOffset> offsets(int row) {
        Entry entry = entries.get(row);
        ZoneOffset written = entry.stamp().offset();
        if (written != null) {
            return List.of(written);
        }
        if (zone == null) {
            throw entry.error("has no offset; set timeZone, for example to America/New_York or -05:00,"
                    + " or write times like 2025-07-18T14:00-05:00");
        }
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(locals.get(row));
        if (offsets.isEmpty()) {
            throw entry.error("does not exist in " + zone + ", where the clocks went forward; if the file keeps"
                    + " standard time all year, set timeZone to "
                    + zone.getRules().getOffset(locals.get(row)));
        }
        return offsets;
    }

    private boolean isRepeated(int row) {
        return offsets(row).size() > 1;
    }

    /** Whether the rows all go one way, forward for 1 and backward for -1, except within a repeated hour. */
    private boolean runs(int direction) {
        return IntStream.range(1, locals.size())
                .allMatch(row -> direction * locals.get(row).compareTo(locals.get(row - 1)) >= 0
                        || (isRepeated(row) && isRepeated(row - 1)));
    }

    /**
     * Takes the rows of a repeated hour from early to late. A time that comes twice is first in one pass and then in
     * the other; one that comes once is in the second if the clock has stepped back on the way to it.
     */
    private void placeSecondPass(List<Integer> rows, List<OffsetDateTime> times) {
        Map<LocalDateTime, Long> counts = rows.stream().collect(groupingBy(locals::get, counting()));
        Set<LocalDateTime> seen = new HashSet<>();
        boolean steppedBack = false;
        LocalDateTime previous = LocalDateTime.MIN;
        for (int row : rows) {
            LocalDateTime local = locals.get(row);
            steppedBack |= local.isBefore(previous);
            if (counts.getOrDefault(local, 0L) > 1 ? !seen.add(local) : steppedBack) {
                times.set(row, local.atOffset(offsets(row).get(1)));
            }
            warnings.add(
                    "Times in the hour that the clocks repeat were placed by the order of the rows",
                    entries.get(row).where());
            previous = local;
        }
    }
}
