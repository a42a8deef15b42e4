package org.coolflex.thermal.district;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.geo.Attributes;
import org.coolflex.intake.text.NamedEncoding;
import org.coolflex.intake.text.Texts;
import org.coolflex.physics.district.Parameter;
import org.coolflex.platform.json.Field;
import org.coolflex.thermal.district.core.DistrictSettings;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;

/** The settings of an upload. Any further name in its query must be a parameter of the model. */
@ParameterObject
record DistrictQuery(
        @Schema(description = "A name of your own for the district") @Nullable String name,

        @Schema(description = "How many blocks to form, in place of the file's own or the natural number") @Nullable Integer blocks,

        @Schema(description = "The file's coordinate system, such as EPSG:32651, in place of any that it declares")
        @Nullable String crs,

        @Schema(description = "The height of buildings with no height or floors; else the median of the others")
        @Nullable Double defaultHeightM,

        @Schema(description = "Whether to leave out wall that stands against a neighbour") @Nullable Boolean excludePartyWalls) {

    DistrictSettings settings(Map<String, List<String>> wholeQuery) {
        if (name != null && name.length() > Attributes.LONGEST_LABEL) {
            throw new InvalidInputException("name: " + Texts.quote(name) + " is too long; give at most "
                    + Attributes.LONGEST_LABEL + " characters");
        }
        List<String> own =
                Field.allOf(DistrictQuery.class).stream().map(Field::name).toList();
        Map<String, Double> parameters = new HashMap<>();
        wholeQuery.forEach((key, values) -> {
            if (values.size() > 1) {
                throw new InvalidInputException(key + ": the query gives it " + values.size() + " times; give it once");
            }
            if (!own.contains(key) && !key.equals(NamedEncoding.SETTING)) {
                requireParameter(key, own);
                parameters.put(key, number(key, values.get(0)));
            }
        });
        return new DistrictSettings(blocks, crs, defaultHeightM, Boolean.TRUE.equals(excludePartyWalls), parameters);
    }

    private static void requireParameter(String key, List<String> own) {
        if (Parameter.named(key).isEmpty()) {
            throw new InvalidInputException(key + ": there is no such query parameter; this route takes "
                    + String.join(", ", own) + " and the model's parameters: "
                    + String.join(
                            ", ",
                            Arrays.stream(Parameter.values())
                                    .map(Parameter::apiName)
                                    .toList()));
        }
    }

    private static double number(String key, String text) {
        try {
            return new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException e) {
            throw new InvalidInputException(
                    key + ": " + Texts.quote(text) + " is not a number; give one such as 2.5", e);
        }
    }
}
