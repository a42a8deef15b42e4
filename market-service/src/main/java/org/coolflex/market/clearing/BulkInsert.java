package org.coolflex.market.clearing;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.PGCopyOutputStream;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Stores many rows through PostgreSQL's {@code COPY}, as part of the transaction in progress. */
@Component
public class BulkInsert {
    private final JdbcTemplate database;

    BulkInsert(JdbcTemplate database) {
        this.database = database;
    }

    /**
     * Adds a row for each item.
     *
     * @param target the table with its columns: {@code offer (id, kw)}
     * @param cells an item's values in that order, each of which may be null
     */
    @Transactional(propagation = Propagation.MANDATORY)
    public <T> void into(String target, List<T> items, Function<T, @Nullable Object[]> cells) {
        database.execute((Connection connection) -> {
            var copy = new PGCopyOutputStream(connection.unwrap(PGConnection.class), "copy " + target + " from stdin");
            try (Writer out = new BufferedWriter(new OutputStreamWriter(copy, StandardCharsets.UTF_8))) {
                for (T item : items) {
                    write(out, cells.apply(item));
                }
            } catch (IOException e) {
                throw e.getCause() instanceof SQLException cause ? cause : new SQLException(e);
            }
            return items.size();
        });
    }

    private static void write(Writer out, @Nullable Object[] cells) throws IOException {
        for (int i = 0; i < cells.length; i++) {
            out.write(cells[i] instanceof String text ? escape(text) : Objects.toString(cells[i], "\\N"));
            out.write(i == cells.length - 1 ? '\n' : '\t');
        }
    }

    private static String escape(String text) {
        return text.replace("\\", "\\\\")
                .replace("\t", "\\t")
                .replace("\n", "\\n")
                .replace("\r", "\\r");
    }
}
