package org.coolflex.market.bid;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.coolflex.market.auction.Auction;
import org.coolflex.platform.json.Json;
import org.coolflex.platform.json.Stored;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.security.Role;
import org.coolflex.platform.store.Identity;
import org.coolflex.platform.store.Page;
import org.coolflex.platform.store.PageQuery;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** The table of bids. Its reads keep the seal: before clearing, a caller gets only its own organisation's. */
@Component
public class BidStore {
    private static final String SUMMARY =
            "id, auction_id, organisation, submitted_at, status, building_count, total_kw, warnings";
    private static final String VISIBLE =
            " from bid where auction_id = :auction and (:all or organisation = :organisation) ";

    private final JdbcClient database;

    BidStore(JdbcClient database) {
        this.database = database;
    }

    /** Breaks the seal, so it is for the clearing alone, under the auction's lock. */
    @Transactional(propagation = Propagation.MANDATORY)
    public List<StandingBid> standing(Auction locked) {
        return database.sql(
                        "select organisation, submitted_at, request from bid where auction_id = ? and status = 'STANDING'")
                .param(locked.id())
                .query((row, number) -> new StandingBid(
                        row.getString("organisation"),
                        row.getTimestamp("submitted_at").toInstant(),
                        Json.MAPPER.readValue(row.getString("request"), BidRequest.class)))
                .list();
    }

    /** About what the auction's offers take in memory, while it is cleared or its result is drawn up. */
    public long offerBytes(UUID auctionId) {
        return database.sql("""
                select coalesce(sum(800 * building_count + 3::bigint * octet_length(request)), 0)
                from bid where auction_id = ? and status = 'STANDING'""").param(auctionId).query(Long.class).single();
    }

    BidView require(Caller caller, Auction auction, UUID id, boolean withRequest) {
        return visible(caller, auction, withRequest, "and id = :id")
                .param("id", id)
                .query(BidStore::read)
                .optional()
                .orElseThrow(() -> Problems.notFound("The bid", id));
    }

    /** The receipt for a bid, for the request that placed it. */
    BidView placed(UUID id) {
        return database.sql("select " + SUMMARY + ", null as request from bid where id = ?")
                .param(id)
                .query(BidStore::read)
                .single();
    }

    Page<BidView> page(Caller caller, Auction auction, PageQuery query) {
        List<BidView> found = visible(
                        caller,
                        auction,
                        false,
                        "and (:after::uuid is null or id < :after) order by id desc limit :size + 1")
                .param("after", query.after())
                .param("size", query.size())
                .query(BidStore::read)
                .list();
        return Page.of(found, query.size(), BidView::id);
    }

    void insert(Auction auction, Identity identity, CheckedBid bid) {
        BidRequest request = bid.request();
        database.sql("insert into bid (" + SUMMARY + ", request) values (?, ?, ?, ?, 'STANDING', ?, ?, ?, ?)")
                .params(
                        identity.id(),
                        auction.id(),
                        identity.organisation(),
                        identity.createdAt().atOffset(ZoneOffset.UTC))
                .params(request.buildings().size(), bid.totalKw())
                .param(bid.warnings().toArray(String[]::new))
                .param(Json.MAPPER.writeValueAsString(request))
                .update();
    }

    boolean hasAny(Auction auction, String organisation) {
        return database.sql("select exists (select from bid where auction_id = ? and organisation = ?)")
                .params(auction.id(), organisation)
                .query(Boolean.class)
                .single();
    }

    /** Ends the organisation's standing bid, if it has one, and returns its id. */
    Optional<UUID> retire(Auction auction, String organisation, BidView.Status status) {
        return database.sql(
                        "update bid set status = ? where auction_id = ? and organisation = ? and status = 'STANDING' returning id")
                .params(status.name(), auction.id(), organisation)
                .query(UUID.class)
                .optional();
    }

    private JdbcClient.StatementSpec visible(Caller caller, Auction auction, boolean withRequest, String rest) {
        return database.sql("select " + SUMMARY + (withRequest ? ", request" : ", null as request") + VISIBLE + rest)
                .param("auction", auction.id())
                .param("all", caller.role() == Role.OPERATOR && auction.clearedAt() != null)
                .param("organisation", caller.organisation());
    }

    private static BidView read(ResultSet row, int number) throws SQLException {
        String request = row.getString("request");
        return new BidView(
                row.getObject("id", UUID.class),
                row.getObject("auction_id", UUID.class),
                row.getString("organisation"),
                row.getTimestamp("submitted_at").toInstant(),
                BidView.Status.valueOf(row.getString("status")),
                row.getInt("building_count"),
                row.getBigDecimal("total_kw"),
                List.of((String[]) row.getArray("warnings").getArray()),
                request == null ? null : new Stored<>(request));
    }
}
