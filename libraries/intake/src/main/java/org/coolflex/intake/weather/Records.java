package org.coolflex.intake.weather;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.Warnings;

/** A file's readings in order of time. Short gaps, of rows or of values, are bridged; long ones are refused. */
final class Records {
    static final int LONGEST_GAP_HOURS = 6;
    static final long LONGEST_GAP_SECONDS = LONGEST_GAP_HOURS * 3600L;

    /** Bounds the records that a file of very short steps and many gaps can grow to. */
    private static final int MOST_RECORDS_IN_GAP = 6;

    private static final double FAINTEST_SUN_W_PER_M2 = 2;

    private final List<Reading> readings = new ArrayList<>();
    private final LongStream.Builder starts = LongStream.builder();
    private final Warnings warnings;
    private long end;

    Records(Warnings warnings) {
        this.warnings = warnings;
    }

    /** Adds a reading that starts no earlier than the last one ends. */
    void add(long start, long seconds, Reading reading) {
        if (!readings.isEmpty() && start > end) {
            int before = readings.get(readings.size() - 1).row();
            String gap = hours(start - end) + " between rows " + before + " and " + reading.row();
            if (start - end > LONGEST_GAP_SECONDS) {
                throw tooLong("the weather lacks " + gap);
            }
            warnings.add("Missing rows were filled by interpolation", gap);
            for (long time = end; time < start; time += Math.max(seconds, (start - end) / MOST_RECORDS_IN_GAP)) {
                starts.add(time);
                readings.add(new Reading(before, new double[0]));
            }
        }
        starts.add(start);
        readings.add(reading);
        end = start + seconds;
    }

    /** Ends the adding, and returns the start of every record and the end of the last. */
    long[] edges() {
        return starts.add(end).build().toArray();
    }

    Weather toWeather(Weather.Format format, Timeline timeline) {
        double[] outdoorC = filled(Variable.TEMPERATURE, timeline.edges());
        double[] irradianceWPerM2 = filled(Variable.IRRADIANCE, timeline.edges());
        double brightest = Arrays.stream(irradianceWPerM2).max().orElse(0);
        if (brightest > 0 && brightest < FAINTEST_SUN_W_PER_M2) {
            warnings.add("Irradiance never reaches 2 W/m²; if it is in kW/m², head the column \"irradiance (kW/m²)\"");
        }
        return new Weather(format, timeline, outdoorC, irradianceWPerM2, filled(Variable.WIND, timeline.edges()));
    }

    private double[] filled(Variable variable, long[] edges) {
        int index = Variable.ALL.indexOf(variable);
        double[] values = readings.stream()
                .mapToDouble(reading -> isFiller(reading) ? Double.NaN : reading.values()[index])
                .toArray();
        int from = 0;
        for (int to = 0; to <= values.length; to++) {
            if (to == values.length || !Double.isNaN(values[to])) {
                if (to > from) {
                    report(variable, from, to, edges[to] - edges[from]);
                    bridge(values, edges, from, to);
                }
                from = to + 1;
            }
        }
        return values;
    }

    private void report(Variable variable, int from, int to, long seconds) {
        String gap = hours(seconds) + " from row " + readings.get(from).row();
        if (to - from == readings.size()) {
            throw new InvalidInputException(variable.column() + " is missing in every row; give it in "
                    + variable.unit().label());
        }
        if (seconds > LONGEST_GAP_SECONDS) {
            throw tooLong(variable.column() + " is missing for " + gap);
        }
        if (!readings.subList(from, to).stream().allMatch(Records::isFiller)) {
            warnings.add("Missing " + variable.column() + " was filled by interpolation", gap);
        }
    }

    /** A straight line between the neighbours; at either end of the file, the one neighbour is held. */
    private static void bridge(double[] values, long[] edges, int from, int to) {
        int left = from > 0 ? from - 1 : to;
        int right = to < values.length ? to : left;
        for (int i = from; i < to; i++) {
            double share = left == right ? 0 : (double) (edges[i] - edges[left]) / (edges[right] - edges[left]);
            values[i] = values[left] + share * (values[right] - values[left]);
        }
    }

    private static boolean isFiller(Reading reading) {
        return reading.values().length == 0;
    }

    private static InvalidInputException tooLong(String gap) {
        return new InvalidInputException(gap + "; only gaps of up to " + LONGEST_GAP_HOURS
                + " hours are filled, so add the values or send only the part that is whole");
    }

    private static String hours(long seconds) {
        return seconds % 3600 == 0 ? seconds / 3600 + " h" : String.format(Locale.ROOT, "%.2f h", seconds / 3600.0);
    }
}
