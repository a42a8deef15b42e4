package org.coolflex.system.event;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.coolflex.testing.LocalStack;

/**
 * Kills market-service at chosen points of an event, each the worst of its stage: the work is done, and is not yet on
 * record. Triggers in the database hold the service there, on locks that this class has taken.
 */
final class Crashes implements AutoCloseable {
    private static final String TRAPS = """
            create function market.trap() returns trigger language plpgsql as $$
            begin
                if tg_table_name = 'event' then
                    perform pg_advisory_xact_lock_shared(8, hashtext(old.stage)) where old.stage <> new.stage;
                else
                    perform pg_advisory_xact_lock_shared(8, hashtext(link))
                    from jsonb_object_keys(new.links::jsonb) as link where not jsonb_exists(old.links::jsonb, link);
                end if;
                return new;
            end $$;
            create trigger trap before update on market.event for each row execute function market.trap();
            create trigger trap before update on market.participant for each row execute function market.trap();""";

    private final LocalStack stack;
    private final Connection database;
    private final Set<String> ahead;

    /** A point is the name of a stage, for its end, or of a link, for the moment after what it leads to is made. */
    Crashes(LocalStack stack, List<String> points) throws SQLException, IOException {
        this.stack = stack;
        this.ahead = new HashSet<>(points);
        this.database = stack.database().connect();
        run(TRAPS);
        for (String point : points) {
            run("select pg_advisory_lock(8, hashtext('" + point + "'))");
        }
    }

    /** For each of the points that was chosen: waits until the service is there, kills it, and starts it again. */
    void at(String... points) throws SQLException {
        for (String point : points) {
            if (ahead.remove(point)) {
                await(point).atMost(Duration.ofSeconds(90)).until(() -> isHeldAt(point));
                stack.kill("market-service");
                run("select pg_advisory_unlock(8, hashtext('" + point + "'))");
                // The clock jumps, so that the dead process's work is taken over without the usual wait.
                run(
                        "update market.scheduled_tasks set last_heartbeat = last_heartbeat - interval '1 hour' where picked");
                stack.up();
            }
        }
    }

    @Override
    public void close() throws SQLException {
        try (database) {
            run("select pg_advisory_unlock_all(); drop function market.trap cascade");
        }
        assertThat(ahead).isEmpty();
    }

    private boolean isHeldAt(String point) throws SQLException {
        try (Statement statement = database.createStatement()) {
            return statement
                    .executeQuery(
                            "select from pg_locks where locktype = 'advisory' and not granted and classid = 8 and objid = hashtext('"
                                    + point + "')::oid")
                    .next();
        }
    }

    private void run(String sql) throws SQLException {
        try (Statement statement = database.createStatement()) {
            statement.execute(sql);
        }
    }
}
