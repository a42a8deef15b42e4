package org.coolflex.testing;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** An empty database on a real PostgreSQL: in a container where Docker runs, and embedded elsewhere. */
public record TestDatabase(String url, String user, String password) {
    private static final AtomicInteger MADE = new AtomicInteger();

    /** One server for each test run, which ends with it. */
    private static final class Server {
        static final TestDatabase ADMIN = start();

        private static TestDatabase start() {
            if (DockerClientFactory.instance().isDockerAvailable()) {
                var container = new PostgreSQLContainer("postgres:17");
                container.start();
                return new TestDatabase(container.getJdbcUrl(), container.getUsername(), container.getPassword());
            }
            try {
                return new TestDatabase(
                        "jdbc:postgresql://127.0.0.1:"
                                + EmbeddedPostgres.start().getPort() + "/postgres",
                        "postgres",
                        "postgres");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    public static TestDatabase create() {
        String name = "test" + MADE.incrementAndGet();
        TestDatabase admin = Server.ADMIN;
        admin.query("create database " + name);
        return new TestDatabase(
                admin.url.substring(0, admin.url.lastIndexOf('/') + 1) + name, admin.user, admin.password);
    }

    public Connection connect() throws SQLException {
        return DriverManager.getConnection(url, user, password);
    }

    /** Runs a statement and returns the first column of whatever rows it gives. */
    public List<String> query(String sql) {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            List<String> values = new ArrayList<>();
            if (statement.execute(sql)) {
                var rows = statement.getResultSet();
                while (rows.next()) {
                    values.add(rows.getString(1));
                }
            }
            return values;
        } catch (SQLException e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
    }
}
