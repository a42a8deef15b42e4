package org.coolflex.market.clearing;

import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.coolflex.market.clearing.core.MeritOrder;
import org.coolflex.market.clearing.core.Offer;
import org.coolflex.market.clearing.core.Verdict;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.security.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The tables of results and merit orders, whose rows never change. */
@Component
class ClearingStore {
    private static final String VISIBLE =
            " from offer where auction_id = :auction and (:all or organisation = :organisation) ";

    private final JdbcClient database;
    private final BulkInsert bulk;

    /** A clearing's figures for the whole market. */
    record Totals(@Nullable BigDecimal pricePerKw, BigDecimal clearedKw, BigDecimal shortfallKw) {}

    ClearingStore(JdbcClient database, BulkInsert bulk) {
        this.database = database;
        this.bulk = bulk;
    }

    void insert(UUID auctionId, MeritOrder order) {
        database.sql("insert into clearing (auction_id, cleared_kw, shortfall_kw, price_per_kw) values (?, ?, ?, ?)")
                .params(auctionId, order.clearedKw(), order.shortfallKw())
                .param(order.pricePerKw())
                .update();
        // The ids are random, since ids in sequence would tell a bidder how many offers lie between its own.
        bulk.into("""
                offer (auction_id, rank, id, organisation, building_id, kw, price_per_kw, fixed_income, surplus_share,
                       min_surplus_share, cumulative_kw, verdict, awarded)""", order.rungs(), rung -> {
            Offer offer = rung.offer();
            return new Object[] {
                auctionId,
                rung.rank(),
                UUID.randomUUID(),
                offer.organisation(),
                offer.buildingId(),
                offer.kw(),
                offer.pricePerKw(),
                offer.fixedIncome(),
                offer.surplusShare(),
                offer.minSurplusShare(),
                rung.cumulativeKw(),
                rung.verdict(),
                rung.verdict().awarded()
            };
        });
    }

    Totals totals(UUID auctionId) {
        return database.sql("select * from clearing where auction_id = ?")
                .param(auctionId)
                .query(Totals.class)
                .single();
    }

    List<Award> awards(Caller caller, UUID auctionId) {
        return visible(
                        caller,
                        auctionId,
                        "id, organisation, building_id, kw, price_per_kw, fixed_income, surplus_share, min_surplus_share",
                        "and awarded order by rank")
                .query((row, number) -> new Award(
                        row.getObject("id", UUID.class),
                        new Offer(
                                row.getString("organisation"),
                                row.getString("building_id"),
                                row.getBigDecimal("kw"),
                                row.getBigDecimal("price_per_kw"),
                                row.getBigDecimal("fixed_income"),
                                row.getBigDecimal("surplus_share"),
                                row.getBigDecimal("min_surplus_share"))))
                .list();
    }

    int offerCount(Caller caller, UUID auctionId) {
        return visible(caller, auctionId, "count(*)", "").query(Integer.class).single();
    }

    List<ClearingView.Entry> meritOrder(Caller caller, UUID auctionId, int most) {
        boolean whole = caller.role() == Role.OPERATOR;
        return visible(caller, auctionId, "*", "order by rank limit :most")
                .param("most", most)
                .query((row, number) -> {
                    Verdict verdict = Verdict.valueOf(row.getString("verdict"));
                    return new ClearingView.Entry(
                            whole ? row.getInt("rank") : null,
                            row.getString("organisation"),
                            row.getString("building_id"),
                            row.getBigDecimal("kw"),
                            row.getBigDecimal("price_per_kw"),
                            whole ? row.getBigDecimal("cumulative_kw") : null,
                            verdict.awarded() ? row.getObject("id", UUID.class) : null,
                            verdict,
                            verdict.reason());
                })
                .list();
    }

    private JdbcClient.StatementSpec visible(Caller caller, UUID auctionId, String columns, String rest) {
        return database.sql("select " + columns + VISIBLE + rest)
                .param("auction", auctionId)
                .param("all", caller.role() == Role.OPERATOR)
                .param("organisation", caller.organisation());
    }
}
