package org.coolflex.market.auction;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.UUID;
import org.coolflex.platform.json.Json;
import org.coolflex.platform.json.JsonRequests;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.security.Role;
import org.coolflex.platform.store.Identity;
import org.coolflex.platform.store.Page;
import org.coolflex.platform.store.PageQuery;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** The table of auctions, and the lock on each that orders everything done to it across all replicas. */
@Component
public class AuctionStore {
    /**
     * Aggregators see every auction, and a viewer those that its organisation called or bid in. An event's rehearsal
     * clears costs that nobody chose to bid, so it is for operators alone.
     */
    private static final String VISIBLE = """
            select * from auction
            where (:all or organisation = :organisation
                   or exists (select from bid where auction_id = auction.id and bid.organisation = :organisation))
              and (:operator or event_id is null or not rehearsal)
            """;

    private final JdbcClient database;
    private final Clock clock;

    AuctionStore(JdbcClient database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** The auction, or a 404. */
    public Auction require(Caller caller, UUID id) {
        return visible(caller, "and id = :id")
                .param("id", id)
                .query(this::read)
                .optional()
                .orElseThrow(() -> Problems.notFound("The auction", id));
    }

    /** The auction, whoever may see it. */
    public Optional<Auction> find(UUID id) {
        return database.sql("select * from auction where id = ?")
                .param(id)
                .query(this::read)
                .optional();
    }

    /** Waits for the bids in progress, and keeps everyone else out until the transaction ends. */
    @Transactional(propagation = Propagation.MANDATORY)
    public Auction lock(Caller caller, UUID id) {
        take("pg_advisory_xact_lock", id.toString());
        return require(caller, id);
    }

    /**
     * Keeps the auction as it is until the transaction ends, and the caller's organisation to one bid at a time. Other
     * organisations bid meanwhile.
     */
    @Transactional(propagation = Propagation.MANDATORY)
    public Auction lockForBidding(Caller caller, UUID id) {
        take("pg_advisory_xact_lock_shared", id.toString());
        take("pg_advisory_xact_lock", id + caller.organisation());
        return require(caller, id);
    }

    /** Changes the status of an auction that this transaction has locked. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void advance(Auction locked, AuctionStatus status) {
        database.sql("update auction set status = ?, cleared_at = coalesce(cleared_at, ?) where id = ?")
                .param(status.name())
                .param(status == AuctionStatus.CLEARED ? OffsetDateTime.now(clock) : null)
                .param(locked.id())
                .update();
    }

    Page<Auction> page(Caller caller, PageQuery query) {
        return Page.select(rest -> visible(caller, rest), query, this::read, Auction::id);
    }

    void insert(Identity identity, AuctionRequest terms, @Nullable UUID eventId) {
        database.sql("""
                        insert into auction (id, organisation, created_at, terms, start_at, end_at, rehearsal, event_id, status)
                values (?, ?, ?, ?, ?, ?, ?, ?, 'OPEN')""")
                .params(
                        identity.id(),
                        identity.organisation(),
                        identity.createdAt().atOffset(ZoneOffset.UTC))
                .params(Json.MAPPER.writeValueAsString(terms))
                .params(
                        terms.start().withOffsetSameInstant(ZoneOffset.UTC),
                        terms.end().withOffsetSameInstant(ZoneOffset.UTC),
                        terms.rehearsal())
                .param(eventId)
                .update();
    }

    /** Deletes an auction that was never bid in or cleared, and tells whether it was such a one. */
    boolean deleteUnused(UUID id) {
        return database.sql("""
                        delete from auction
                        where id = ? and cleared_at is null and not exists (select from bid where auction_id = auction.id)""").param(id).update() > 0;
    }

    /**
     * Advisory locks are granted in order of arrival. A row's share lock is not: it overtakes a waiting writer, so a
     * steady stream of bids could hold off the clearing.
     */
    private void take(String lock, String key) {
        database.sql("select " + lock + "(hashtextextended(?, 0))").param(key).query(row -> {});
    }

    private JdbcClient.StatementSpec visible(Caller caller, String rest) {
        return database.sql(VISIBLE + rest)
                .param("all", caller.role() != Role.VIEWER)
                .param("operator", caller.role() == Role.OPERATOR)
                .param("organisation", caller.organisation());
    }

    private Auction read(ResultSet row, int number) throws SQLException {
        AuctionRequest terms = JsonRequests.readStored(row.getString("terms"), AuctionRequest.class);
        AuctionStatus status = AuctionStatus.valueOf(row.getString("status"));
        boolean due = terms.closesAt() != null
                && !clock.instant().isBefore(terms.closesAt().toInstant());
        OffsetDateTime clearedAt = row.getObject("cleared_at", OffsetDateTime.class);
        return new Auction(
                row.getObject("id", UUID.class),
                row.getString("organisation"),
                row.getTimestamp("created_at").toInstant(),
                terms,
                status == AuctionStatus.OPEN && due ? AuctionStatus.CLOSED : status,
                clearedAt == null ? null : clearedAt.toInstant(),
                row.getObject("event_id", UUID.class));
    }
}
