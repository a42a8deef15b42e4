package org.coolflex.market.event;

import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Which fleets, blocks and names are sold for which hours. A sale stands unless its event is cancelled. */
@Component
public class Sales {
    private final JdbcClient database;

    Sales(JdbcClient database) {
        this.database = database;
    }

    /** Keeps all other events from selling until the transaction ends, so that what it finds unsold stays so. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void lock() {
        database.sql("select pg_advisory_xact_lock(hashtextextended('sale', 0))")
                .query(row -> {});
    }

    /** Why the resource cannot be sold to this event, if any of it is sold to another. */
    public Optional<String> obstacle(Event event, Participant participant) {
        return about(
                        event,
                        participant,
                        "select event_id from sale where asset = any(:assets) and during && tstzrange(:from, :to) limit 1")
                .query(UUID.class)
                .optional()
                .map(other -> "It is sold to the event " + other
                        + " for some of the hours in which it would prepare, deliver or recover");
    }

    /** Whether another event has had the resource in the hours before this one's window. */
    public boolean wasBusyBefore(Event event, Participant participant, int hours) {
        OffsetDateTime start = event.terms().start().withOffsetSameInstant(ZoneOffset.UTC);
        return database.sql("""
                        select exists (select from sale
                                       where asset = any(?) and event_id <> ? and during && tstzrange(?, ?))""")
                .param(assets(participant))
                .params(event.getId(), start.minusHours(hours), start)
                .query(Boolean.class)
                .single();
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public void record(Event event, Participant participant) {
        about(event, participant, "insert into sale select unnest(:assets::text[]), :event, tstzrange(:from, :to)")
                .param("event", event.getId())
                .update();
    }

    void release(Event event) {
        database.sql("delete from sale where event_id = ?").param(event.getId()).update();
    }

    private JdbcClient.StatementSpec about(Event event, Participant participant, String sql) {
        EventRequest terms = event.terms();
        Engagement engagement = Engagement.of(participant.terms().kind());
        return database.sql(sql)
                .param("assets", assets(participant))
                .param(
                        "from",
                        terms.start().minusHours(engagement.hoursBefore()).withOffsetSameInstant(ZoneOffset.UTC))
                .param("to", terms.end().plusHours(engagement.hoursAfter()).withOffsetSameInstant(ZoneOffset.UTC));
    }

    private static String[] assets(Participant participant) {
        return participant.terms().assets(participant.organisation()).toArray(String[]::new);
    }
}
