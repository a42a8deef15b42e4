package org.coolflex.market.openadr.message;

import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Places the intervals of events and reports in time. */
public final class Timing {
    /** From a start up to an end. */
    public record Slot(OffsetDateTime start, OffsetDateTime end) {
        /** One of the equal parts that several values in one payload divide it into. */
        public Slot part(int index, int count) {
            Duration whole = Duration.between(start, end);
            return new Slot(
                    start.plus(whole.multipliedBy(index).dividedBy(count)),
                    start.plus(whole.multipliedBy(index + 1L).dividedBy(count)));
        }
    }

    private final Event event;
    private final List<Slot> slots = new ArrayList<>();
    private final Map<Integer, Slot> byId = new HashMap<>();

    /** The timing of an event; "now" in it means the time at which it was written. */
    public Timing(Event event, Instant written) {
        this.event = event;
        IntervalPeriod parent = IntervalPeriod.orNone(event.intervalPeriod());
        OffsetDateTime now = written.atOffset(ZoneOffset.UTC);
        OffsetDateTime next = parent.fixedStart().orElse(parent.startsNow() ? now : null);
        // An event without intervals has its own period as its only one.
        for (Interval interval : intervals().isEmpty() ? List.of(new Interval(0, null, List.of())) : intervals()) {
            IntervalPeriod own = IntervalPeriod.orNone(interval.intervalPeriod());
            OffsetDateTime start = own.fixedStart().orElse(next == null && own.startsNow() ? now : next);
            if (start != null) {
                next = own.length()
                        .or(parent::length)
                        .map(length -> length.after(start))
                        .orElse(start);
                slots.add(new Slot(start, next));
                if (!intervals().isEmpty()) {
                    byId.putIfAbsent(interval.id(), new Slot(start, next));
                }
            }
        }
    }

    /** When the event has transpired. Empty if it does not say, or asks for reports without end. */
    public Optional<Instant> end() {
        Optional<OffsetDateTime> start = slots.stream().map(Slot::start).min(Comparator.naturalOrder());
        Optional<IsoDuration> whole = IsoDuration.read("duration", event.duration());
        if (whole.isPresent()) {
            return start.map(whole.get()::after).map(OffsetDateTime::toInstant);
        }
        return isOpenEnded()
                ? Optional.empty()
                : slots.stream().map(slot -> slot.end().toInstant()).max(Comparator.naturalOrder());
    }

    /**
     * When each interval of a report on this event lies, or nothing for one that cannot be placed. What an interval
     * does not say comes from its resource's period and the interval before it, or else from the event's interval
     * with the same id.
     */
    public List<Optional<Slot>> of(Report.Entry entry) {
        IntervalPeriod parent = IntervalPeriod.orNone(entry.intervalPeriod());
        List<Optional<Slot>> placed = new ArrayList<>();
        Optional<OffsetDateTime> next = parent.fixedStart();
        boolean anchored = next.isPresent();
        Integer lastId = null;
        for (Interval interval : entry.intervals()) {
            IntervalPeriod own = IntervalPeriod.orNone(interval.intervalPeriod());
            Optional<IsoDuration> length = own.length().or(parent::length);
            Optional<Slot> asked = Optional.ofNullable(byId.get(interval.id()));
            // Parts of one of the event's intervals share its id.
            boolean follows = parent.fixedStart().isPresent()
                    || (length.isPresent() && (anchored || Objects.equals(lastId, interval.id())));
            Optional<OffsetDateTime> usual = follows || asked.isEmpty() ? next : asked.map(Slot::start);
            Optional<Slot> slot = own.fixedStart()
                    .or(() -> usual)
                    .flatMap(start ->
                            length.or(() -> lengthOf(asked)).map(duration -> new Slot(start, duration.after(start))));
            placed.add(slot);
            next = slot.map(Slot::end);
            anchored |= own.fixedStart().isPresent();
            lastId = interval.id();
        }
        return placed;
    }

    private Optional<IsoDuration> lengthOf(Optional<Slot> asked) {
        return asked.map(slot -> new IsoDuration(Period.ZERO, Duration.between(slot.start(), slot.end())))
                .or(IntervalPeriod.orNone(event.intervalPeriod())::length);
    }

    private boolean isOpenEnded() {
        IntervalPeriod period = IntervalPeriod.orNone(event.intervalPeriod());
        boolean repeats = event.requests().stream().anyMatch(request -> Objects.equals(request.repeat(), -1));
        return intervals().isEmpty()
                && (period.duration() == null || (repeats && period.length().isPresent()));
    }

    private List<Interval> intervals() {
        return Objects.requireNonNullElse(event.intervals(), List.of());
    }
}
