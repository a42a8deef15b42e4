package org.coolflex.platform.store;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.time.Duration;
import java.time.Instant;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.stereotype.Component;

/**
 * Hikari waits as long for a database that is down as for a pool that is busy. This waits in short turns: on through
 * a busy spell, but no longer once connecting fails. Hikari reconnects in the background.
 */
@Component
@ConfigurationProperties("spring.datasource.hikari")
public final class ConnectionPool extends HikariDataSource {

    /** The shortest wait that Hikari allows. */
    private static final Duration TURN = Duration.ofMillis(250);

    private static final Duration LONGEST_WAIT = Duration.ofSeconds(10);
    private static final Duration REFUSE_FOR = Duration.ofSeconds(1);
    private static final String CANNOT_CONNECT = "08001";

    private volatile Instant failedAt = Instant.MIN;

    ConnectionPool() {
        setConnectionTimeout(TURN.toMillis());
        // Hikari would otherwise derive the driver's time to log in from that short wait.
        addDataSourceProperty("loginTimeout", String.valueOf(LONGEST_WAIT.toSeconds()));
    }

    @Override
    public Connection getConnection() throws SQLException {
        if (wasDownWithin(REFUSE_FOR) && getHikariPoolMXBean().getTotalConnections() == 0) {
            throw new SQLTransientConnectionException("The database is down", CANNOT_CONNECT);
        }
        Instant deadline = Instant.now().plus(LONGEST_WAIT);
        while (true) {
            try {
                return super.getConnection();
            } catch (SQLTransientConnectionException timeout) {
                // The cause is why the latest try to connect failed. A pool that is merely busy has none.
                if (timeout.getCause() != null && getHikariPoolMXBean().getTotalConnections() == 0) {
                    failedAt = Instant.now();
                    throw timeout;
                }
                if (Instant.now().isAfter(deadline)) {
                    throw timeout;
                }
            }
        }
    }

    /** Whether this process has lately found the database down. */
    public boolean wasDownWithin(Duration period) {
        return failedAt.isAfter(Instant.now().minus(period));
    }
}
