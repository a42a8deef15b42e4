package org.coolflex.allocation.control;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Positive;
import java.time.OffsetDateTime;
import java.util.Objects;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.physics.Direction;
import org.coolflex.platform.profile.Profile;
import org.jspecify.annotations.Nullable;

/** A change of consumption from the baseline: constant, or step by step. */
public record ControlOrder(
        @Schema(example = "2025-07-18T13:00:00+08:00") OffsetDateTime start,
        @Schema(example = "2025-07-18T14:00:00+08:00") OffsetDateTime end,
        @Schema(example = "reduce") Direction direction,

        @Schema(description = "The size of a constant order", example = "580")
        @Positive @DecimalMax("10000000000") @Nullable Double kw,

        @Schema(
                description =
                        "In place of kw: sizes from the order's start to its end, such as a coordination's reductionKw as values. Zero means no order")
        @Nullable Profile profileKw) {

    public ControlOrder {
        if ((kw == null) == (profileKw == null)) {
            throw new InvalidInputException("give exactly one of kw and profileKw");
        }
        if (!end.isAfter(start)) {
            throw new InvalidInputException(
                    "the end " + end + " is not after the start " + start + "; give a later end");
        }
    }

    Profile sizeKw() {
        return profileKw != null ? profileKw : Profile.ofConstant(Objects.requireNonNull(kw));
    }
}
