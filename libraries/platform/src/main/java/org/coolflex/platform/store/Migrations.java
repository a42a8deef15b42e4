package org.coolflex.platform.store;

import org.flywaydb.core.Flyway;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.stereotype.Component;

/** Migrates the platform's tables, then the service's. Each has its own history, so their versions never collide. */
@Component
class Migrations implements FlywayMigrationStrategy {
    @Override
    public void migrate(Flyway service) {
        Flyway.configure()
                .configuration(service.getConfiguration())
                .locations("classpath:db/platform")
                .table("platform_schema_history")
                .load()
                .migrate();
        service.migrate();
    }
}
