package org.coolflex.platform.store;

import java.sql.Connection;
import java.sql.SQLException;
import org.flywaydb.core.Flyway;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.stereotype.Component;

/** Migrates the platform's tables, then the service's. Each has its own history, so their versions never collide. */
@Component
class Migrations implements FlywayMigrationStrategy {

    @Override
    public void migrate(Flyway service) {
        // Flyway's own lock does not cover making the schema and the histories, which replicas would do at once.
        try (Connection turn = service.getConfiguration().getDataSource().getConnection();
                var lock = turn.prepareStatement("select pg_advisory_xact_lock(hashtext('migrations'), hashtext(?))")) {
            turn.setAutoCommit(false);
            lock.setString(1, service.getConfiguration().getDefaultSchema());
            lock.execute();
            Flyway.configure()
                    .configuration(service.getConfiguration())
                    .locations("classpath:db/platform")
                    .table("platform_schema_history")
                    .load()
                    .migrate();
            service.migrate();
            turn.commit();
        } catch (SQLException e) {
            throw new IllegalStateException("The database cannot be migrated: " + e.getMessage(), e);
        }
    }
}
