package org.coolflex.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import org.coolflex.testing.TestDatabase;
import org.coolflex.testing.TestService;
import org.junit.jupiter.api.Test;

class OutageTest {

    private static final TestService SERVICE = Running.SAMPLE;

    private final Chores chores = new Chores(SERVICE.newAggregator());

    @Test
    void aJobKeepsItsResultThroughTheDatabasesOutage() {
        String id = chores.start("held");
        await().until(ChoreJob.RELEASES::hasQueuedThreads);
        TestDatabase admin = TestDatabase.create();
        String name = SERVICE.database().query("select current_database()").get(0);

        admin.query("alter database " + name + " allow_connections false");
        try {
            admin.query("select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = '" + name + "'");
            ChoreJob.RELEASES.release();
            // The first calls meet broken connections, and the later ones an empty pool.
            for (int call = 0; call < 12; call++) {
                assertThat(chores.api().get("/chores/" + id).problem(503)).contains("database");
            }
            chores.api().get("/actuator/health/readiness").expect(503);
            chores.api().get("/actuator/health/liveness").expect(200);
        } finally {
            admin.query("alter database " + name + " allow_connections true");
            await().until(() -> chores.api().get("/actuator/health/readiness").status() == 200);
        }

        assertThat(chores.outcome(id)).isEqualTo("succeeded");
        assertThat(ChoreJob.RUNS).containsEntry(UUID.fromString(id), 1);
    }

    @Test
    void aJobWaitsForAServiceWithoutUsingAttemptsAndFindsItsLivingReplica() throws IOException {
        String id = new Chores(chores.api().with("X-Request-Id", "errand-7")).start("neighbour");
        await().until(() -> chores.read(id).path("stage").asString("").contains("neighbour service is not answering"));
        await().until(() -> SERVICE.database()
                .query("select attempts from sample.job where id = '" + id + "'")
                .equals(List.of("0")));

        var heard = new AtomicReference<String>();
        var neighbour =
                HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), Running.NEIGHBOUR_PORT), 0);
        neighbour.createContext("/api/v1/greeting", exchange -> {
            heard.set(exchange.getRequestHeaders().getFirst("X-Request-Id"));
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write("\"hello\"".getBytes(StandardCharsets.UTF_8));
            exchange.close();
        });
        neighbour.start();
        try {
            assertThat(chores.outcome(id)).isEqualTo("succeeded");
            assertThat(heard).hasValue("errand-7");
        } finally {
            neighbour.stop(0);
        }
    }
}
