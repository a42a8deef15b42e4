package org.coolflex.market.settlement;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.coolflex.market.clearing.BulkInsert;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.security.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The tables of settlements and their lines. A correction adds a version; no row ever changes. */
@Component
class SettlementStore {
    private static final String LINE = """
            award_id, organisation, building_id, awarded_kw, delivered_kw, source, series_id, baseline_id, surplus_share,
            penalty, payment, fixed_income, surplus, building_income, aggregator_income""";

    private final JdbcClient database;
    private final BulkInsert bulk;

    /** A version's heading. The digest tells a repeated request from a different one. */
    record Version(int version, Instant settledAt, @Nullable String reason, String requestDigest) {}

    SettlementStore(JdbcClient database, BulkInsert bulk) {
        this.database = database;
        this.bulk = bulk;
    }

    void insert(UUID auctionId, Version version, List<SettlementLine> lines) {
        database.sql(
                        "insert into settlement (auction_id, version, settled_at, request_digest, reason) values (?, ?, ?, ?, ?)")
                .params(
                        auctionId,
                        version.version(),
                        version.settledAt().atOffset(ZoneOffset.UTC),
                        version.requestDigest())
                .param(version.reason())
                .update();
        bulk.into(
                "settlement_line (auction_id, version, position, " + LINE + ")",
                IntStream.range(0, lines.size()).boxed().toList(),
                position -> {
                    SettlementLine line = lines.get(position);
                    return new @Nullable Object[] {
                        auctionId,
                        version.version(),
                        position,
                        line.awardId(),
                        line.organisation(),
                        line.buildingId(),
                        line.awardedKw(),
                        line.deliveredKw(),
                        line.source(),
                        line.seriesId(),
                        line.baselineId(),
                        line.surplusShare(),
                        line.penalty(),
                        line.payment(),
                        line.fixedIncome(),
                        line.surplus(),
                        line.buildingIncome(),
                        line.aggregatorIncome()
                    };
                });
    }

    /** Oldest first, so that version n is at index n − 1. */
    List<Version> versions(UUID auctionId) {
        return database.sql("select * from settlement where auction_id = ? order by version")
                .param(auctionId)
                .query(Version.class)
                .list();
    }

    /** The lines that the caller may see, in the order of their awards. */
    List<SettlementLine> lines(Caller caller, UUID auctionId, int version) {
        return database.sql(
                        "select " + LINE
                                + " from settlement_line where auction_id = ? and version = ? and (? or organisation = ?) order by position")
                .params(auctionId, version, caller.role() == Role.OPERATOR, caller.organisation())
                .query(SettlementStore::read)
                .list();
    }

    private static SettlementLine read(ResultSet row, int number) throws SQLException {
        return new SettlementLine(
                row.getObject("award_id", UUID.class),
                row.getString("organisation"),
                row.getString("building_id"),
                row.getBigDecimal("awarded_kw"),
                row.getBigDecimal("delivered_kw"),
                SettlementLine.Source.valueOf(row.getString("source")),
                row.getObject("series_id", UUID.class),
                row.getObject("baseline_id", UUID.class),
                row.getBigDecimal("surplus_share"),
                row.getBigDecimal("penalty"),
                row.getBigDecimal("payment"),
                row.getBigDecimal("fixed_income"),
                row.getBigDecimal("surplus"),
                row.getBigDecimal("building_income"),
                row.getBigDecimal("aggregator_income"));
    }
}
