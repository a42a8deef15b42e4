package org.coolflex.intake.weather;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.table.Column;
import org.coolflex.intake.table.Sheet;
import org.coolflex.intake.table.Table;
import org.coolflex.intake.time.TimeColumn;
import org.coolflex.intake.time.TimeSettings;

/** Reads weather from a table, whose rows each hold from their time to the next. */
final class WeatherTable {
    private static final Column DATE = Column.optional("date", "日期");
    private static final Column TIME = Column.required(
            "time", "timestamp", "datetime", "time_utc", "timestamp_utc", "datetime_utc", "local_time", "时间", "date");

    private WeatherTable() {}

    static Weather read(List<Sheet> sheets, TimeSettings settings, Warnings warnings) {
        List<Column> columns = Stream.concat(
                        Stream.of(TIME, DATE), Variable.ALL.stream().map(Variable::column))
                .toList();
        Table table = Table.open(sheets, columns, warnings);
        TimeColumn timeColumn = new TimeColumn(table, TIME, DATE);
        List<Reading> readings = new ArrayList<>();
        table.forEach(row -> {
            timeColumn.add(row);
            readings.add(Reading.of(row, warnings));
        });
        List<OffsetDateTime> times = timeColumn.resolve(settings, warnings);
        SortedMap<Long, Reading> byTime = sorted(times, readings, warnings);

        long[] starts = byTime.keySet().stream().mapToLong(Long::longValue).toArray();
        long[] seconds = lengths(starts);
        Records records = new Records(warnings);
        int next = 0;
        for (Reading reading : byTime.values()) {
            records.add(starts[next], seconds[next], reading);
            next++;
        }
        Timeline timeline = new Timeline(records.edges(), Collections.min(times).getOffset(), false, null);
        return records.toWeather(Weather.Format.TABLE, timeline);
    }

    private static SortedMap<Long, Reading> sorted(
            List<OffsetDateTime> times, List<Reading> readings, Warnings warnings) {
        SortedMap<Long, Reading> byTime = new TreeMap<>();
        for (int i = 0; i < times.size(); i++) {
            Reading reading = readings.get(i);
            Reading earlier = byTime.putIfAbsent(times.get(i).toEpochSecond(), reading);
            if (earlier != null && !Arrays.equals(earlier.values(), reading.values())) {
                throw new InvalidInputException("rows " + earlier.row() + " and " + reading.row()
                        + " give different weather for " + times.get(i) + "; keep one row for each time");
            }
            if (earlier != null) {
                warnings.add("Repeated rows were left out", "row " + reading.row());
            } else if (i > 0 && times.get(i).isBefore(times.get(i - 1))) {
                warnings.add("The rows were not in order of time and were sorted");
            }
        }
        return byTime;
    }

    /**
     * How long each row holds. A spacing half as long again as the usual one hides a gap, unless three such come in a
     * row, which is a change of step.
     */
    private static long[] lengths(long[] starts) {
        if (starts.length < 2) {
            throw new InvalidInputException("the weather has only one time; give a row for every hour");
        }
        long[] spacings = IntStream.range(1, starts.length)
                .mapToLong(i -> starts[i] - starts[i - 1])
                .toArray();
        long usual = Arrays.stream(spacings).sorted().toArray()[(spacings.length - 1) / 2];
        if (usual > Records.LONGEST_GAP_SECONDS) {
            throw new InvalidInputException(
                    "the rows are " + usual / 3600 + " hours apart; give times of day, and a row" + " at least every "
                            + Records.LONGEST_GAP_HOURS + " hours");
        }
        long[] lengths = new long[starts.length];
        for (int i = 0; i < spacings.length; i++) {
            boolean regular = 2 * spacings[i] < 3 * usual || isStep(spacings, i);
            lengths[i] = regular ? spacings[i] : usual;
        }
        lengths[spacings.length] = lengths[spacings.length - 1];
        return lengths;
    }

    private static boolean isStep(long[] spacings, int index) {
        return spacings[index] <= Records.LONGEST_GAP_SECONDS
                && IntStream.rangeClosed(Math.max(0, index - 2), Math.min(index, spacings.length - 3))
                        .anyMatch(i -> spacings[i] == spacings[i + 1] && spacings[i] == spacings[i + 2]);
    }
}
