package org.coolflex.evaluation.fleet.core;

import static org.coolflex.physics.numeric.Figures.plain;

import java.util.List;
import java.util.stream.Stream;
import org.coolflex.intake.table.Column;
import org.coolflex.intake.table.Row;
import org.coolflex.intake.table.Unit;

/** What a fleet's table can say of a unit, with the values that are plausible. Stored fleets rely on this order. */
public enum Attribute {
    SETPOINT(Column.required("setpoint_c", "set_point_c").in(Unit.CELSIUS), 0, 45, "°C"),
    TOLERANCE(Column.optional("tolerance_k").in(Unit.KELVIN_DIFFERENCE), 0, 20, "kelvin"),
    POWER(Column.optional("power_kw").in(Unit.KILOWATT), 0, 500, "electric kW"),
    INDOOR(Column.optional("indoor_c").in(Unit.CELSIUS), -10, 60, "°C"),
    ON(Column.optional("on"), 0, 1, "1 or 0"),
    DEADBAND(Column.optional("deadband_k").in(Unit.KELVIN_DIFFERENCE), 0, 10, "kelvin"),
    GAIN(Column.optional("gain_kw").in(Unit.KILOWATT), 0, 500, "kW of heat"),
    SOLAR(Column.optional("solar_m2").in(Unit.SQUARE_METRE), 0, 10_000, "m²"),
    RATED(Column.optional("rated_kw").in(Unit.KILOWATT), 0.01, 500, "electric kW"),
    RESISTANCE(Column.optional("resistance_k_per_kw"), 0.001, 1000, "K/kW"),
    CAPACITY(Column.optional("capacity_kj_per_k"), 5, 1e8, "kJ/K (1 kWh/K is 3,600 kJ/K)"),
    EER(Column.optional("eer", "cop"), 0.5, 30, "kW of cooling per electric kW"),
    WALL_INNER(Column.optional("wall_inner_k_per_kw"), 0.001, 10_000, "K/kW"),
    WALL_OUTER(Column.optional("wall_outer_k_per_kw"), 0.001, 10_000, "K/kW"),
    WINDOW(Column.optional("window_k_per_kw"), 0.001, 1e9, "K/kW"),
    WALL_CAPACITY(Column.optional("wall_kj_per_k"), 5, 1e9, "kJ/K (1 kWh/K is 3,600 kJ/K)");

    /** What fresh telemetry may change. */
    public static final List<Attribute> TELEMETRY = List.of(SETPOINT, TOLERANCE, POWER, INDOOR, ON);

    /** What all versions of a fleet share. */
    public static final List<Attribute> LASTING =
            Stream.of(values()).filter(each -> !TELEMETRY.contains(each)).toList();

    static final List<Attribute> SURVEY = List.of(RESISTANCE, CAPACITY, EER);
    static final List<Attribute> WALL = List.of(WALL_INNER, WALL_OUTER, WINDOW, WALL_CAPACITY);

    @SuppressWarnings("ImmutableEnumChecker") // A column never changes; it only lacks the annotation that says so.
    private final Column column;

    private final double least;
    private final double most;
    private final String unit;

    Attribute(Column column, double least, double most, String unit) {
        this.column = column;
        this.least = least;
        this.most = most;
        this.unit = unit;
    }

    public Column column() {
        return column;
    }

    /** The row's value in the given column, which must be plausible for this attribute. */
    double read(Row row, Column from) {
        if (this == ON) {
            return row.bool(from) ? 1 : 0;
        }
        double value = row.number(from);
        if (value < least || value > most) {
            String fault = value < 0 && least >= 0 ? "is negative" : "is out of range";
            throw row.error(from, "%s; give %s to %s, in %s".formatted(fault, plain(least), plain(most), unit));
        }
        return value;
    }
}
