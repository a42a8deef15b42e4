package org.coolflex.evaluation.potential;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import java.util.List;
import org.coolflex.intake.InvalidInputException;

/**
 * A fleet's typical household, and how that sets its sensitivity to price: equations 17 to 20 of Ding and others. They
 * give no coefficients, so the defaults are illustrative.
 */
record Households(
        @Schema(description = "Years of schooling", example = "13") @PositiveOrZero @DecimalMax("30") double educationYears,

        @Schema(description = "Income as a multiple of the region's median", example = "1")
        @PositiveOrZero @DecimalMax("100") double relativeIncome,

        @Schema(description = "The members' mean age", example = "40") @PositiveOrZero @DecimalMax("120") double ageYears,

        @Schema(description = "From how many years each further level of education counts", defaultValue = "[10, 13]")
        List<Double> educationStepYears,

        @Schema(description = "The factor of each level; one more than there are steps", defaultValue = "[0.6, 0.8, 1]")
        List<@PositiveOrZero @DecimalMax("1") Double> educationFactors,

        @Schema(description = "The income factor is exp(−incomeDecay × relativeIncome)", defaultValue = "0.15")
        @PositiveOrZero double incomeDecay,

        @Schema(description = "The relative income from which it falls no further", defaultValue = "3") @PositiveOrZero double incomeThreshold,

        @Schema(description = "The age at which people respond most", defaultValue = "35") @PositiveOrZero double peakAgeYears,

        @Schema(description = "The age factor at that age", defaultValue = "1") @PositiveOrZero @DecimalMax("1") double peakAgeFactor,

        @Schema(description = "How far from that age it has fallen to 1/e", defaultValue = "30") @Positive double ageWidthYears) {

    Households {
        if (educationFactors.size() != educationStepYears.size() + 1) {
            throw new InvalidInputException("educationFactors has %d values; give %d, one more than educationStepYears"
                    .formatted(educationFactors.size(), educationStepYears.size() + 1));
        }
    }

    /** {@code φ = φ1·φ2·φ3 / max(φ1, φ2, φ3)}. */
    double sensitivity() {
        double education = educationFactors.get((int) educationStepYears.stream()
                .filter(years -> educationYears >= years)
                .count());
        double income = Math.exp(-incomeDecay * Math.min(relativeIncome, incomeThreshold));
        double age = peakAgeFactor * Math.exp(-Math.pow((ageYears - peakAgeYears) / ageWidthYears, 2));
        double largest = Math.max(education, Math.max(income, age));
        return largest == 0 ? 0 : education * income * age / largest;
    }
}
