package org.coolflex.market.coordination;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.platform.profile.Profile;
import org.jspecify.annotations.Nullable;

/** An aggregator that is hosted, and gives its data, or one that answers for itself from its own organisation. */
record AggregatorRequest(
        @Schema(description = "Unique within the coordination", example = "north") @NotBlank @Size(max = 100) String name,

        @Schema(description = "Hosted: the most that it can reduce") @Nullable Profile potentialKw,

        @Schema(description = "Hosted: a finished potential, whose reductionKw is the most that it can reduce")
        @Nullable UUID potentialId,

        @Schema(description = "Hosted: what it asks for each kWh", example = "0.6")
        @PositiveOrZero @Max(CoordinationRequest.HIGHEST_PRICE) @Nullable Double compensationPerKwh,

        @Schema(description = "Not hosted: the organisation whose clients answer the rounds")
        @Size(min = 1, max = 100) @Nullable String organisation) {

    private static final Pattern PATH_SEGMENT = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} ._-]*");

    AggregatorRequest {
        if (Stream.of(potentialKw, potentialId, organisation)
                        .filter(Objects::nonNull)
                        .count()
                != 1) {
            throw new InvalidInputException("give exactly one of potentialKw, potentialId and organisation");
        }
        if (organisation == null && compensationPerKwh == null) {
            throw new InvalidInputException("a hosted aggregator needs compensationPerKwh; add it");
        }
        if (organisation != null && compensationPerKwh != null) {
            throw new InvalidInputException(
                    "an aggregator given by organisation keeps its costs to itself; remove compensationPerKwh");
        }
        if (organisation != null && !PATH_SEGMENT.matcher(name).matches()) {
            throw new InvalidInputException(
                    "the name \"%s\" cannot stand in a round's path; begin with a letter or digit, and use only those, spaces and . _ -"
                            .formatted(name));
        }
    }
}
