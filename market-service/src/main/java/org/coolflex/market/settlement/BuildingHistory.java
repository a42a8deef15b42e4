package org.coolflex.market.settlement;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.coolflex.market.auction.Auction;
import org.coolflex.market.auction.AuctionRequest;
import org.coolflex.market.clearing.Award;
import org.coolflex.market.settlement.core.TrackRecord;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * What awarded buildings did in earlier auctions, answered by award id. A building is its organisation and its name.
 * Rehearsals and cancelled auctions do not count, but for the day of an event that was cancelled once it had begun.
 */
@Component
public class BuildingHistory {
    private static final int AWARDS_IN_RECORD = 10;
    /** Longer than any baseline looks back. */
    private static final Duration LOOK_BACK = Duration.ofDays(60);

    private static final String ASKED =
            "unnest(:ids::uuid[], :organisations::text[], :buildings::text[]) as asked (id, organisation, building_id)";

    private final JdbcClient database;

    private record Asked(UUID id, String organisation, String buildingId) {}

    BuildingHistory(JdbcClient database) {
        this.database = database;
    }

    /** Each building's latest stated or metered deliveries, as last corrected, in windows that ended before this one. */
    Map<UUID, TrackRecord> records(Auction auction, List<Award> awards) {
        Map<UUID, TrackRecord> records = new HashMap<>();
        about(auction.terms(), asked(awards), """
                select id, sum(least(greatest(delivered_kw, 0), awarded_kw)) as credited_kw, sum(awarded_kw) as awarded_kw
                from (select asked.id, delivered_kw, awarded_kw,
                             row_number() over (partition by asked.id order by end_at desc, auction.id desc) as age
                      from %s
                      join settlement_line line using (organisation, building_id)
                      join auction on auction.id = line.auction_id
                      where source <> 'ASSUMED' and not rehearsal and end_at <= :start
                        and version = (select max(version) from settlement where auction_id = line.auction_id)) as past
                where age <= :most group by id""".formatted(ASKED))
                .param("most", AWARDS_IN_RECORD)
                .query(row -> {
                    records.put(
                            row.getObject("id", UUID.class),
                            new TrackRecord(row.getBigDecimal("credited_kw"), row.getBigDecimal("awarded_kw")));
                });
        return records;
    }

    /** The local days on which each building held an earlier award, settled or not. */
    Map<UUID, Set<LocalDate>> eventDays(Auction auction, List<Award> awards, ZoneId zone) {
        return eventDays(auction.terms(), asked(awards), zone);
    }

    /** The same for one building, which need not have won yet. */
    public Set<LocalDate> eventDays(AuctionRequest terms, String organisation, String buildingId, ZoneId zone) {
        var building = new Asked(new UUID(0, 0), organisation, buildingId);
        return eventDays(terms, List.of(building), zone).getOrDefault(building.id(), Set.of());
    }

    private Map<UUID, Set<LocalDate>> eventDays(AuctionRequest terms, List<Asked> buildings, ZoneId zone) {
        Map<UUID, Set<LocalDate>> days = new HashMap<>();
        about(terms, buildings, """
                select asked.id, start_at, end_at
                from %s
                join offer using (organisation, building_id)
                join auction on auction.id = offer.auction_id
                where awarded and not rehearsal and start_at < :start and end_at > :since
                  and (status <> 'CANCELLED' or event_id is not null and cleared_at < end_at and exists (
                       select from audit_entry
                       where auction_id = auction.id and action = 'CANCELLED' and time > start_at))""".formatted(ASKED))
                .param("since", terms.start().minus(LOOK_BACK).withOffsetSameInstant(ZoneOffset.UTC))
                .query(row -> {
                    LocalDate first =
                            LocalDate.ofInstant(row.getTimestamp("start_at").toInstant(), zone);
                    LocalDate last = LocalDate.ofInstant(
                            row.getTimestamp("end_at").toInstant().minusNanos(1), zone);
                    days.computeIfAbsent(row.getObject("id", UUID.class), id -> new HashSet<>())
                            .addAll(first.datesUntil(last.plusDays(1)).toList());
                });
        return days;
    }

    private static List<Asked> asked(List<Award> awards) {
        return awards.stream()
                .map(award -> new Asked(
                        award.id(), award.offer().organisation(), award.offer().buildingId()))
                .toList();
    }

    private JdbcClient.StatementSpec about(AuctionRequest terms, List<Asked> buildings, String sql) {
        return database.sql(sql)
                .param("ids", buildings.stream().map(Asked::id).toArray(UUID[]::new))
                .param(
                        "organisations",
                        buildings.stream().map(Asked::organisation).toArray(String[]::new))
                .param("buildings", buildings.stream().map(Asked::buildingId).toArray(String[]::new))
                .param("start", terms.start().withOffsetSameInstant(ZoneOffset.UTC));
    }
}
