package org.coolflex.evaluation.series.file;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.series.Intervals;
import org.coolflex.intake.table.Column;

/** Reads one series from a table, as markets, utilities and loggers export them. */
public final class SeriesReader {
    /** A little more than a year of minutes. */
    public static final int MOST_VALUES = 600_000;

    private SeriesReader() {}

    public static Series read(Path file, SeriesSettings settings, Warnings warnings) {
        SeriesUnit unit = settings.unit();
        boolean cumulative = Boolean.TRUE.equals(settings.cumulative());
        if (cumulative && !unit.isEnergy()) {
            throw new InvalidInputException("cumulative: only energy adds up; set unit to Wh, kWh or MWh");
        }
        var table = new SeriesTable(file, settings, warnings);
        // A running total is read at an instant, whatever its column is called.
        TimeLayout layout = TimeLayout.of(table, cumulative ? Stamps.START : settings.stamps(), warnings);
        Column value = ValueColumn.of(table, unit, warnings);
        List<Reading> readings = Readings.of(table, layout, value, settings, warnings);
        ZoneId zone = Objects.requireNonNullElse(
                settings.times().zone(), readings.get(0).time().getOffset());
        long[] lengths = Lengths.of(readings, layout.stamps(), settings.interval(), warnings);
        if (cumulative) {
            readings = Register.differences(readings, lengths);
        } else if (settings.cumulative() == null && unit.isEnergy() && Register.resembles(readings)) {
            warnings.add("The values never fall; if they are a meter's running total, set cumulative to true");
        }
        var series = new Series(
                unit.measure(),
                zone,
                intervals(
                        readings, lengths, layout.stamps(), unit, table.table().header(value)));
        series.gaps()
                .forEach(gap -> warnings.add(
                        "The series has gaps", series.time(gap.start()) + " to " + series.time(gap.end())));
        return series;
    }

    private static Intervals intervals(
            List<Reading> readings, long[] lengths, Stamps stamps, SeriesUnit unit, String header) {
        int[] known = IntStream.range(0, readings.size())
                .filter(i -> readings.get(i).isKnown())
                .toArray();
        if (known.length == 0) {
            throw new InvalidInputException("column " + header + " gives no values; fill it, or set column to another");
        }
        long[] starts = Arrays.stream(known)
                .mapToLong(i -> readings.get(i).second() - (stamps == Stamps.END ? lengths[i] : 0))
                .toArray();
        long[] ends = new long[known.length];
        double[] values = new double[known.length];
        for (int i = 0; i < known.length; i++) {
            Reading reading = readings.get(known[i]);
            ends[i] = starts[i] + lengths[known[i]];
            values[i] = unit.convert(reading.value(), lengths[known[i]]);
            if (!unit.measure().admits(values[i])) {
                throw unit.measure().refusal("row " + reading.row() + ", " + header, values[i]);
            }
        }
        return new Intervals(starts, ends, values);
    }
}
