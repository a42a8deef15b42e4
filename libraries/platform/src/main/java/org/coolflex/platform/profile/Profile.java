package org.coolflex.platform.profile;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.coolflex.intake.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** A quantity over a request's horizon, given in one of three ways. {@link Profiles} turns it into numbers. */
@Schema(description = "A quantity over the horizon: exactly one of constant, values and seriesId")
public record Profile(
        @Schema(description = "One value for the whole horizon", example = "34") @Nullable Double constant,

        @Schema(description = "Equal steps that fill the horizon, such as 24 or 96 for a day") @Nullable List<Double> values,

        @Schema(description = "An uploaded series that covers the horizon without a gap") @Nullable UUID seriesId) {

    public Profile {
        if (Stream.of(constant, values, seriesId).filter(Objects::nonNull).count() != 1) {
            throw new InvalidInputException("give exactly one of constant, values and seriesId");
        }
    }

    public static Profile ofConstant(double constant) {
        return new Profile(constant, null, null);
    }

    public static Profile ofValues(double... values) {
        return new Profile(null, Arrays.stream(values).boxed().toList(), null);
    }
}
