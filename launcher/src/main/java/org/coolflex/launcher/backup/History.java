package org.coolflex.launcher.backup;

import java.sql.SQLException;
import java.util.List;

/** Flyway's two records of what has been applied to a schema, in the order in which a service applies them. */
enum History {
    PLATFORM("platform_schema_history", "db/platform/"),
    SERVICE("flyway_schema_history", "db/migration/");

    private final String table;
    private final String folder;

    History(String table, String folder) {
        this.table = table;
        this.folder = folder;
    }

    String table() {
        return table;
    }

    /** The scripts that it lists, as resources of the service. */
    List<String> scripts(Sql sql, String schema) throws SQLException {
        return sql.column(
                "select ? || script from %s.%s where type = 'SQL' order by installed_rank"
                        .formatted(Sql.quote(schema), table),
                folder);
    }

    /** No migration makes this table, since Flyway does. */
    String definition() {
        return """
                create table %s (
                    installed_rank integer primary key, version varchar(50), description varchar(200) not null,
                    type varchar(20) not null, script varchar(1000) not null, checksum integer,
                    installed_by varchar(100) not null, installed_on timestamp not null default now(),
                    execution_time integer not null, success boolean not null)""".formatted(table);
    }
}
