package org.coolflex.intake.geo;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.geo.PropertyNames.Value;
import org.coolflex.intake.table.Quantity;
import org.coolflex.intake.table.Unit;
import org.coolflex.intake.text.Texts;

/** The properties of a GeoJSON feature, where numbers often come as text: "12 m", "40 ft", "12,5". */
record FeatureAttributes(String place, Map<Property, Value> values, Warnings warnings) implements Attributes {
    @Override
    public Optional<String> text(Property property) {
        Value value = values.get(property);
        if (value == null) {
            return Optional.empty();
        }
        if (value.json().isContainer()) {
            throw error(property, "is not a single value; give text or a number");
        }
        // Data frames turn a column of whole numbers into 7.0 as soon as one is missing.
        boolean whole = value.json().isDouble() && value.json().canConvertToLong();
        return Optional.of(whole ? Long.toString(value.json().asLong()) : value.text());
    }

    @Override
    public OptionalDouble number(Property property) {
        Value value = values.get(property);
        if (value == null) {
            return OptionalDouble.empty();
        }
        Quantity quantity = quantity(property, value);
        Unit wanted = property.unit();
        Unit written = value.name().unit();
        if (!quantity.unit().isEmpty()) {
            written = Optional.ofNullable(wanted)
                    .flatMap(unit -> unit.relative(quantity.unit()))
                    .orElseThrow(() -> notANumber(property));
        }
        if (wanted == null
                || written == null
                || (written == wanted && quantity.unit().isEmpty())) {
            return OptionalDouble.of(quantity.value().doubleValue());
        }
        warnings.add(
                "Values of " + value.name().written() + " written with a unit were read in " + wanted.label(),
                place + ", " + Texts.quote(value.text()));
        return OptionalDouble.of(wanted.from(written, quantity.value()).doubleValue());
    }

    @Override
    public InvalidInputException error(Property property, String complaint) {
        Value value = values.get(property);
        String subject = value == null ? property.name() : value.name().written() + ": " + Texts.quote(value.text());
        return new InvalidInputException(place + ", " + subject + " " + complaint);
    }

    private Quantity quantity(Property property, Value value) {
        double plain = value.json().isNumber() ? value.json().asDouble(Double.NaN) : Double.NaN;
        if (Double.isFinite(plain)) {
            return new Quantity(BigDecimal.valueOf(plain), "");
        }
        Optional<Quantity> withPoint = Quantity.parse(value.text(), '.');
        Optional<Quantity> withComma = Quantity.parse(value.text(), ',');
        if (withPoint.isPresent() && withComma.isPresent() && value.text().contains(",")) {
            throw error(property, "could have decimals or thousands; write it as a JSON number");
        }
        return withPoint.or(() -> withComma).orElseThrow(() -> notANumber(property));
    }

    private InvalidInputException notANumber(Property property) {
        Unit unit = property.unit();
        return error(property, "is not a number; give " + (unit == null ? "a plain one" : unit.label()));
    }
}
