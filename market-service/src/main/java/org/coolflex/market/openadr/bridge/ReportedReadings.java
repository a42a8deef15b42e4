package org.coolflex.market.openadr.bridge;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coolflex.intake.series.Intervals;
import org.coolflex.market.resource.Reading;
import org.coolflex.market.resource.Readings;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Remembers what each report put on each meter, so that replacing or deleting it takes back that and no more. */
@Component
class ReportedReadings {
    private static final double SAME_KW = 1e-6;

    private final Readings readings;
    private final JdbcClient database;

    ReportedReadings(Readings readings, JdbcClient database) {
        this.readings = readings;
        this.database = database;
    }

    void replace(String reportId, Map<UUID, Meter> meters) {
        // Locked in one order, so that two reports on the same meters cannot deadlock.
        List<UUID> resources = database.sql("""
                select id from resource
                where id = any(cast(? as uuid[])) or id in (select resource_id from openadr_reported where report_id = ?)
                order by id for update
                """)
                .param(meters.keySet().stream().map(UUID::toString).toArray(String[]::new))
                .param(reportId)
                .query((row, index) -> row.getObject(1, UUID.class))
                .list();
        for (UUID resourceId : resources) {
            database.sql("delete from openadr_reported where report_id = ? and resource_id = ? returning *")
                    .params(reportId, resourceId)
                    .query(Readings.ROW)
                    .optional()
                    .ifPresent(given -> takeBack(resourceId, given));
        }
        meters.forEach((resourceId, meter) -> add(reportId, resourceId, meter.readings()));
    }

    private void add(String reportId, UUID resourceId, List<Reading> given) {
        if (given.isEmpty()) {
            return;
        }
        readings.record(resourceId, given);
        long[] starts =
                given.stream().mapToLong(each -> each.start().toEpochSecond()).toArray();
        long[] ends =
                given.stream().mapToLong(each -> each.end().toEpochSecond()).toArray();
        database.sql("insert into openadr_reported values (?, ?, default, int8range(?, ?), ?, ?, ?)")
                .params(reportId, resourceId, starts[0], ends[ends.length - 1])
                .param(starts)
                .param(ends)
                .param(given.stream().mapToDouble(Reading::kw).toArray())
                .update();
    }

    /** Where the meter still shows what was given, it shows again what the other reports say, or else nothing. */
    private void takeBack(UUID resourceId, Intervals given) {
        long from = given.start(0);
        long to = given.end(given.size() - 1);
        Intervals shown = readings.between(resourceId, from, to);
        List<Reading> standing = IntStream.range(0, given.size())
                .boxed()
                .flatMap(i -> within(shown, given.start(i), given.end(i))
                        .filter(piece -> Math.abs(piece.kw() - given.value(i)) < SAME_KW))
                .toList();
        readings.erase(resourceId, standing);
        database
                .sql("select * from openadr_reported where resource_id = ? and upper(during) > ? and lower(during) < ?"
                        + " order by position")
                .params(resourceId, from, to)
                .query(Readings.ROW)
                .list()
                .stream()
                .reduce(Intervals::overlaidWith)
                .ifPresent(others -> readings.record(
                        resourceId,
                        standing.stream()
                                .flatMap(gone -> within(
                                        others,
                                        gone.start().toEpochSecond(),
                                        gone.end().toEpochSecond()))
                                .toList()));
    }

    private static Stream<Reading> within(Intervals kw, long from, long to) {
        Intervals part = kw.between(from, to);
        return IntStream.range(0, part.size())
                .mapToObj(i -> new Reading(time(part.start(i)), time(part.end(i)), part.value(i)));
    }

    private static OffsetDateTime time(long epochSecond) {
        return Instant.ofEpochSecond(epochSecond).atOffset(ZoneOffset.UTC);
    }
}
