package org.coolflex.market.openadr.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.security.Caller;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ResponseStatusException;

/** The stored objects. They are documents that are paged and targeted alike, so they share one table. */
@Component
public class VtnObjects {
    private static final String VISIBLE = """
            select * from openadr_object
            where type = :type and (:all or organisation = :organisation
                or organisation is null and (targets = '{}' or targets && cast(:granted as text[])))
            """;

    private final JdbcClient database;
    private final Clock clock;

    VtnObjects(JdbcClient database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    public Audience audience(Caller caller) {
        return new Audience(
                caller,
                database.sql("select distinct unnest(targets) from openadr_object"
                                + " where organisation = ? and type in ('VEN', 'RESOURCE')")
                        .param(caller.organisation())
                        .query((row, index) -> row.getString(1))
                        .set());
    }

    /** A page of what the audience may see, newest first. */
    public List<VtnObject> search(ObjectType type, Audience audience, Search search) {
        var more = new StringBuilder();
        search.equal().keySet().forEach(column -> more.append(" and %s = :%s".formatted(column, column)));
        more.append(search.targets().isEmpty() ? "" : " and targets && cast(:targets as text[])");
        more.append(search.active() ? " and (ends_at is null or ends_at > :now)" : "");
        return visible(type, audience, more + " order by position desc offset :skip limit :limit")
                .params(search.equal())
                .param("targets", search.targets().toArray(String[]::new))
                .param("now", Timestamp.from(clock.instant()))
                .param("skip", search.skip())
                .param("limit", search.limit())
                .query(VtnObjects::read)
                .list();
    }

    public Optional<VtnObject> find(ObjectType type, String id, Audience audience) {
        return one(type, id, audience, "");
    }

    public VtnObject require(ObjectType type, String id, Audience audience) {
        return find(type, id, audience).orElseThrow(() -> notFound(type, id));
    }

    /** As {@link #require}, and keeps others from changing it or adding to it until the transaction ends. */
    public VtnObject lock(ObjectType type, String id, Audience audience) {
        return tryLock(type, id, audience).orElseThrow(() -> notFound(type, id));
    }

    public Optional<VtnObject> tryLock(ObjectType type, String id, Audience audience) {
        return one(type, id, audience, " for update");
    }

    /** A program's events or a VEN's resources, up to a number. */
    public List<VtnObject> children(VtnObject parent, int most) {
        return database.sql("select * from openadr_object where parent_id = ? order by position limit ? for update")
                .params(parent.id(), most)
                .query(VtnObjects::read)
                .list();
    }

    /** Stores a new object, or replaces the one with this id. */
    public VtnObject save(ObjectType type, String id, Draft draft) {
        try {
            return database.sql("""
                    insert into openadr_object (id, type, created_at, modified_at, organisation, client_id, name,
                        parent_id, program_id, ends_at, enrolment_id, targets, message)
                    values (:id, :type, :now, :now, :organisation, :client, :name,
                        :parent, :program, :end, :enrolment, cast(:targets as text[]), :message)
                    on conflict (id) do update set (modified_at, client_id, name, parent_id, program_id, ends_at,
                        enrolment_id, targets, message) = (:now, :client, :name, :parent, :program, :end,
                        :enrolment, excluded.targets, excluded.message)
                    returning *
                    """)
                    .param("id", id)
                    .param("type", type.name())
                    .param("now", Timestamp.from(clock.instant()))
                    .param("organisation", draft.organisation())
                    .param("client", draft.clientId())
                    .param("name", draft.name())
                    .param("parent", draft.parentId())
                    .param("program", draft.programId())
                    .param("end", draft.endsAt() == null ? null : draft.endsAt().atOffset(ZoneOffset.UTC))
                    .param("enrolment", draft.enrolmentId())
                    .param("targets", draft.targets().toArray(String[]::new))
                    .param("message", draft.json())
                    .query(VtnObjects::read)
                    .single();
        } catch (DuplicateKeyException e) {
            throw Problems.conflict("%sName: another %s is called \"%s\"; choose another name, or PUT to that one"
                    .formatted(type.name().toLowerCase(Locale.ROOT), type.noun(), draft.name()));
        }
    }

    public void delete(String id) {
        database.sql("delete from openadr_object where id = ?").param(id).update();
    }

    private Optional<VtnObject> one(ObjectType type, String id, Audience audience, String locking) {
        return visible(type, audience, " and id = :id" + locking)
                .param("id", id)
                .query(VtnObjects::read)
                .optional();
    }

    private JdbcClient.StatementSpec visible(ObjectType type, Audience audience, String more) {
        return database.sql(VISIBLE + more)
                .param("type", type.name())
                .param("all", audience.seesAll())
                .param("organisation", audience.caller().organisation())
                .param("granted", audience.granted().toArray(String[]::new));
    }

    private static ResponseStatusException notFound(ObjectType type, String id) {
        return Problems.notFound("The " + type.noun(), id);
    }

    private static VtnObject read(ResultSet row, int index) throws SQLException {
        OffsetDateTime end = row.getObject("ends_at", OffsetDateTime.class);
        return new VtnObject(
                row.getString("id"),
                ObjectType.valueOf(row.getString("type")),
                row.getTimestamp("created_at").toInstant(),
                row.getTimestamp("modified_at").toInstant(),
                new Draft(
                        row.getString("organisation"),
                        row.getString("client_id"),
                        row.getString("name"),
                        row.getString("parent_id"),
                        row.getString("program_id"),
                        end == null ? null : end.toInstant(),
                        row.getObject("enrolment_id", UUID.class),
                        List.of((String[]) row.getArray("targets").getArray()),
                        row.getString("message")));
    }
}
