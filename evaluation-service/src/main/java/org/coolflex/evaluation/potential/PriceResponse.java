package org.coolflex.evaluation.potential;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import java.util.Arrays;
import java.util.Objects;
import org.coolflex.evaluation.potential.core.Willingness;
import org.coolflex.intake.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** How strongly people answer to prices. */
record PriceResponse(
        @Schema(description = "φ, from 0 to 1; by default 0.817, which fits the paper's case", example = "0.817")
        @PositiveOrZero @DecimalMax("1") @Nullable Double sensitivity,

        @Schema(description = "Gives φ from demographics instead") @Nullable Households households,

        @Schema(description = "The price at which willingness is greatest; by default the horizon's highest")
        @Positive @Nullable Double maxPricePerKwh) {
    private static final double PAPERS_SENSITIVITY = 0.817;

    PriceResponse {
        if (sensitivity != null && households != null) {
            throw new InvalidInputException("give sensitivity or households, not both");
        }
    }

    /** Without a base price, the median hour's is taken. */
    Willingness to(double[] pricesPerKwh, @Nullable Double basePricePerKwh) {
        double[] sorted = Arrays.stream(pricesPerKwh).sorted().toArray();
        double base = Objects.requireNonNullElse(basePricePerKwh, sorted[(sorted.length - 1) / 2]);
        double max = Objects.requireNonNullElse(maxPricePerKwh, Math.max(base, sorted[sorted.length - 1]));
        if (max <= 0) {
            throw new InvalidInputException(
                    "pricePerKwh: no price is above zero, so nothing sets their scale; give willingness.maxPricePerKwh");
        }
        double phi = households == null
                ? Objects.requireNonNullElse(sensitivity, PAPERS_SENSITIVITY)
                : households.sensitivity();
        return new Willingness(phi, base, max);
    }
}
