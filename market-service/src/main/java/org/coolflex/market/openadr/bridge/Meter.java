package org.coolflex.market.openadr.bridge;

import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.market.resource.Reading;

/** One report's readings of one meter. */
final class Meter {
    private final NavigableMap<Long, Reading> usage = new TreeMap<>();
    private final NavigableMap<Long, Reading> demand = new TreeMap<>();

    void add(Metered type, Reading reading) {
        NavigableMap<Long, Reading> same = type == Metered.USAGE ? usage : demand;
        if (overlaps(same, reading)) {
            throw new InvalidInputException("%s from %s to %s overlaps other %s of this resource; give each moment once"
                    .formatted(type, reading.start(), reading.end(), type));
        }
        same.put(reading.start().toEpochSecond(), reading);
    }

    /** In order: all usage, and demand where there is no usage. */
    List<Reading> readings() {
        return Stream.concat(usage.values().stream(), demand.values().stream().filter(each -> !overlaps(usage, each)))
                .sorted(Comparator.comparing(Reading::start, OffsetDateTime.timeLineOrder()))
                .toList();
    }

    private static boolean overlaps(NavigableMap<Long, Reading> readings, Reading other) {
        Map.Entry<Long, Reading> last = readings.lowerEntry(other.end().toEpochSecond());
        return last != null
                && last.getValue().end().toEpochSecond() > other.start().toEpochSecond();
    }
}
