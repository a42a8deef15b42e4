package org.coolflex.platform.store;

import io.swagger.v3.oas.annotations.Parameter;
import java.util.UUID;
import org.coolflex.intake.InvalidInputException;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;

/** The query of a paged {@code GET}. */
@ParameterObject
public record PageQuery(
        @Parameter(description = "Items on a page: 50 unless given, 500 at most") @Nullable Integer limit,

        @Parameter(description = "Where to go on; a page's `next` sets it") @Nullable UUID after) {
    private static final int USUAL = 50;
    private static final int LARGEST = 500;

    /** How many items the page may hold. */
    public int size() {
        if (limit != null && (limit < 1 || limit > LARGEST)) {
            throw new InvalidInputException("limit: " + limit + " is out of range; give 1 to " + LARGEST);
        }
        return limit == null ? USUAL : limit;
    }
}
