package org.coolflex.market.audit;

import java.time.Clock;
import java.time.ZoneOffset;
import java.util.UUID;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.store.Identity;
import org.coolflex.platform.store.Page;
import org.coolflex.platform.store.PageQuery;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.SimplePropertyRowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Who did what to an auction, and when. An entry commits with its deed, and the database refuses to change it. */
@Component
public class AuditTrail {
    private static final String VISIBLE = """
            select * from audit_entry
            where auction_id = :auction and (bid_id is null or :all or organisation = :organisation)
            """;

    private final JdbcClient database;
    private final Clock clock;

    AuditTrail(JdbcClient database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public void note(Caller caller, UUID auctionId, AuditEntry.Action action) {
        append(caller, auctionId, action, null, null);
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public void noteBid(Caller caller, UUID auctionId, AuditEntry.Action action, UUID bidId) {
        append(caller, auctionId, action, bidId, null);
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public void noteSettlement(Caller caller, UUID auctionId, int version) {
        append(
                caller,
                auctionId,
                version == 1 ? AuditEntry.Action.SETTLED : AuditEntry.Action.CORRECTED,
                null,
                version);
    }

    /** The entries, newest first. Those about another organisation's bids are left out unless {@code allBidders}. */
    public Page<AuditEntry> page(Caller caller, UUID auctionId, boolean allBidders, PageQuery query) {
        return Page.select(
                rest -> database.sql(VISIBLE + rest)
                        .param("auction", auctionId)
                        .param("all", allBidders)
                        .param("organisation", caller.organisation()),
                query,
                new SimplePropertyRowMapper<>(AuditEntry.class),
                AuditEntry::id);
    }

    public boolean knows(UUID auctionId) {
        return database.sql("select exists (select from audit_entry where auction_id = ?)")
                .param(auctionId)
                .query(Boolean.class)
                .single();
    }

    private void append(
            Caller caller, UUID auctionId, AuditEntry.Action action, @Nullable UUID bidId, @Nullable Integer version) {
        Identity entry = Identity.next(caller.organisation(), clock);
        database.sql("""
                        insert into audit_entry (id, auction_id, time, client_id, organisation, action, bid_id, version)
                        values (?, ?, ?, ?, ?, ?, ?, ?)""")
                .params(entry.id(), auctionId, entry.createdAt().atOffset(ZoneOffset.UTC))
                .params(caller.clientId(), caller.organisation(), action.name())
                .param(bidId)
                .param(version)
                .update();
    }
}
