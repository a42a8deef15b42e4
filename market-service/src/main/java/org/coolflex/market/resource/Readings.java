package org.coolflex.market.resource;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.series.Intervals;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.profile.Span;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** The readings of each resource's meter, a row for each day. A later reading replaces what it overlaps. */
@Component
public class Readings {
    /** Reads a row that has the arrays {@code starts}, {@code ends} and {@code kw}. */
    public static final RowMapper<Intervals> ROW = (row, number) -> new Intervals(
            Stream.of((Long[]) row.getArray("starts").getArray())
                    .mapToLong(Long::longValue)
                    .toArray(),
            Stream.of((Long[]) row.getArray("ends").getArray())
                    .mapToLong(Long::longValue)
                    .toArray(),
            Stream.of((Double[]) row.getArray("kw").getArray())
                    .mapToDouble(Double::doubleValue)
                    .toArray());

    private static final long DAY = 86_400;
    private static final int MOST_DAYS = 800;
    private static final Duration CLOCK_ERROR = Duration.ofMinutes(5);

    private final Clock clock;
    private final JdbcClient database;

    private final ResourceRepository resources;

    Readings(JdbcClient database, ResourceRepository resources, Clock clock) {
        this.clock = clock;
        this.resources = resources;
        this.database = database;
    }

    /** Stores all of the readings or none. They may come in any order, but must not overlap each other. */
    @Transactional
    public void record(UUID resourceId, List<Reading> readings) {
        readings.forEach(this::requirePast);
        overlay(resourceId, inOrder(readings, Reading::kw));
    }

    /** Leaves the meter without a value wherever one of the readings lies. */
    @Transactional
    public void erase(UUID resourceId, List<Reading> readings) {
        overlay(resourceId, inOrder(readings, reading -> Double.NaN));
    }

    /** What the meter has between two times, in seconds since 1970. */
    public Intervals between(UUID resourceId, long from, long to) {
        return Intervals.join(database.sql(
                                "select * from meter_day where resource_id = ? and epoch_day between ? and ? order by epoch_day")
                        .params(resourceId, day(from), day(to - 1))
                        .query(ROW)
                        .list())
                .between(from, to);
    }

    /** From the first reading to the end of the last, if there is any. */
    Optional<Span> covered(UUID resourceId, ZoneId zone) {
        return database.sql(
                        "select min(starts[1]), max(ends[cardinality(ends)]) from meter_day where resource_id = ? having count(*) > 0")
                .param(resourceId)
                .query((row, number) -> new Span(
                        OffsetDateTime.ofInstant(Instant.ofEpochSecond(row.getLong(1)), zone),
                        OffsetDateTime.ofInstant(Instant.ofEpochSecond(row.getLong(2)), zone)))
                .optional();
    }

    /** An export of today may fill the hours to come with zeros, which would be paid as a perfect reduction. */
    private void requirePast(Reading reading) {
        if (reading.end().toInstant().isAfter(clock.instant().plus(CLOCK_ERROR))) {
            throw new InvalidInputException(
                    "readings: the one from %s to %s has not ended yet; check its time zone, or leave it out"
                            .formatted(reading.start(), reading.end()));
        }
    }

    /** A NaN leaves a gap. */
    private void overlay(UUID resourceId, Intervals fresh) {
        long[] days = IntStream.range(0, fresh.size())
                .boxed()
                .flatMapToLong(i -> LongStream.rangeClosed(day(fresh.start(i)), day(fresh.end(i) - 1)))
                .distinct()
                .toArray();
        if (days.length > MOST_DAYS) {
            throw Problems.tooLarge(
                    "The readings span %d days, and one request may have %d; a baseline needs only the last 45"
                            .formatted(days.length, MOST_DAYS));
        }
        if (resources.findLockedById(resourceId).isEmpty()) {
            throw Problems.notFound(ResourceRepository.NOUN, resourceId);
        }
        for (long day : days) {
            long from = day * DAY;
            store(resourceId, day, between(resourceId, from, from + DAY).overlaidWith(fresh.between(from, from + DAY)));
        }
    }

    private void store(UUID resourceId, long day, Intervals kw) {
        int[] known = IntStream.range(0, kw.size())
                .filter(i -> !Double.isNaN(kw.value(i)))
                .toArray();
        if (known.length == 0) {
            database.sql("delete from meter_day where resource_id = ? and epoch_day = ?")
                    .params(resourceId, day)
                    .update();
            return;
        }
        database.sql("""
                insert into meter_day values (?, ?, ?, ?, ?)
                on conflict (resource_id, epoch_day) do update set starts = excluded.starts, ends = excluded.ends, kw = excluded.kw""")
                .params(resourceId, day)
                .param(IntStream.of(known).mapToLong(kw::start).toArray())
                .param(IntStream.of(known).mapToLong(kw::end).toArray())
                .param(IntStream.of(known).mapToDouble(kw::value).toArray())
                .update();
    }

    private static Intervals inOrder(List<Reading> readings, ToDoubleFunction<Reading> kw) {
        List<Reading> sorted = readings.stream()
                .sorted(Comparator.comparing(Reading::start, OffsetDateTime.timeLineOrder()))
                .toList();
        for (int i = 1; i < sorted.size(); i++) {
            if (sorted.get(i).start().toEpochSecond() < sorted.get(i - 1).end().toEpochSecond()) {
                throw new InvalidInputException(
                        "readings: the one from %s overlaps the one from %s to %s; give each moment once"
                                .formatted(
                                        sorted.get(i).start(),
                                        sorted.get(i - 1).start(),
                                        sorted.get(i - 1).end()));
            }
        }
        return new Intervals(
                sorted.stream()
                        .mapToLong(reading -> reading.start().toEpochSecond())
                        .toArray(),
                sorted.stream()
                        .mapToLong(reading -> reading.end().toEpochSecond())
                        .toArray(),
                sorted.stream().mapToDouble(kw).toArray());
    }

    private static long day(long epochSecond) {
        return Math.floorDiv(epochSecond, DAY);
    }
}
