package org.coolflex.intake.weather;

import java.util.List;
import java.util.regex.Pattern;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.table.Column;
import org.coolflex.intake.table.Row;
import org.coolflex.intake.table.Unit;

/** One of the three things that the models need of the weather, with the values that it can take on Earth. */
record Variable(Column column, Unit unit, int least, int most) {
    static final Variable TEMPERATURE = of(
            "temperature",
            "outdoor outdoor_temperature air_temperature dry_bulb_temperature dry_bulb temperature_2m temp_air"
                    + " air_temp temp t2m 气温 温度",
            Unit.CELSIUS,
            -90,
            60);
    static final Variable IRRADIANCE = of(
            "irradiance",
            "ghi global_horizontal_irradiance global_horizontal_radiation solar_irradiance solar_radiation"
                    + " shortwave_radiation radiation solar 辐照度",
            Unit.WATT_PER_M2,
            -50,
            2000);
    static final Variable WIND = of("wind", "wind_speed wind_speed_10m ws10m 风速", Unit.METRE_PER_SECOND, 0, 90);
    static final List<Variable> ALL = List.of(TEMPERATURE, IRRADIANCE, WIND);

    /** Runs of nines mean "missing", but only outside the variable's range: 999 W/m² is a bright noon. */
    private static final Pattern MISSING_CODE = Pattern.compile("-?9{2,}([.,]9*0*)?|-9900");

    private static final int HOTTEST_FAHRENHEIT = 140;
    private static final int HOTTEST_KELVIN = 335;

    private static Variable of(String name, String aliases, Unit unit, int least, int most) {
        return new Variable(Column.required(name, aliases.split(" ", -1)).in(unit), unit, least, most);
    }

    /** Returns the row's value, or NaN where it is missing. */
    double read(Row row, Warnings warnings) {
        if (!row.has(column) || row.cell(column).equalsIgnoreCase("NaN")) {
            return Double.NaN;
        }
        double value = row.number(column);
        if (value < least || value > most) {
            if (MISSING_CODE.matcher(row.cell(column)).matches()) {
                return Double.NaN;
            }
            throw row.error(column, "is outside " + least + " to " + most + " " + unit.label() + "; " + advice(value));
        }
        if (unit == Unit.WATT_PER_M2 && value < 0) {
            warnings.add("Irradiance a little below zero, as sensors give at night, was read as 0", row.where(column));
            return 0;
        }
        return value;
    }

    private String advice(double value) {
        if (unit != Unit.CELSIUS || value < 0 || value > HOTTEST_KELVIN) {
            return "give " + unit.label() + ", or leave the cell empty if it is missing";
        }
        return value <= HOTTEST_FAHRENHEIT
                ? "it looks like Fahrenheit: give °C, or head a table's column \"temperature (°F)\""
                : "it looks like kelvin: give °C, or head a table's column \"temperature (K)\"";
    }
}
