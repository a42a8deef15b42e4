package org.coolflex.market.event;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.security.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** What has happened in each event. An entry commits with what it tells of. */
@Component
class Timeline {
    private final JdbcClient database;
    private final Clock clock;

    /** One thing that happened. */
    record TimelineEntry(
            Instant time,

            @Schema(description = "The stage that it happened in, or that it ended")
            Stage stage,

            @Schema(description = "Present if it is about one resource; only operators and the owner see those")
            @Nullable UUID resourceId,

            String message) {}

    Timeline(JdbcClient database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    void add(Event event, Stage stage, @Nullable Participant about, String message) {
        database.sql(
                        "insert into timeline_entry (event_id, time, stage, message, organisation, resource_id) values (?, ?, ?, ?, ?, ?)")
                .params(event.getId(), OffsetDateTime.now(clock), stage.name(), message)
                .param(about == null ? null : about.organisation())
                .param(about == null ? null : about.resourceId())
                .update();
    }

    /** Oldest first. */
    List<TimelineEntry> of(Event event, Caller caller) {
        return database.sql(
                        "select * from timeline_entry where event_id = ? and (? or coalesce(organisation = ?, true)) order by id")
                .params(event.getId(), caller.role() == Role.OPERATOR, caller.organisation())
                .query(TimelineEntry.class)
                .list();
    }
}
