package org.coolflex.platform.store;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** One page of a collection. */
public record Page<T>(
        List<T> items,

        @Schema(description = "The path of the next page; null on the last") @JsonInclude @Nullable String next) {

    /** A page from up to {@code size + 1} rows; the extra one only shows that there is more. */
    public static <T> Page<T> of(List<T> rows, int size, Function<T, ?> cursor) {
        if (rows.size() <= size) {
            return new Page<>(rows, null);
        }
        String next = ServletUriComponentsBuilder.fromCurrentRequest()
                .scheme(null)
                .host(null)
                .port(null)
                .replaceQueryParam("after", cursor.apply(rows.get(size - 1)))
                .build()
                .toUriString();
        return new Page<>(rows.subList(0, size), next);
    }

    /**
     * A page of a table's rows, newest first.
     *
     * @param select is given the SQL that must follow the last condition of its {@code where}
     */
    public static <T> Page<T> select(
            Function<String, JdbcClient.StatementSpec> select,
            PageQuery query,
            RowMapper<T> row,
            Function<T, UUID> id) {
        List<T> rows = select.apply("and (:after::uuid is null or id < :after) order by id desc limit :size + 1")
                .param("after", query.after())
                .param("size", query.size())
                .query(row)
                .list();
        return of(rows, query.size(), id);
    }

    public <V> Page<V> map(Function<T, V> view) {
        return new Page<>(items.stream().map(view).toList(), next);
    }
}
