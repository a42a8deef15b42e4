package org.coolflex.platform.profile;

import org.coolflex.intake.InvalidInputException;

/** What a profile or a series measures. Each has one unit throughout the API. */
public enum Measure {
    POWER("power in kW", -1e10, 1e10),
    PRICE("a price per kWh", -1e6, 1e6),
    TEMPERATURE("a temperature in °C", -90, 70),
    /** Pyranometers read a little below zero at night. */
    IRRADIANCE("irradiance in W/m²", -50, 2000);

    private final String description;
    private final double lowest;
    private final double highest;

    Measure(String description, double lowest, double highest) {
        this.description = description;
        this.lowest = lowest;
        this.highest = highest;
    }

    public String description() {
        return description;
    }

    public boolean admits(double value) {
        return value >= lowest && value <= highest;
    }

    /** The error for a value that this measure does not admit, at the given field or row. */
    public InvalidInputException refusal(String place, double value) {
        return new InvalidInputException("%s: %s cannot be %s, which lies between %d and %d; check its unit"
                .formatted(place, value, description, (long) lowest, (long) highest));
    }
}
