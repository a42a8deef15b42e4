package org.coolflex.evaluation.series.file;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.text.Texts;
import org.coolflex.platform.profile.Measure;
import org.jspecify.annotations.Nullable;

/** A unit that a file's values may have. */
public enum SeriesUnit {
    WATT("W", Measure.POWER, "w"),
    KILOWATT("kW", Measure.POWER, "kw"),
    MEGAWATT("MW", Measure.POWER, "mw"),
    WATT_HOUR("Wh", Measure.POWER, "wh"),
    KILOWATT_HOUR("kWh", Measure.POWER, "kwh"),
    MEGAWATT_HOUR("MWh", Measure.POWER, "mwh"),
    PER_KILOWATT_HOUR("perKwh", Measure.PRICE, "kwh"),
    PER_MEGAWATT_HOUR("perMwh", Measure.PRICE, "mwh"),
    CELSIUS("C", Measure.TEMPERATURE, "c"),
    FAHRENHEIT("F", Measure.TEMPERATURE, "f"),
    WATT_PER_M2("WPerM2", Measure.IRRADIANCE, "m2");

    private final String spelling;
    private final Measure measure;
    private final String headerWord;

    SeriesUnit(String spelling, Measure measure, String headerWord) {
        this.spelling = spelling;
        this.measure = measure;
        this.headerWord = headerWord;
    }

    /** Reads the query setting {@code unit}. */
    public static SeriesUnit parse(@Nullable String text) {
        return Arrays.stream(values())
                .filter(unit -> unit.spelling.equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("unit: "
                        + (text == null
                                ? "the query must say what the values are"
                                : Texts.quote(text) + " is not known")
                        + "; give one of "
                        + Arrays.stream(values()).map(SeriesUnit::spelling).collect(Collectors.joining(", "))));
    }

    public Measure measure() {
        return measure;
    }

    String spelling() {
        return spelling;
    }

    boolean isEnergy() {
        return this == WATT_HOUR || this == KILOWATT_HOUR || this == MEGAWATT_HOUR;
    }

    /** The unit of the same measure that a header's last words name, if any does. */
    Optional<SeriesUnit> relativeIn(List<String> headerWords) {
        return headerWords.stream()
                .flatMap(word ->
                        Arrays.stream(values()).filter(unit -> unit.measure == measure && unit.headerWord.equals(word)))
                .reduce((earlier, later) -> later);
    }

    /** The value in its measure's own unit. Energy becomes the mean power of its interval. */
    double convert(double value, long seconds) {
        double hours = seconds / 3600.0;
        return switch (this) {
            case WATT, PER_MEGAWATT_HOUR -> value / 1000;
            case MEGAWATT -> value * 1000;
            case WATT_HOUR -> value / 1000 / hours;
            case KILOWATT_HOUR -> value / hours;
            case MEGAWATT_HOUR -> value * 1000 / hours;
            case FAHRENHEIT -> (value - 32) * 5 / 9;
            case KILOWATT, PER_KILOWATT_HOUR, CELSIUS, WATT_PER_M2 -> value;
        };
    }
}
