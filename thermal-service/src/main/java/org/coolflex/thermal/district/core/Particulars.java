package org.coolflex.thermal.district.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.geo.Attributes;
import org.coolflex.intake.geo.Property;
import org.coolflex.intake.table.Unit;
import org.coolflex.physics.district.Parameter;
import org.coolflex.physics.district.ParameterChecks;
import org.jspecify.annotations.Nullable;

/** What a file says of a building besides its id, shape and height. */
record Particulars(
        @Nullable String block, @Nullable String aggregator, Map<String, Double> parameters, boolean optOut) {
    private static final Property BLOCK = Property.named("block", "blockId");
    private static final Property AGGREGATOR = Property.named("aggregator", "aggregatorId");
    private static final Property OPT_OUT = Property.named("optOut", "optedOut");
    private static final Map<Parameter, Property> PARAMETERS = new EnumMap<>(Parameter.class);

    static {
        Arrays.stream(Parameter.values()).forEach(parameter -> PARAMETERS.put(parameter, propertyOf(parameter)));
    }

    static List<Property> properties() {
        List<Property> properties = new ArrayList<>(List.of(BLOCK, AGGREGATOR, OPT_OUT));
        properties.addAll(PARAMETERS.values());
        return properties;
    }

    static Particulars read(Attributes attributes, Warnings warnings) {
        Map<String, Double> parameters = new HashMap<>();
        PARAMETERS.forEach((parameter, property) -> {
            if (parameter.scope() == Parameter.Scope.BUILDING) {
                attributes
                        .number(property)
                        .ifPresent(value -> parameters.put(parameter.apiName(), checked(parameter, value, attributes)));
            } else if (attributes.text(property).isPresent()) {
                warnings.add("The property " + property.name()
                        + " was ignored, because it holds for a whole district; give it in the query");
            }
        });
        return new Particulars(
                attributes.label(BLOCK).orElse(null),
                attributes.label(AGGREGATOR).orElse(null),
                Map.copyOf(parameters),
                attributes.flag(OPT_OUT));
    }

    private static double checked(Parameter parameter, double value, Attributes attributes) {
        ParameterChecks.valueFault(parameter, value).ifPresent(fault -> {
            throw new InvalidInputException(attributes.place() + ", " + fault);
        });
        return value;
    }

    private static Property propertyOf(Parameter parameter) {
        return switch (parameter) {
            case SETPOINT -> Property.named(parameter.apiName(), "setpoint").in(Unit.CELSIUS);
            case BAND_MIN, BAND_MAX -> Property.named(parameter.apiName()).in(Unit.CELSIUS);
            case RATED_POWER ->
                Property.named(parameter.apiName(), "ratedPower").in(Unit.KILOWATT);
            default -> Property.named(parameter.apiName());
        };
    }
}
