package org.coolflex.market.openadr.bridge;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.market.openadr.message.Event;
import org.coolflex.market.openadr.message.Fields;
import org.coolflex.market.openadr.message.Interval;
import org.coolflex.market.openadr.message.Report;
import org.coolflex.market.openadr.message.ReportDescriptor;
import org.coolflex.market.openadr.message.Timing;
import org.coolflex.market.openadr.message.ValuesMap;
import org.coolflex.market.openadr.store.VtnObject;
import org.coolflex.market.resource.Reading;
import org.coolflex.platform.problem.Problems;
import tools.jackson.databind.JsonNode;

/** Turns what a report says of a resource into meter readings. */
final class ReportReader {
    private static final int MOST_READINGS = 100_000;
    private static final Set<String> UNMEASURED = Set.of("PEAK", "FORECAST");
    private static final Set<String> UNUSABLE = Set.of("MISSING", "BAD");

    private final Timing timing;
    private final Map<Metered, Meaning> meanings = new EnumMap<>(Metered.class);
    private int count;

    private record Meaning(String units, String readingType) {}

    ReportReader(Report report, VtnObject reported) {
        Event event = reported.message(Event.class);
        timing = new Timing(event, reported.modifiedAt());
        for (Metered payload : Metered.values()) {
            meanings.put(payload, meaning(payload, report, event));
        }
    }

    /** Whether the entry has a payload that meters are read from. */
    static boolean isMetering(Report.Entry entry) {
        return entry.intervals().stream()
                .anyMatch(interval -> Stream.of(Metered.values())
                        .anyMatch(type -> !interval.values(type.name()).isEmpty()));
    }

    /** Whether some of the entry's values are measured, rather than all being peaks or forecasts. */
    boolean isMeasured(Report.Entry entry) {
        return entry.intervals().stream()
                .anyMatch(interval -> measured()
                        .anyMatch(type -> !interval.values(type.name()).isEmpty()));
    }

    /** Adds an entry's readings to those of its meter; {@code path} is where it stands in the report. */
    void read(Report.Entry entry, String path, Meter meter) {
        List<Optional<Timing.Slot>> slots = timing.of(entry);
        for (int i = 0; i < slots.size(); i++) {
            Interval interval = entry.intervals().get(i);
            Optional<Timing.Slot> slot = slots.get(i);
            try {
                measured()
                        .forEach(type -> payloads(interval, type.name())
                                .forEach(payload -> read(type, payload.values(), interval, slot, meter)));
            } catch (InvalidInputException e) {
                throw new InvalidInputException("%s.intervals[%d]: %s".formatted(path, i, e.getMessage()), e);
            }
        }
    }

    private void read(Metered type, List<JsonNode> values, Interval interval, Optional<Timing.Slot> slot, Meter meter) {
        Timing.Slot whole = slot.orElseThrow(
                () -> new InvalidInputException(
                        "its time is unknown; give a start and a"
                                + " duration in its own intervalPeriod or its resource's, or use the id of one of the event's intervals"));
        count += values.size();
        if (count > MOST_READINGS) {
            throw Problems.tooLarge("A report may have %d readings; split it".formatted(MOST_READINGS));
        }
        List<JsonNode> quality = interval.values("DATA_QUALITY");
        boolean forEach = quality.size() == values.size();
        if (!forEach && quality.stream().anyMatch(ReportReader::isUnusable)) {
            return;
        }
        for (int i = 0; i < values.size(); i++) {
            if (!forEach || !isUnusable(quality.get(i))) {
                Timing.Slot part = whole.part(i, values.size());
                double kw = type.meanKw(
                        Fields.nonNegative(type.name(), values.get(i)),
                        meaning(type).units(),
                        part);
                meter.add(type, new Reading(part.start(), part.end(), kw));
            }
        }
    }

    private Stream<Metered> measured() {
        return Stream.of(Metered.values())
                .filter(type -> !UNMEASURED.contains(meaning(type).readingType()));
    }

    private Meaning meaning(Metered type) {
        return Objects.requireNonNull(meanings.get(type));
    }

    /** What the report's descriptor says, or else what the event asked for. */
    private static Meaning meaning(Metered type, Report report, Event event) {
        Optional<ReportDescriptor> asked = event.requests().stream()
                .filter(request -> request.payloadType().equals(type.name()))
                .findFirst();
        String units = asked.map(ReportDescriptor::units).orElse(type.usualUnits());
        String readingType = asked.map(ReportDescriptor::readingType).orElse("");
        List<Meaning> given = Stream.ofNullable(report.payloadDescriptors())
                .flatMap(List::stream)
                .filter(descriptor -> descriptor.payloadType().equals(type.name()))
                .map(descriptor -> new Meaning(
                        Objects.requireNonNullElse(descriptor.units(), units),
                        Objects.requireNonNullElse(descriptor.readingType(), readingType)
                                .toUpperCase(Locale.ROOT)))
                .distinct()
                .toList();
        if (given.size() > 1) {
            throw new InvalidInputException("payloadDescriptors: %s is described in %d ways; send a report for each"
                    .formatted(type, given.size()));
        }
        return given.isEmpty() ? new Meaning(units, readingType) : given.get(0);
    }

    private static boolean isUnusable(JsonNode quality) {
        return UNUSABLE.contains(quality.asString(""));
    }

    private static Stream<ValuesMap> payloads(Interval interval, String type) {
        return interval.payloads().stream().filter(payload -> payload.type().equals(type));
    }
}
