package org.coolflex.launcher.backup;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A backup's table of contents.
 *
 * @param format the version of the file's layout
 * @param secrets the files of the stack's secrets folder, by name
 */
record Contents(int format, Instant takenAt, Map<String, String> secrets, List<Schema> schemas) {
    static final String ENTRY = "coolflex-backup.json";
    static final int FORMAT = 1;

    /**
     * One service's part of the database.
     *
     * @param migrations the scripts that made its tables, in their order
     * @param tables each table's columns
     * @param sequences the last value that each sequence gave
     */
    record Schema(String name, List<String> migrations, Map<String, List<String>> tables, Map<String, Long> sequences) {
        /** The entry of the file that holds a table's rows. */
        String entry(String table) {
            return name + "/" + table + ".csv";
        }

        String qualified(String relation) {
            return Sql.quote(name) + "." + Sql.quote(relation);
        }

        /** PostgreSQL's command that moves a table's rows {@code to stdout} or {@code from stdin}. */
        String copy(String table, String direction) {
            String columns = tables.getOrDefault(table, List.of()).stream()
                    .map(Sql::quote)
                    .collect(Collectors.joining(", "));
            return "copy %s (%s) %s (format csv, header)".formatted(qualified(table), columns, direction);
        }
    }
}
