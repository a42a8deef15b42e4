package org.coolflex.intake.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A unit that a column is read in, or that a header or a cell may name and is then converted from. */
public enum Unit {
    METRE(Kind.LENGTH, "metres", 1, "m metre metres meter meters 米"),
    FOOT(Kind.LENGTH, "feet", 0.3048, "ft foot feet"),
    SQUARE_METRE(Kind.AREA, "m²", 1, "m2 sqm 平方米"),
    SQUARE_FOOT(Kind.AREA, "ft²", 0.09290304, "ft2 sqft"),
    CELSIUS(Kind.TEMPERATURE, "°C", 1, "c degc celsius degreesc degreescelsius"),
    FAHRENHEIT(Kind.TEMPERATURE, "°F", 5, 9, -32, "f degf fahrenheit degreesf"),
    KELVIN(Kind.TEMPERATURE, "kelvin", 1, 1, -273.15, "k kelvin"),
    KELVIN_DIFFERENCE(Kind.TEMPERATURE_DIFFERENCE, "kelvin", 1, "k kelvin c degc"),
    FAHRENHEIT_DIFFERENCE(Kind.TEMPERATURE_DIFFERENCE, "°F", 5, 9, 0, "f degf"),
    WATT(Kind.POWER, "W", 1, "w watt watts"),
    KILOWATT(Kind.POWER, "kW", 1e3, "kw kilowatt kilowatts 千瓦"),
    MEGAWATT(Kind.POWER, "MW", 1e6, "mw megawatt megawatts"),
    WATT_PER_M2(Kind.IRRADIANCE, "W/m²", 1, "wperm2 wm2 wpersqm"),
    KILOWATT_PER_M2(Kind.IRRADIANCE, "kW/m²", 1e3, "kwperm2 kwm2"),
    METRE_PER_SECOND(Kind.SPEED, "m/s", 1, "mpers ms mps ms1 mpersec"),
    KILOMETRE_PER_HOUR(Kind.SPEED, "km/h", 1000, 3600, 0, "kmperh kmh kph"),
    MILE_PER_HOUR(Kind.SPEED, "mph", 0.44704, "mph miperh"),
    KNOT(Kind.SPEED, "knots", 1852, 3600, 0, "kn kt kts knot knots");

    private enum Kind {
        LENGTH,
        AREA,
        TEMPERATURE,
        TEMPERATURE_DIFFERENCE,
        POWER,
        IRRADIANCE,
        SPEED
    }

    private final Kind kind;
    private final String label;
    private final double numerator;
    private final double denominator;
    private final double offset;
    private final String spellings;

    Unit(Kind kind, String label, double factor, String spellings) {
        this(kind, label, factor, 1, 0, spellings);
    }

    /** A value in this unit is {@code (value + offset) · numerator / denominator} in the first unit of its kind. */
    Unit(Kind kind, String label, double numerator, double denominator, double offset, String spellings) {
        this.kind = kind;
        this.label = label;
        this.numerator = numerator;
        this.denominator = denominator;
        this.offset = offset;
        this.spellings = spellings;
    }

    /** The unit as a message names it. */
    public String label() {
        return label;
    }

    /** Returns the unit of the same kind that is written so: "ft" for metres, but not "kW". */
    public Optional<Unit> relative(String written) {
        String word = " " + Names.key(written) + " ";
        return Arrays.stream(values())
                .filter(unit -> unit.kind == kind && (" " + unit.spellings + " ").contains(word))
                .findFirst();
    }

    /** Converts a value from another unit of the same kind to this one. */
    public BigDecimal from(Unit source, BigDecimal value) {
        if (source == this) {
            return value;
        }
        return value.add(BigDecimal.valueOf(source.offset))
                .multiply(BigDecimal.valueOf(source.numerator * denominator))
                .divide(BigDecimal.valueOf(source.denominator * numerator), MathContext.DECIMAL64)
                .subtract(BigDecimal.valueOf(offset));
    }

    static boolean isKnown(String written) {
        return Arrays.stream(values()).anyMatch(unit -> unit.spellings().contains(Names.key(written)));
    }

    List<String> spellings() {
        return List.of(spellings.split(" ", -1));
    }
}
